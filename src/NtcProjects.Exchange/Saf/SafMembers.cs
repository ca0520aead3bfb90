using System.Globalization;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

/// <summary>The bars as members, with their local axes and hinges.</summary>
internal sealed class SafMembers(SafBook book, SafGeometry geometry, SafSections sections, SafConventions units, ImportLog log)
{
    private const Freedoms Rotations = Freedoms.Rx | Freedoms.Ry | Freedoms.Rz;

    private static readonly string[] Eccentricities =
    [
        "Eccentricity ey", "Eccentricity ez",
        "Analysis Y Eccentricity of Beg Node", "Analysis Y Eccentricity of End Node",
        "Analysis Z Eccentricity of Beg Node", "Analysis Z Eccentricity of End Node",
    ];

    /// <summary>To be called once the supports have divided the bars.</summary>
    public Map<Member> Read()
    {
        foreach (var row in book.Rows(SafSheet.Hinges)) Hinge(row);
        book.Take(SafSheet.Tapers);
        var (naming, members) = (new IdAllocator(), new List<KeyValuePair<string, Member>>());
        // Whole bars are named first, so that a piece never takes the name of one.
        foreach (var bar in geometry.Bars.All.Where(bar => bar.Chain.Count > 1).OrderBy(bar => bar.Chain.Count > 2))
        {
            foreach (var (link, member) in Pieces(bar).Index())
            {
                bar.Members.Add(naming.Take(
                    bar.Chain.Count == 2 ? bar.Row.Name : string.Create(CultureInfo.InvariantCulture, $"{bar.Row.Name}.{link + 1}")));
                members.Add(new(bar.Members[link], member));
            }
        }
        return new(members);
    }

    /// <summary>Of the member on a link of a bar, in degrees.</summary>
    public double RollOf(SafBar bar, int link)
    {
        var (row, start, end) = (bar.Row, bar.Chain[link].Place, bar.Chain[link + 1].Place);
        var rule = row.Choice("LCS", "z by vector", "y by vector", "z by point", "y by point");
        var roll = 0.0;
        if (row.Has("LCS"))
        {
            var direction = geometry.PointOf(row) - (rule >= 2 ? SafAxes.Of(start) : default);
            if (SafAxes.RollTo(start, end, direction, isY: rule % 2 == 1) is { } stated) roll = stated;
            else
            {
                log.Omit("saf-local-axes", new(
                    "Bars whose LCS gives no direction across them, given the usual local axes",
                    "Aste il cui LCS non dà una direzione trasversale, con gli assi locali usuali"), row.Name);
            }
        }
        return SafAxes.Tidy(roll + (row.Optional("LCS Rotation") ?? 0) + 90 * units.QuarterTurns);
    }

    private IEnumerable<Member> Pieces(SafBar bar)
    {
        var (row, last) = (bar.Row, bar.Chain.Count - 2);
        var section = sections.At(row);
        var (isTruss, only) = Survey(row, canSlacken: last == 0 && !(bar.Releases.Start | bar.Releases.End).HasFlag(Freedoms.Ux));
        var releases = isTruss ? new(bar.Releases.Start | Rotations, bar.Releases.End | Rotations) : bar.Releases;
        // With its twist free at both ends, a divided bar would spin about its own axis.
        if (last > 0 && releases.End.HasFlag(Freedoms.Rx)) releases = releases with { Start = releases.Start & ~Freedoms.Rx };
        isTruss &= last == 0 && releases == new Releases(Rotations, Rotations);
        if (last > 0)
        {
            log.Count(NoteKind.Assumed, new(
                "Bars divided at their nodes, whose pieces get the whole bar's length for buckling",
                "Aste divise ai loro nodi, i cui tratti hanno come lunghezza libera quella dell'asta intera"), row.Name);
        }

        // A node that divides a bar need not hold it sideways, and neither need a polyline's corner.
        var whole = NoiseRounding.Position(bar.Length);
        for (var link = 0; link <= last; link++)
        {
            var (from, to) = (bar.Chain[link], bar.Chain[link + 1]);
            var isSteep = Math.Abs(to.Place.Z - from.Place.Z) >= Math.Cos(double.DegreesToRadians(15)) * bar.LengthOf(link);
            yield return new(from.Id, to.Id, section, RollOf(bar, link))
            {
                Releases = isTruss ? default : new(link == 0 ? releases.Start : default, link == last ? releases.End : default),
                Truss = isTruss,
                Only = only,
                Springs = new(
                    link == 0 ? Unreleased(bar.Springs.Start, releases.Start) : default,
                    link == last ? Unreleased(bar.Springs.End, releases.End) : default),
                Role = row.Word("Type").EndsWith("column", StringComparison.Ordinal) && !isSteep ? Role.Column : null,
                Buckling = last == 0 ? null : new(whole, whole, whole),
            };
        }
    }

