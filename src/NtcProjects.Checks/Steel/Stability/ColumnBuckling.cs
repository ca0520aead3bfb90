using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>One way for a column to buckle. A held one has an infinite critical load, no slenderness and χ = 1.</summary>
internal readonly record struct BucklingMode(Term Critical, Term Slenderness, Term Chi);

/// <summary>Flexural, torsional and torsional-flexural buckling of a uniformly compressed member, §4.2.4.1.3.1.</summary>
internal sealed class ColumnBuckling
{
    public static readonly CheckKind AboutY = new(
        "steel.buckling-y", new("buckling about y", "instabilità attorno a y"), "4.2.4.1.3.1", "4.2.4.1.3.1");

    public static readonly CheckKind AboutZ = new(
        "steel.buckling-z", new("buckling about z", "instabilità attorno a z"), "4.2.4.1.3.1", "4.2.4.1.3.1");

    public static readonly CheckKind Torsional = new(
        "steel.buckling-torsional", new("torsional buckling", "instabilità torsionale"), "4.2.4.1.3.1", "4.2.4.1.3.1");

    private readonly SteelElement element;
    private readonly SteelShape shape;
    private readonly BucklingLengths lengths;
    private readonly double coupled;

    public ColumnBuckling(SteelElement element, BucklingLengths lengths)
    {
        (this.element, shape, this.lengths) = (element, element.Shape, lengths);
        coupled = lengths.Twist.IsHeld || shape.Plates.IsHollow ? double.PositiveInfinity : LeastCoupledLoad();
        // An I section twists before it bends only where it is held sideways more closely than against twisting.
        Twists = coupled < (shape.Form == Form.I ? Math.Min(Euler(Axis.Y), Euler(Axis.Z)) : double.PositiveInfinity);
    }

    public bool Twists { get; }

    public CheckResult? Check(Axis axis) => lengths.About(axis).IsHeld ? null
        : element.Subject.Over(axis == Axis.Y ? AboutY : AboutZ, element.ForStability, (sheet, diagram) => Under(sheet, diagram, axis));

    public CheckResult? CheckTorsional() =>
        Twists ? element.Subject.Over(Torsional, element.ForStability, (sheet, diagram) => Under(sheet, diagram, axis: null)) : null;

    /// <param name="keyed">Whether its figures are among the check's values.</param>
    public BucklingMode Flexural(CalcSheet sheet, Axis axis, Term area, bool keyed = false)
    {
        var length = lengths.About(axis).Let(sheet, shape.Symbol(sheet, "l_0,#", axis), keyed ? "l0" : null);
        if (length.Value == 0) return new(double.PositiveInfinity, 0, 1);
        var inertia = shape.LetInertia(sheet, axis);
        if (keyed && sheet.IsWritten)
        {
            sheet.Let(GeometricSlenderness, length / Sqrt(inertia / sheet.Use("A", shape.Gross.A, Unit.Mm2)));
        }
        var critical = sheet.Let(
            shape.About(sheet, EulerCriticalLoad, axis), Square(sheet.Pi()) * shape.UseE(sheet) * inertia / Square(length), keyed);
        return Reduced(sheet, area, critical, axis, keyed);
    }

    public BucklingMode Twisting(CalcSheet sheet, Term area, bool keyed = false)
    {
        if (sheet.IsWritten)
        {
            var torsional = TorsionalLoad(sheet);
            if (shape.Form == Form.I)
                return Reduced(sheet, area, sheet.Let(TwistingCriticalLoad, torsional, keyed), null, keyed);
        }
        var critical = sheet.Let(CoupledCriticalLoad, coupled, keyed);
        return Reduced(sheet, area, critical, null, keyed);
    }

