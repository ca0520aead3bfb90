using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using static NtcProjects.Checks.Connections.BoltGlossary;
using static NtcProjects.Checks.Steel.SteelGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>
/// Fracture of an open steel member in tension, through the holes that a bolted connection makes in its web or upright leg.
/// </summary>
internal sealed class NetSection(Bolted joint, BoltSize size, SteelShape shape, ConnectionRules rules)
{
    public static readonly CheckKind Kind = new(
        "bolt.net-section", new("net section of the member", "sezione netta dell'asta"), "4.2.4.1.2.1", "4.2.4.1.2");

    private readonly HoleLines holes = HoleLines.Across(joint, size.Hole);

    public CheckResult? Check(Subject subject) =>
        subject.Over(Kind, subject.Ultimate(), (sheet, diagram) => Under(sheet, diagram.Stations[0].Forces.N));

    private Outcome Under(CalcSheet sheet, double force)
    {
        if (force <= 0) return Outcome.NotApplicable;
        var plates = shape.Plates;
        var demand = sheet.Let(TensileForce, force);
        var ftk = sheet.Let(MemberTensileStrength, shape.Grade.At(plates.Thickest)!.Value.Ftk);
        var (hole, t, gamma) = (sheet.Mm("d_0", size.Hole), sheet.Mm("t", plates.Tw), sheet.Number("γ_M2", rules.GammaM2));
        var isEccentric = shape.Form == Form.Angle && holes.Lost == size.Hole;
        // An angle held by its shorter leg counts as an equal one of that leg.
        var area = isEccentric && plates.H < plates.B ? t * (2 * sheet.Mm("h", plates.H) - t) : shape.LetArea(sheet, effective: false);
        var lost = holes.Zigzag > holes.Lost ? sheet.Let(ZigzagHoles, holes.Zigzag) : sheet.Number("n", holes.Lost / size.Hole) * hole;
        var net = sheet.Let(NetArea, area - lost * t);
        var resistance = !isEccentric ? 0.9 * net * ftk / gamma
            : joint.Positions.Count == 1 ? Min(2 * (sheet.Mm("e_2", joint.Plate.E2) - 0.5 * hole) * t, 0.9 * net) * ftk / gamma
            : OneLeg(sheet, hole) * net * ftk / gamma;
        return Outcome.Compare(demand, sheet.Let(FractureResistance, resistance), Unit.KN);
    }

    // EN 1993-1-8 §3.10.3: from 0.4 (two bolts) or 0.5 (more) at a pitch of 2.5·d0, to 0.7 at 5·d0.
    private Term OneLeg(CalcSheet sheet, Term hole)
    {
        double[] places = [.. joint.Positions.Select(bolt => bolt.X).Order()];
        var pitch = sheet.Mm("p_1", places.Zip(places.Skip(1), (a, b) => b - a).Min());
        var (least, rise) = places.Length == 2 ? (0.4, 0.3) : (0.5, 0.2);
        return sheet.Let(OneLegFactor, least + rise * Min(Max(pitch / (2.5 * hole) - 1, 0), 1));
    }
}
