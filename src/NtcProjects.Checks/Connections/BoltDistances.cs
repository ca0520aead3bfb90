using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using static NtcProjects.Checks.Connections.BoltGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>The least and greatest spacings and edge distances of table 4.2.XVIII (4.2.XIII in 2008).</summary>
internal sealed class BoltDistances(Subject subject, Bolted joint, BoltSize size, BoltGroup group, BoltLayout layout)
{
    public static readonly CheckKind Spacing = new(
        "bolt.spacing", new("least bolt spacing", "interasse minimo dei bulloni"), "4.2.8.1.1", "4.2.8.1.1");
    public static readonly CheckKind Edge = new(
        "bolt.edge", new("least edge distance", "distanza minima dal bordo"), "4.2.8.1.1", "4.2.8.1.1");

    public static readonly CheckKind MaxSpacing = new(
        "bolt.max-spacing", new("greatest bolt spacing", "interasse massimo dei bulloni"), "4.2.8.1.1", "4.2.8.1.1");

    public static readonly CheckKind MaxEdge = new(
        "bolt.max-edge", new("greatest edge distance", "distanza massima dal bordo"), "4.2.8.1.1", "4.2.8.1.1");

    private const double Along = 2.2, Across = 2.4;

    public IEnumerable<CheckResult?> All()
    {
        yield return subject.Once(Edge, LeastEdge);
        if (joint.Exposed) yield return subject.Once(MaxEdge, GreatestEdge);
        if (group.Count == 1) yield break;
        yield return subject.Once(Spacing, LeastSpacing);
        yield return subject.Once(MaxSpacing, GreatestSpacing);
    }

    private Outcome LeastEdge(CalcSheet sheet) => Outcome.Compare(
        sheet.Let(LeastEdgeAllowed, 1.2 * sheet.Mm("d_0", size.Hole)),
        sheet.Let(NearestEdge, Min(sheet.Mm("e_1", joint.Plate.E1), sheet.Mm("e_2", joint.Plate.E2))),
        Unit.Mm);

    private Outcome GreatestEdge(CalcSheet sheet) => Outcome.Compare(
        sheet.Let(FarthestEdge, Max(sheet.Mm("e_1", joint.Plate.E1), sheet.Mm("e_2", joint.Plate.E2))),
        sheet.Let(GreatestEdgeAllowed, 4 * sheet.Mm("t", joint.Plate.T) + 40),
        Unit.Mm);

    private Outcome GreatestSpacing(CalcSheet sheet) => Outcome.Compare(
        sheet.Let(WidestSpacing, layout.WidestGap),
        sheet.Let(GreatestSpacingAllowed, Min(14 * sheet.Mm("t", joint.Plate.T), 200)),
        Unit.Mm);

    private Outcome LeastSpacing(CalcSheet sheet)
    {
        var (factor, apart, ultimate) = (0.0, 1.0, subject.Ultimate());
        for (var i = 0; i < group.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var (dx, dz) = (joint.Positions[i].X - joint.Positions[j].X, joint.Positions[i].Z - joint.Positions[j].Z);
                var distance = double.Hypot(dx, dz);
                if (Across / distance <= factor / apart) continue;
                var needed = IsLoadedAcross(ultimate, i, dx, dz) || IsLoadedAcross(ultimate, j, dx, dz) ? Across : Along;
                if (needed / distance > factor / apart) (factor, apart) = (needed, distance);
            }
        }
        var least = factor * sheet.Mm("d_0", size.Hole);
        return Outcome.Compare(
            factor == Across
                ? sheet.Let(LeastSpacingAcross, least)
                : sheet.Let(LeastSpacingAlong, least),
            sheet.Let(SpacingProvided, apart),
            Unit.Mm);
    }

    // Whether, in some combination, the bolt's force lies more than 45° off the line to its neighbour.
    private bool IsLoadedAcross(IReadOnlyList<Diagram> diagrams, int bolt, double dx, double dz) => diagrams
        .Select(diagram => group.On(bolt, diagram.Stations[0].Forces))
        .Any(force => Math.Abs(force.X * dz - force.Z * dx) > Math.Abs(force.X * dx + force.Z * dz));
}