    private Outcome Under(CalcSheet sheet, Diagram diagram, Axis? axis)
    {
        var peaks = element.PeaksOf(diagram, axis is { } along ? lengths.About(along) : lengths.Twist);
        if (peaks.Compression == 0) return Outcome.NotApplicable;
        shape.LetAxes(sheet);
        var demand = sheet.Let(GreatestCompression, peaks.Compression);
        var fyk = shape.LetFyk(sheet);
        var sectionClass = sheet.IsSilent ? shape.CompressionClass : Classification.InCompression(sheet, shape);
        var area = shape.LetArea(sheet, effective: sectionClass == 4);
        var mode = axis is { } about ? Flexural(sheet, about, area, keyed: true) : Twisting(sheet, area, keyed: true);
        var capacity = sheet.Let(BucklingResistance, mode.Chi * area * fyk / shape.UseGammaM1(sheet));
        return element.Trusted(Outcome.Compare(demand, capacity, Unit.KN), sectionClass).At(element.Nearest(peaks.CompressionAt));
    }

    // Twisting takes the curve of the z axis, as in EN 1993-1-1 §6.3.1.4.
    private BucklingMode Reduced(CalcSheet sheet, Term area, Term critical, Axis? axis, bool keyed)
    {
        Notation Named(Notation quantity) => !sheet.IsWritten ? quantity
            : axis is { } about ? shape.About(sheet, quantity, about) : quantity.As(sheet, quantity.Symbol.Replace('#', 'T'));

        var slenderness = sheet.Let(Named(RelativeSlenderness), Sqrt(area * shape.UseFyk(sheet) / critical), keyed);
        var alpha = BucklingCurves.Flexural(shape, axis ?? Axis.Z).Let(sheet, axis is { } bent ? shape.Symbol(sheet, "α_#", bent) : "α_T");
        var phi = sheet.Let(Named(Phi), 0.5 * (1 + alpha * (slenderness - 0.2) + Square(slenderness)));
        var chi = sheet.Let(Named(BucklingReduction), Min(1 / (phi + Sqrt(Square(phi) - Square(slenderness))), 1), keyed);
        return new(critical, slenderness, chi);
    }

    private double Euler(Axis axis) =>
        Math.PI * Math.PI * shape.Grade.E * (axis == Axis.Y ? shape.Axes.Iy : shape.Axes.Iz) / Math.Pow(lengths.About(axis).Value, 2);

    private double PolarRadius()
    {
        var (gross, centre) = (shape.Gross, shape.Gross.ShearCentre);
        return Math.Sqrt((gross.Iy + gross.Iz) / gross.A + centre.Y * centre.Y + centre.Z * centre.Z);
    }

    private Term TorsionalLoad(CalcSheet sheet)
    {
        var length = lengths.Twist.Let(sheet, "l_T");
        var radius = sheet.Let(PolarRadiusOfGyration, PolarRadius());
        var stiffness = shape.UseG(sheet) * sheet.Use("J_t", shape.Gross.It, Unit.Mm4);
        if (shape.Gross.Iw > 0)
            stiffness += Square(sheet.Pi()) * shape.UseE(sheet) * sheet.Use("J_ω", shape.Gross.Iw, Unit.Mm6) / Square(length);
        return sheet.Let(PureTorsionLoad, stiffness / Square(radius));
    }

    // The least root of 1 − N/NT = Σ (c/i0)²·N² / (NT·(Ni − N)), over each axis i along which the shear centre lies c off the centroid.
    private double LeastCoupledLoad()
    {
        var (torsional, radius) = (TorsionalLoad(CalcSheet.Silent).Value, PolarRadius());
        if (shape.Form == Form.I) return torsional;
        var centre = shape.Axes.Turn(shape.Gross.ShearCentre.Y / radius, shape.Gross.ShearCentre.Z / radius);
        var (ny, nz) = (Euler(Axis.Y), Math.Abs(centre.Z) < 1e-6 ? double.PositiveInfinity : Euler(Axis.Z));
        var (low, high) = (0.0, Math.Min(torsional, Math.Min(ny, nz)));
        for (var step = 0; step < 40; step++)
        {
            var n = (low + high) / 2;
            var isStable = torsional - n > n * n * (centre.Y * centre.Y / (ny - n) + centre.Z * centre.Z / (nz - n));
            (low, high) = isStable ? (n, high) : (low, n);
        }
        return low;
    }
}
