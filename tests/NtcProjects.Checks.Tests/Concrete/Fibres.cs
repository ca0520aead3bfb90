using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>
/// A plain fibre integration, written from §4.1.2.1.2 and sharing nothing with the product but the section's points. The fibres are
/// strips along the neutral axis, and every search is by halving.
/// </summary>
internal sealed class Fibres
{
    private const int Strips = 800;

    private readonly (double Y, double Z)[][] loops;
    private readonly (double Y, double Z, double Area)[] bars;
    private readonly ConcreteLaw law;
    private readonly double fck, epsCu, epsC2;

    public Fibres(SolidSection section, ConcreteLaw law)
    {
        var centre = section.Centroid();
        loops = [.. section.Boundary().Select(loop => loop.Select(p => (p.Y - centre.Y, p.Z - centre.Z)).ToArray())];
        bars = [.. section.Bars().Select(bar => (bar.Y - centre.Y, bar.Z - centre.Z, bar.Area))];
        (this.law, fck) = (law, ((ConcreteGrade)Grades.Find(section.Material)!).Fck);
        epsCu = fck <= 50 ? 3.5 : 2.6 + 35 * Math.Pow((90 - fck) / 100, 4);
        epsC2 = fck <= 50 ? 2 : Math.Min(2 + 0.085 * Math.Pow(fck - 50, 0.53), epsCu);
    }

    /// <summary>The moments at failure with this compression, the most compressed fibre being at this angle from +y.</summary>
    public (double My, double Mz) Failure(double compression, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        var turned = loops.Select(loop => loop.Select(p => (T: p.Y * sin - p.Z * cos, V: p.Y * cos + p.Z * sin)).ToArray()).ToArray();
        var (top, bottom) = (turned[0].Max(p => p.V), turned[0].Min(p => p.V));
        var (depth, thickness) = (top - bottom, (top - bottom) / Strips);
        var strips = Enumerable.Range(0, Strips).Select(i => bottom + (i + 0.5) * thickness).Select(v =>
        {
            var cuts = turned.SelectMany(loop => loop.Select((p, i) => (P: p, Q: loop[(i + 1) % loop.Length])))
                .Where(e => e.P.V > v != e.Q.V > v)
                .Select(e => e.P.T + (e.Q.T - e.P.T) * (v - e.P.V) / (e.Q.V - e.P.V)).Order().Chunk(2).ToList();
            return (V: v, Area: thickness * cuts.Sum(c => c[1] - c[0]),
                Moment: thickness * cuts.Sum(c => (c[1] * c[1] - c[0] * c[0]) / 2));
        }).ToArray();
        (double N, double V, double T) Sum(double x)
        {
            var slope = x <= depth ? epsCu / x : epsC2 / (x - depth * (1 - epsC2 / epsCu));
            double n = 0, mv = 0, mt = 0;
            foreach (var (v, area, moment) in strips)
            {
                var stress = Concrete(slope * (x - top + v), slope * thickness);
                (n, mv, mt) = (n + stress * area, mv + stress * area * v, mt + stress * moment);
            }
            foreach (var (y, z, area) in bars)
            {
                var v = y * cos + z * sin;
                var force = area * Math.Clamp(200 * slope * (x - top + v), -Specimens.Fyd, Specimens.Fyd);
                (n, mv, mt) = (n + force, mv + force * v, mt + force * (y * sin - z * cos));
            }
            return (n, mv, mt);
        }

        double low = depth / 1e4, high = depth * 1e4;
        for (var step = 0; step < 26; step++)
        {
            if (Sum(Math.Sqrt(low * high)).N < compression) low = Math.Sqrt(low * high);
            else high = Math.Sqrt(low * high);
        }
        var (_, alongV, alongT) = Sum(high);
        return (alongV * sin - alongT * cos, alongV * cos + alongT * sin);
    }

    // Strains in ‰. The block's edge may cut a strip, whose strain spans `across`.
    private double Concrete(double strain, double across)
    {
        var (fcd, above) = (0.85 * fck / 1.5, Math.Max(fck - 50, 0));
        if (law == ConcreteLaw.StressBlock)
            return fcd * (1 - above / 200) * Math.Clamp(0.5 + (strain - epsCu * (1 - (0.8 - above / 400))) / across, 0, 1);
        if (strain <= 0) return 0;
        if (law == ConcreteLaw.TriangleRectangle) return fcd * Math.Min(strain / (1.75 + 0.55 * above / 40), 1);
        return strain >= epsC2
            ? fcd : fcd * (1 - Math.Pow(1 - strain / epsC2, fck <= 50 ? 2 : 1.4 + 23.4 * Math.Pow((90 - fck) / 100, 4)));
    }
}
