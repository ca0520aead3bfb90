using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Connections.BoltGlossary;

namespace NtcProjects.Checks.Connections;

/// <summary>A check under the forces at a connection's centroid, which are already written on the sheet.</summary>
internal delegate Outcome InPlaneCheck(CalcSheet sheet, Forces forces, Term n, Term v, Term m);

/// <summary>The forces in a connection's x-z plane, which it is checked for, and those out of it, which it is not.</summary>
internal sealed class InPlaneForces
{
    public static readonly CheckKind OutOfPlane = new(
        "connection.out-of-plane", new("forces out of the plane", "sollecitazioni fuori dal piano"), "4.2.8", "4.2.8");

    // The share of the greatest action in the plane below which another is neglected.
    private const double Negligible = 0.01;

    private readonly Subject subject;
    private readonly double eccentricity, lever, greatest, greatestOutside;
    private readonly Diagram? farthestOut;

    /// <param name="lever">The connection's size in mm, by which a moment is weighed against a force.</param>
    public InPlaneForces(Subject subject, Connection connection, double lever)
    {
        (this.subject, eccentricity, this.lever) = (subject, connection.Eccentricity, lever);
        foreach (var diagram in subject.Ultimate())
        {
            var f = diagram.Stations[0].Forces;
            greatest = Math.Max(greatest, double.Hypot(f.N, f.Vz) + Math.Abs(f.My + f.Vz * eccentricity) / lever);
            // About a joint's own thickness there is far less lever than in its plane.
            var outside = Math.Abs(f.Vy) + (Math.Abs(f.T) + Math.Abs(f.Mz)) / Math.Min(lever, 50);
            if (outside > greatestOutside) (greatestOutside, farthestOut) = (outside, diagram);
        }
    }

    public bool IsNegligible(double moment) => Math.Abs(moment) / lever <= Negligible * greatest;

    public (Term N, Term V, Term M) Let(CalcSheet sheet, in Forces forces)
    {
        var n = sheet.Let(JointAxialForce, forces.N);
        var v = sheet.Let(JointShear, forces.Vz);
        var moment = eccentricity == 0 ? forces.My : sheet.Use("M_y", forces.My, Unit.KNm) + v * sheet.Mm("e", eccentricity);
        return (
            n, v, sheet.Let(JointMoment, moment));
    }

    public CheckResult? Over(CheckKind kind, InPlaneCheck check) => subject.Over(kind, subject.Ultimate(), (sheet, diagram) =>
    {
        var forces = diagram.Stations[0].Forces;
        var (n, v, m) = Let(sheet, forces);
        return check(sheet, forces, n, v, m);
    });

    /// <summary>Says so if small forces out of the plane were left out.</summary>
    public void Remark(CalcSheet sheet)
    {
        if (greatestOutside == 0 || greatestOutside >= Negligible * greatest) return;
        sheet.Remark(
            "The forces out of the plane (vy, t, mz) are under 1 % of those in it, and are neglected.",
            "Le sollecitazioni fuori dal piano (vy, t, mz) sono inferiori all'1 % di quelle nel piano e sono trascurate.");
    }

    public CheckResult? Check()
    {
        if (farthestOut is null || greatestOutside < Negligible * greatest) return null;
        var f = farthestOut.Stations[0].Forces;
        var forces = Phrase.Of($"vy = {f.Vy / 1e3:0.###} kN; t = {f.T / 1e6:0.###} kNm; mz = {f.Mz / 1e6:0.###} kNm");
        var reason = Phrase.Of(
            $"The connection is checked only for n, vz and my, but it also carries {forces}. Release these, or check it by other means.",
            $"Il collegamento è verificato solo per n, vz e my, ma trasmette anche {forces}. Svincolarle o verificarlo a parte.");
        return OutOfPlane.Unchecked(subject.Design.Code, reason) with { Combination = farthestOut.Combination };
    }
}
