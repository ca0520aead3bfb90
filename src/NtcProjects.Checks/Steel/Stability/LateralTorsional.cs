using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>
/// Lateral-torsional buckling, §4.2.4.1.3.2. The diagram's shape enters the critical moment, as in the Circolare, so the code's factor f
/// is 1: with both it would count twice.
/// </summary>
internal sealed class LateralTorsional(SteelElement element, BucklingLengths lengths)
{
    public static readonly CheckKind Kind = new(
        "steel.lateral-torsional", new("lateral-torsional buckling", "instabilità flesso-torsionale"), "4.2.4.1.3.2", "4.2.4.1.3.2");

    // The relative slenderness below which nothing is lost. The code allows the longer plateau for I and H sections alone.
    private const double Plateau = 0.2, PlateauOfI = 0.4;

    private static readonly Phrase OnItsSide = new(
        "The section is stiffer about z than about y, and may buckle sideways under Mz. Swap h and b and turn the member with roll: 90.",
        "La sezione è più rigida attorno a z che a y e può sbandare sotto Mz. Scambiare h e b e ruotare l'asta con roll: 90.");

    private readonly SteelShape shape = element.Shape;
    private readonly double wagner = element.Shape.Form == Form.Angle ? Monosymmetry(element.Shape) : 0;

    /// <summary>Bending about the weaker axis, or of a tube or a square box, cannot buckle a member sideways.</summary>
    public bool Applies => !lengths.Lt.IsHeld && shape.Axes.Iy > shape.Axes.Iz * (1 + 1e-9);

    private bool IsCantilever => lengths.Lt.Unbraced?.Free is FreeEnd.From or FreeEnd.To;

    public CheckResult? Check() =>
        Applies ? element.Subject.Over(Kind, element.ForStability, Under)
        : element.Greatest.Mz > 0 && BucklesUnderMz() ? Kind.Unchecked(element.Subject.Design.Code, OnItsSide)
        : null;

    /// <summary>Eq. C4.2.30, with a term for loads above the shear centre and for an angle's lack of symmetry.</summary>
    public static Term CriticalMoment(CalcSheet sheet, SteelShape shape, Term length, Term c1, Term drop)
    {
        var (e, inertia) = (shape.UseE(sheet), shape.LetInertia(sheet, Axis.Z));
        var torsion = sheet.Let(TorsionConstant, shape.Gross.It);
        var lateral = sheet.Let(EulerLoad, Square(sheet.Pi()) * e * inertia / Square(length));
        var stiffness = shape.UseG(sheet) * torsion / lateral;
        if (shape.Gross.Iw > 0)
            stiffness += sheet.Let(WarpingConstant, shape.Gross.Iw) / inertia;
        return c1 * lateral * (drop.Value == 0 ? Sqrt(stiffness) : Sqrt(stiffness + Square(drop)) - drop);
    }

    public (Term Critical, Term Chi) Reduction(CalcSheet sheet, Diagram diagram, Term modulus, bool keyed)
    {
        var between = lengths.Lt.Between(diagram);
        var moments = element.Subject.Length is null ? default : MomentDiagram.Of(between, Axis.Y);
        var length = lengths.Lt.Let(sheet, "l_LT", keyed ? "l0" : null);
        // The length suits a load at the tip. A diagram that is fuller toward the tip needs more, up to twice for a uniform moment.
        if (IsCantilever && !lengths.Lt.IsGiven && moments.Greatest > 0
            && Math.Sqrt(12) / moments.CantileverFactor(between, lengths.Lt.Unbraced!.Free) is > 1.005 and var fullness)
        {
            length = sheet.Let(LengthForFullDiagram, length * Math.Min(fullness, 2));
        }
        var isKnown = lengths.Lt.IsCredited && shape.Form != Form.Angle && moments.Greatest > 0;
        var c1 = Gradient(sheet, between, moments, isKnown, length.Value, keyed ? "C1" : null);
        var drop = Drop(sheet, between, moments, isKnown, c1);
        if (lengths.Lt.Unbraced?.Rise is > 0 and var rise) drop = drop.Plus(sheet.Let(BendHeight, rise));
        var critical = sheet.Let(ElasticCriticalMoment, CriticalMoment(sheet, shape, length, c1, drop), keyed);
        if (lengths.Lt is { IsGiven: false, Unbraced.PropsOthers: true } && diagram.SwayFactor is > 1 and var sway)
            critical = sheet.Let(CriticalMomentInSway, critical * Sqrt(1 - 1 / sheet.Number("α_cr", sway)), keyed);
        if (lengths.EndsTwist) critical = WithTwistingEnds(critical.Value);
        return (critical, Chi(sheet, modulus, critical, keyed));
    }

    private Term Chi(CalcSheet sheet, Term modulus, Term critical, bool keyed)
    {
        var slenderness = sheet.Let(LateralSlenderness, Sqrt(modulus * shape.UseFyk(sheet) / critical), keyed);
        var alpha = BucklingCurves.LateralTorsional(shape).Let(sheet, "α_LT");
        var plateau = sheet.Number("λ_LT,0", shape.Form == Form.I ? PlateauOfI : Plateau);
        var beta = sheet.Number("β", shape.Form == Form.I ? 0.75 : 1);
        var phi = sheet.Let(LateralPhi, 0.5 * (1 + alpha * (slenderness - plateau) + beta * Square(slenderness)));
        return sheet.Let(
            LateralReduction,
            slenderness.Value <= plateau.Value
                ? 1
                : Min(Min(1 / (phi + Sqrt(Square(phi) - beta * Square(slenderness))), 1 / Square(slenderness)), 1), keyed);
    }

