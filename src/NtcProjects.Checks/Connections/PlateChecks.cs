using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using static NtcProjects.Checks.Connections.PlateGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>The plate of a bolted connection: a rectangle that reaches e1 and e2 past the outermost bolts.</summary>
internal sealed class PlateChecks(Bolted joint, BoltSize size, InPlaneForces plane, Ply ply)
{
    public static readonly CheckKind Gross = new(
        "plate.gross-section", new("gross section of the plate", "sezione lorda della piastra"), "4.2.4.1.2", "4.2.4.1.2");

    public static readonly CheckKind Net = new(
        "plate.net-section", new("net section of the plate", "sezione netta della piastra"), "4.2.4.1.2.1", "4.2.4.1.2");

    public static readonly CheckKind Tearing = new(
        "plate.block-tearing", new("block tearing of the plate", "rottura a blocco della piastra"), "4.2.8.1.1", "4.2.8.1.1");

    private readonly HoleLines across = HoleLines.Across(joint, size.Hole), along = HoleLines.Along(joint, size.Hole);

    public IEnumerable<CheckResult?> All()
    {
        var block = new BlockTearing(ply, across, along, size.Hole, joint.Plate.E1, joint.Plate.E2, FreeEdges.Both);
        yield return plane.Over(Gross, (sheet, forces, n, v, m) =>
            PlateSection.Gross(sheet, ply, Width(sheet), n, v, MomentAtHoles(sheet, joint, v, m, atLeast: Math.Abs(forces.My))));
        yield return plane.Over(Net, (sheet, _, n, v, m) =>
            PlateSection.Net(sheet, ply, Width(sheet), across, n, v, MomentAtHoles(sheet, joint, v, m)));
        yield return plane.Over(Tearing, (sheet, _, n, v, _) => block.Under(sheet, n, v));
    }

    /// <summary>At the outermost line of holes. The side on which a ply goes on is not known, so the shear's moment is added.</summary>
    /// <param name="atLeast">The moment at the member's end, for a ply that reaches it.</param>
    public static Term MomentAtHoles(CalcSheet sheet, Bolted joint, Term v, Term m, double atLeast = 0)
    {
        var centre = joint.Positions.Average(bolt => bolt.X);
        var moment = Abs(m).Plus(Abs(v) * sheet.Mm("x_max", joint.Positions.Max(bolt => Math.Abs(bolt.X - centre))));
        if (atLeast > moment.Value) moment = sheet.Use("|M_y|", atLeast, Unit.KNm);
        return moment.Value == 0 ? 0 : sheet.Let(SectionMoment, moment);
    }

    private Term Width(CalcSheet sheet) => sheet.Let(PlateWidth, sheet.Mm("Δz", across.Span).Plus(2 * sheet.Mm("e_2", joint.Plate.E2)));
}
