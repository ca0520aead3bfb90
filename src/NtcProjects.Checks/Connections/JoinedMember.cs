using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Connections.PlateGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>The member that a connection is at. Bolts pass through its web, or an angle's leg h; beads lie along it.</summary>
internal sealed class JoinedMember(Subject subject, SteelShape shape, InPlaneForces plane)
{
    public static readonly CheckKind Fit = new("connection.fit", new("fit on the member", "ingombro sull'asta"), "4.2.8", "4.2.8");

    public static readonly CheckKind Bearing = new(
        "web.bearing", new("bearing on the member's web", "rifollamento dell'anima dell'asta"), "4.2.8.1.1", "4.2.8.1.1");

    public static readonly CheckKind Tearing = new(
        "web.block-tearing", new("block tearing of the member's web", "rottura a blocco dell'anima dell'asta"), "4.2.8.1.1", "4.2.8.1.1");

    public static readonly CheckKind WebSection = new(
        "web.section", new("the member's web at the connection", "anima dell'asta al collegamento"), "4.2.4.1.2", "4.2.4.1.2");

    private static readonly Phrase NoShape = new(
        "The member is not a steel shape of a known grade, so its side of the connection cannot be checked.",
        "L'asta non è un profilo in acciaio di classe nota: il suo lato del collegamento non si può verificare.");

    private readonly Ply web = Ply.WebOf(subject, shape);

    /// <summary>Null for given forces, and for a member that is no steel shape.</summary>
    public static SteelShape? ShapeAt(Subject subject, Connection connection) =>
        connection.At is { } at && subject.Design.SectionOf(at.Member) is { } id && subject.Design.Sections[id] is SteelSection section
            ? SteelShape.Of(subject.Design, section)
            : null;

    public static IEnumerable<CheckResult?> Check(
        Subject subject, Connection connection, InPlaneForces plane, Func<JoinedMember, IEnumerable<CheckResult?>> checks) =>
        connection.At is null ? []
        : ShapeAt(subject, connection) is { } shape ? checks(new(subject, shape, plane))
        : [WebSection.Unchecked(subject.Design.Code, NoShape)];

    public IEnumerable<CheckResult?> Of(FilletWeld weld)
    {
        yield return subject.Once(Fit, sheet =>
            Outcome.Compare(sheet.Let(WeldGlossary.BeadLength, weld.Length), sheet.Let(MemberDepth, shape.Plates.H), Unit.Mm));
        yield return plane.Over(WebSection, (sheet, _, n, v, m) =>
            PlateSection.Gross(sheet, web, sheet.Mm("L", weld.Length), n, v, m));
    }

    /// <summary>A hollow member is taken to be bolted through a plate of its own. An open one ends e1 past the bolts.</summary>
    public IEnumerable<CheckResult?> Of(Bolted joint, BoltSize size, Func<Ply, BoltLayout, CheckResult?> bearing)
    {
        if (shape.Plates.IsHollow) yield break;
        var (plates, isAngle) = (shape.Plates, shape.Form == Form.Angle);
        var (across, along) = (HoleLines.Across(joint, size.Hole), HoleLines.Along(joint, size.Hole));
        var flat = isAngle ? plates.H - plates.Tw - plates.Fillet : plates.WebWidth;
        // A washer is about two diameters across. An angle's toe is e2 away, if its leg leaves that much.
        var edge = isAngle ? Math.Clamp(flat - across.Span - size.Diameter, size.Hole / 2, joint.Plate.E2) : double.PositiveInfinity;
        yield return subject.Once(Fit, sheet =>
        {
            var (span, d) = (sheet.Mm("Δz", across.Span), sheet.Mm("d", size.Diameter));
            var taken = span.Plus(isAngle ? d + 1.2 * sheet.Mm("d_0", size.Hole) : 2 * d);
            return Outcome.Compare(sheet.Let(BoltDepth, taken), sheet.Let(FlatDepth, flat), Unit.Mm);
        });
        yield return new NetSection(joint, size, shape, ConnectionRules.Of(subject)).Check(subject);
        yield return bearing(web, new(joint with { Plate = joint.Plate with { E2 = edge } }, size.Hole));
        var block = new BlockTearing(web, across, along, size.Hole, joint.Plate.E1, edge, isAngle ? FreeEdges.One : FreeEdges.None);
        yield return plane.Over(Tearing, (sheet, _, n, v, _) => block.Under(sheet, n, v));
        yield return plane.Over(WebSection, (sheet, _, _, v, m) =>
            AtHoles(sheet, across, v, PlateChecks.MomentAtHoles(sheet, joint, v, m)));
    }

    // The flanges are not joined, so the web alone takes the moment.
    private Outcome AtHoles(CalcSheet sheet, in HoleLines holes, Term v, Term m)
    {
        var (t, depth) = (web.UseT(sheet), sheet.Mm("h_w", shape.Form == Form.Angle ? shape.Plates.H : shape.Plates.Hw));
        var whole = t * Square(depth) / 4;
        var net = whole - t * sheet.Use("Σd_0·z", holes.LostModulus, Unit.Mm2);
        var bending = PlateSection.Share(sheet, m, NetMomentResistance, Min(whole * web.Yield(sheet), 0.9 * net * web.Fracture(sheet)));
        var area = sheet.Use("A_v", shape.ShearZ.Av, Unit.Mm2) - sheet.Mm("Σd_0", holes.Lost) * t;
        var shear = PlateSection.Share(sheet, v, NetShearResistance, area * web.Fracture(sheet) / sheet.Root(3));
        return PlateSection.Together(sheet, Outcome.NotApplicable, bending, shear, isSolid: false);
    }
}
