using NtcProjects.Model.Collections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Concrete;

/// <summary>Saint-Venant's It, in mm⁴.</summary>
internal static class TorsionConstant
{
    private const int Elements = 160;

    public static double OfRectangle(double width, double depth)
    {
        var (a, b) = (Math.Max(width, depth), Math.Min(width, depth));
        return b <= 0 ? 0 : a * b * b * b * (1.0 / 3 - 0.21 * b / a * (1 - Math.Pow(b / a, 4) / 12));
    }

    /// <summary>The stiffer of its two splits into rectangles.</summary>
    public static double OfTee(Tee tee) => Math.Max(
        OfRectangle(tee.B, tee.Hf) + OfRectangle(tee.Bw, tee.H - tee.Hf),
        OfRectangle(tee.Bw, tee.H) + 2 * OfRectangle((tee.B - tee.Bw) / 2, tee.Hf));

    /// <summary>It = Ip − ∮ ω·∂ω/∂n ds, on two meshes whose error of second order is extrapolated away.</summary>
    public static double OfPolygon(Seq<Seq<SectionPoint>> boundary, AreaMoments moments)
    {
        var polar = moments.Iy + moments.Iz;
        var (coarse, fine) = (Warping(boundary, moments.Centroid, 1), Warping(boundary, moments.Centroid, 2));
        // Saint-Venant's estimate A⁴/(40·Ip), halved, is a floor where walls are too thin for the mesh.
        return Math.Min(polar, Math.Max(polar - (4 * fine - coarse) / 3, Math.Pow(moments.A, 4) / (80 * polar)));
    }

    // The warping function ω is harmonic, with ∂ω/∂n = z·ny − y·nz; constant boundary elements, collocated at their middles.
    private static double Warping(Seq<Seq<SectionPoint>> boundary, SectionPoint centre, int refinement)
    {
        var step = boundary.Sum(Loops.Perimeter) / Elements;
        var mesh = boundary.SelectMany(Loops.Edges)
            .SelectMany(edge => Split(edge.From, edge.To, centre,
                refinement * (int)Math.Ceiling(Loops.Distance(edge.From, edge.To) / step)))
            .ToArray();
        var rows = Array.ConvertAll(mesh, at =>
        {
            var row = new double[mesh.Length + 1];
            for (var j = 0; j < mesh.Length; j++)
            {
                var e = mesh[j];
                var along = (e.Y - at.Y) * e.Dy + (e.Z - at.Z) * e.Dz;
                var across = (e.Y - at.Y) * e.Dz - (e.Z - at.Z) * e.Dy;
                var (a, b) = (along - e.Length / 2, along + e.Length / 2);
                var angle = e == at ? 0 : Math.Atan2(across * e.Length, across * across + a * b);
                var log = (b * Math.Log(b * b + across * across) - a * Math.Log(a * a + across * across)) / 2 - e.Length + across * angle;
                // ω is known only up to a constant; the last term picks one.
                row[j] = (e == at ? Math.PI : -angle) + 1.0 / mesh.Length;
                row[^1] -= log * e.Slope;
            }
            return row;
        });
        return Solve(rows).Zip(mesh, (omega, e) => omega * e.Slope * e.Length).Sum();
    }

    private static IEnumerable<Element> Split(SectionPoint from, SectionPoint to, SectionPoint centre, int parts)
    {
        var length = Loops.Distance(from, to);
        return Enumerable.Range(0, parts).Select(i => (i + 0.5) / parts).Select(t => new Element(
            double.Lerp(from.Y, to.Y, t) - centre.Y, double.Lerp(from.Z, to.Z, t) - centre.Z,
            (to.Y - from.Y) / length, (to.Z - from.Z) / length, length / parts));
    }

    // Gauss's elimination with partial pivoting; each row ends in its right-hand side.
    private static double[] Solve(double[][] rows)
    {
        var n = rows.Length;
        for (var k = 0; k < n; k++)
        {
            var best = Enumerable.Range(k, n - k).MaxBy(i => Math.Abs(rows[i][k]));
            (rows[k], rows[best]) = (rows[best], rows[k]);
            var pivot = rows[k];
            foreach (var row in rows.AsSpan(k + 1))
            {
                var factor = row[k] / pivot[k];
                for (var j = k; j <= n; j++) row[j] -= factor * pivot[j];
            }
        }
        var x = new double[n];
        for (var i = n - 1; i >= 0; i--)
        {
            var sum = rows[i][n];
            for (var j = i + 1; j < n; j++) sum -= rows[i][j] * x[j];
            x[i] = sum / rows[i][i];
        }
        return x;
    }

    // Its middle, its direction and its length.
    private readonly record struct Element(double Y, double Z, double Dy, double Dz, double Length)
    {
        public double Slope => Y * Dy + Z * Dz;
    }
}