    private Outcome Under(CalcSheet sheet, Diagram diagram)
    {
        var peaks = element.PeaksOf(diagram, lengths.Lt);
        if (peaks.My == 0) return Outcome.NotApplicable;
        shape.LetAxes(sheet);
        var demand = sheet.Let(shape.About(sheet, GreatestBendingMoment, Axis.Y), peaks.My);
        var fyk = shape.LetFyk(sheet);
        var sectionClass = Classification.Under(sheet, shape, peaks.Together);
        var modulus = shape.LetModulus(sheet, Axis.Y, sectionClass);
        var (_, chi) = Reduction(sheet, diagram, modulus, keyed: true);
        var capacity = sheet.Let(BucklingMoment, chi * modulus * fyk / shape.UseGammaM1(sheet));
        return Outcome.Compare(demand, capacity, Unit.KNm).At(element.Nearest(peaks.MyAt));
    }

    // Dunkerley's sum with the beam turning on its ends as a rigid body, under a uniform moment.
    private double WithTwistingEnds(double onForks)
    {
        var unbraced = lengths.Lt.Unbraced!;
        var turning = unbraced.Twist!.Value.Flexibility * unbraced.Length / ((IsCantilever ? 1 : 3) * shape.Grade.E * shape.Axes.Iz);
        return 1 / Math.Sqrt(1 / (onForks * onForks) + turning);
    }

    private Term Gradient(CalcSheet sheet, Diagram between, in MomentDiagram moments, bool isKnown, double length, string? key)
    {
        if (element.Subject.Buckling?.C1 is { } given) return sheet.Let(GivenC1, given, key);
        if (isKnown) return sheet.Let(DiagramC1, moments.Gradient(sheet, between), key);
        if (lengths.Lt is not { Shape: BucklingShape.Cantilever, IsGiven: false, Unbraced: { } cantilever } || moments.Greatest == 0
            || cantilever.Rise > 0 || shape.Form == Form.Angle || element.Subject.Buckling is { Destabilising: true })
        {
            return sheet.Let(UniformC1, 1, key);
        }
        var rigidity = Math.Sqrt(shape.Grade.E * shape.Axes.Iz * shape.Grade.G * shape.Gross.It);
        var least = moments.CantileverFactor(between, cantilever.Free) * rigidity / cantilever.Length;
        return sheet.Let(CantileverC1, Math.Max(least / CriticalMoment(CalcSheet.Silent, shape, length, 1, 0).Value, 1), key);
    }

    // The length by which the loads' height, and an angle's lack of symmetry at its worst, lower the critical moment.
    private Term Drop(CalcSheet sheet, Diagram between, in MomentDiagram moments, bool isKnown, Term c1)
    {
        var isOnTop = element.Subject.Buckling?.Destabilising ?? false;
        if (shape.Form == Form.Angle)
        {
            var height = isOnTop
                ? Math.Max(shape.Plates.H, shape.Plates.B)
                : double.Hypot(shape.Gross.ShearCentre.Y, shape.Gross.ShearCentre.Z);
            return sheet.Let(AngleLoadHeight, 0.5 * sheet.Mm("z_g", height) + sheet.Mm("β_u", wagner) / 2);
        }
        if (!isOnTop)
        {
            sheet.Remark(
                "Loads act at the centroid's height; for loads on the top flange that can sway with it, set destabilising.",
                "Carichi all'altezza del baricentro; se sono sull'ala superiore e possono sbandare con essa, indicare destabilising.");
            return 0;
        }
        var c2 = isKnown
            ? c1 * sheet.Let(SpanLoadWork, moments.LoadWork(between)) / sheet.Use("M_max", moments.Greatest, Unit.KNm)
            : IsCantilever ? 1.5 : c1;
        var factor = sheet.Let(LoadHeightFactor, c2);
        return sheet.Let(TopFlangeLoadHeight, factor * sheet.Mm("h", shape.Plates.H) / 2);
    }

    private bool BucklesUnderMz()
    {
        if (lengths.Lt.IsHeld || shape.Axes.Iz <= shape.Axes.Iy * (1 + 1e-9)) return false;
        var critical = Math.PI / lengths.Lt.Value * Math.Sqrt(shape.Grade.E * shape.Axes.Iy * shape.Grade.G * shape.Gross.It);
        var modulus = shape.LetModulus(CalcSheet.Silent, Axis.Z, Classification.Under(CalcSheet.Silent, shape, new(Mz: -1)));
        var chi = Chi(CalcSheet.Silent, modulus, critical, keyed: false).Value;
        return element.Greatest.Mz > PlateauOfI * PlateauOfI * critical
            || (chi < 1 && element.Greatest.Mz > chi * modulus.Value * shape.Fyk / shape.Rules.GammaM1);
    }

    // Wagner's |∫ v·(u² + v²) dA / Iu − 2·v0| along the legs' mid-lines, where Simpson's rule is exact.
    private static double Monosymmetry(SteelShape shape)
    {
        var (_, h, b, t, _, _, _) = shape.Plates;
        var heel = shape.Gross.ShearCentre;
        double At(double y, double z) => shape.Axes.Turn(heel.Y + y, heel.Z + z) is var p ? p.Z * (p.Y * p.Y + p.Z * p.Z) : 0;
        double Leg(double y, double z) => t * (y + z) / 6 * (At(0, 0) + 4 * At(y / 2, z / 2) + At(y, z));
        return Math.Abs((Leg(b - t / 2, 0) + Leg(0, h - t / 2)) / shape.Axes.Iy - 2 * shape.Axes.Turn(heel.Y, heel.Z).Z);
    }
}