    /// <summary>Counts what a bar has and a member cannot. Returns whether it carries axial force only, and in which sense.</summary>
    private (bool IsTruss, AxialSense? Only) Survey(SafRow row, bool canSlacken)
    {
        if (row.Has("Arbitrary definition"))
        {
            log.Omit("saf-tapers", new(
                "Tapered or haunched bars, given one section throughout", "Aste a sezione variabile, prese a sezione costante"), row.Name);
        }
        if (Array.Exists(Eccentricities, heading => Math.Abs(row.Optional(heading) ?? 0) > 1e-6)
            || row.Word("System line") + row.Word("Member system line") is not ("" or "centre" or "center"))
        {
            log.Omit("saf-eccentricities", new(
                "Eccentric bars, placed on the line of their nodes", "Aste eccentriche, poste sulla linea dei loro nodi"), row.Name);
        }
        var behaviour = row.Choice("Behaviour in analysis", "Standard", "Axial force only", "Tension only", "Compression only");
        if (behaviour >= 2 && canSlacken) return (true, behaviour == 2 ? AxialSense.Tension : AxialSense.Compression);
        if (behaviour >= 2)
        {
            log.Omit("saf-one-way-bars", new(
                "Divided bars that work only in tension or only in compression, taken as working in both",
                "Aste divise reagenti solo a trazione o solo a compressione, prese come reagenti a entrambe"), row.Name);
        }
        return (behaviour > 0, null);
    }

    private static JointSprings Unreleased(JointSprings k, Freedoms released)
    {
        double? Kept(double? spring, Freedoms freedom) => released.HasFlag(freedom) ? null : spring;
        return new(
            Kept(k.Ux, Freedoms.Ux), Kept(k.Uy, Freedoms.Uy), Kept(k.Uz, Freedoms.Uz),
            Kept(k.Rx, Freedoms.Rx), Kept(k.Ry, Freedoms.Ry), Kept(k.Rz, Freedoms.Rz));
    }

    private void Hinge(SafRow row)
    {
        if (geometry.Bars.At(row, "Member") is not { } bar) return;
        var (free, isPartial, k) = (Freedoms.None, false, new double?[6]);
        foreach (var (number, (heading, stiffness)) in SafSheet.Freedoms.Index())
        {
            row.Required(heading);
            var kind = row.Choice(heading, "Rigid", "Free", "Flexible", "Nonlinear");
            if (kind == 1 || (kind == 2 && row.Optional(stiffness) == 0)) free |= SafAxes.Freedom(SafAxes.Turned(number, units.AsSection));
            else if (kind == 2 && row.Optional(stiffness) is > 0 and var given)
                k[SafAxes.Turned(number, units.AsSection)] = NoiseRounding.Figure(given * units.Spring(isRotation: number >= 3));
            else isPartial |= kind > 1;
        }
        if (isPartial)
        {
            log.Omit("saf-flexible-hinges", new(
                "Hinges that are nonlinear, or flexible with no stiffness, taken as rigid",
                "Svincoli non lineari, o elastici senza rigidezza, presi come rigidi"), row.Name);
        }
        row.Required("Position");
        var position = row.Choice("Position", "Begin", "End", "Both");
        bar.Releases = new(bar.Releases.Start | (position == 1 ? default : free), bar.Releases.End | (position == 0 ? default : free));
        var springs = new JointSprings(k[0], k[1], k[2], k[3], k[4], k[5]);
        if (springs != default) bar.Springs = new(position == 1 ? bar.Springs.Start : springs, position == 0 ? bar.Springs.End : springs);
    }
}
