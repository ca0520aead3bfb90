using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Resistance;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;
using static NtcProjects.Checks.Steel.SteelGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>
/// Stability under compression and bending, Circolare §C4.2.4.1.3.3: method B for doubly symmetric sections, method A for channels and
/// angles. It also covers a beam that can buckle sideways and is bent about z or twisted. Tension is given no credit.
/// </summary>
internal sealed class BeamColumn(SteelElement element, BucklingLengths lengths, ColumnBuckling column, LateralTorsional beam)
{
    public static readonly CheckKind Kind = new(
        "steel.beam-column", new("buckling under combined actions", "instabilità per pressoflessione"), "C4.2.4.1.3.3", "C4.2.4.1.3.3");

    private static readonly Phrase PastCritical = new(
        "The load has reached the elastic critical one.", "Il carico ha raggiunto quello critico elastico.");

    private readonly SteelShape shape = element.Shape;

    public CheckResult? Check() => lengths.IsHeld ? null : element.Subject.Over(Kind, element.ForStability, Under);

    private Outcome Under(CalcSheet sheet, Diagram diagram)
    {
        var (peaks, torsion) = (element.PeaksOf(diagram, lengths.Shortest), element.TorsionOf(diagram));
        var isShifted = shape.Effective.Shift != default;
        var isSideways = peaks.Mz > 0 || torsion.Bimoment > 0 || torsion.Twist > 0;
        var applies = peaks.Compression > 0 ? peaks.My > 0 || isSideways || isShifted : beam.Applies && peaks.My > 0 && isSideways;
        if (!applies) return Outcome.NotApplicable;

        shape.LetAxes(sheet);
        var force = sheet.Let(GreatestCompression, peaks.Compression);
        var fd = sheet.Let(BucklingStrength, shape.LetFyk(sheet) / shape.UseGammaM1(sheet));
        var sectionClass = Classification.Under(sheet, shape, peaks.Together);
        var ofColumn = force.Value > 0 ? sheet : CalcSheet.Silent;
        var area = shape.LetArea(ofColumn, effective: sectionClass == 4);
        var (y, z) = (column.Flexural(ofColumn, Axis.Y, area), column.Flexural(ofColumn, Axis.Z, area));
        var twist = column.Twists && force.Value > 0 ? column.Twisting(sheet, area) : (BucklingMode?)null;

        var shift = sectionClass == 4 ? shape.Effective.Shift : default;
        var (my, mz) = (Moment(sheet, Axis.Y, peaks.My, force, shift.Z), Moment(sheet, Axis.Z, peaks.Mz, force, shift.Y));
        Term shareY = 0, critical = double.PositiveInfinity;
        if (my.Value > 0)
        {
            var resistance = shape.LetModulus(sheet, Axis.Y, sectionClass);
            if (beam.Applies)
            {
                (critical, var chi) = beam.Reduction(sheet, diagram, resistance, keyed: false);
                resistance = chi * resistance;
            }
            shareY = sheet.Let(shape.About(sheet, MajorMomentShare, Axis.Y), my / (resistance * fd));
        }
        var shareZ = mz.Value == 0 ? 0 : sheet.Let(
            shape.About(sheet, MinorMomentShare, Axis.Z), mz / (shape.LetModulus(sheet, Axis.Z, sectionClass) * fd));
        var isTwisted = torsion.Bimoment > 0 || torsion.Twist * my.Value > 0;
        if (isTwisted && my.Value >= critical.Value)
            return Outcome.NoResistance(my, Unit.KNm, PastCritical).At(element.Nearest(peaks.MyAt));
        var shareT = isTwisted ? Torsion(sheet, torsion, my, critical, sectionClass, fd) : 0;

        var shares = new Shares(force, area * fd, y, z, twist, shareY, shareZ, shareT);
        var outcome = shape.Plates.IsDoublySymmetric
            ? MethodB(sheet, diagram, shares, shape.IsPlastic(sectionClass))
            : MethodA(sheet, diagram, shares);
        return element.Trusted(outcome, sectionClass).At(element.Nearest(peaks.My > 0 ? peaks.MyAt : peaks.MzAt));
    }

    private Term Moment(CalcSheet sheet, Axis axis, double greatest, Term force, double shift)
    {
        var named = shape.About(sheet, GreatestMoment, axis);
        var moment = greatest == 0 ? sheet.Use(named, 0) : sheet.Let(named, greatest);
        return Math.Abs(shift) < 1e-9 || force.Value == 0 ? moment : sheet.Let(
            shape.About(sheet, EffectiveCentroidMoment, axis), moment + force * sheet.Mm("e_N", Math.Abs(shift)));
    }

    // After EN 1993-6 annex A: warping, and the part of My that the twist turns about z, both magnified as My nears Mcr.
    private Term Torsion(CalcSheet sheet, in MemberTorsion torsion, Term my, Term critical, int sectionClass, Term fd)
    {
        var turned = sheet.Let(TwistAngle, torsion.Twist) * my;
        var moment = torsion.Bimoment > 0 ? CombinedActions.LetWarpingMoment(sheet, shape, torsion.Bimoment) + turned : turned;
        var resistance = shape.LetModulus(sheet, Axis.Z, sectionClass) * fd;
        return sheet.Let(TorsionShare, moment / (double.IsFinite(critical.Value) ? resistance * (1 - my / critical) : resistance));
    }

    private Outcome MethodA(CalcSheet sheet, Diagram diagram, in Shares shares)
    {
        var (force, y, z) = (shares.Force, shares.Y, shares.Z);
        if (force.Value >= Math.Min(y.Critical.Value, z.Critical.Value)) return Outcome.NoResistance(force, Unit.KN, PastCritical);
        Term Magnified(Term share, Term critical) =>
            double.IsFinite(critical.Value) && force.Value > 0 ? share / (1 - force / critical) : share;

        var least = shares.Twist is { } twist ? Min(Min(y.Chi, z.Chi), twist.Chi) : Min(y.Chi, z.Chi);
        var sum = force.Value == 0 ? 0 : force / (sheet.Let(LeastReduction, least) * shares.Squash);
        if (shares.My.Value > 0) sum = sum.Plus(Magnified(Averaged(sheet, diagram, Axis.Y, shares.My), y.Critical));
        if (shares.Mz.Value > 0) sum = sum.Plus(Magnified(Averaged(sheet, diagram, Axis.Z, shares.Mz), z.Critical));
        return Outcome.Compare(sheet.Let(MethodAUse, sum.Plus(shares.Torsion)), 1, Unit.None);
    }

    // Eq. C4.2.33 and C4.2.34. A diagram that has already raised the critical moment is not credited again.
    private Term Averaged(CalcSheet sheet, Diagram diagram, Axis axis, Term share)
    {
        var isCredited = axis == Axis.Y && beam.Applies && shape.Form != Form.Angle;
        if (isCredited || !lengths.About(axis).IsCredited || shape.Effective.Shift != default) return share;
        var peaks = element.PeaksOf(diagram, lengths.About(axis));
        var mean = sheet.Use("M_m", MomentDiagram.Mean(lengths.About(axis).Between(diagram), shape.Axes, axis), Unit.KNm);
        var greatest = sheet.Use("M_max", axis == Axis.Y ? peaks.My : peaks.Mz, Unit.KNm);
        return share * sheet.Let(shape.About(sheet, MeanMomentFactor, axis), Min(Max(1.3 * mean / greatest, 0.75), 1));
    }

    // Tables C4.2.IV and C4.2.V.
    private Outcome MethodB(CalcSheet sheet, Diagram diagram, in Shares shares, bool isPlastic)
    {
        var chiZ = shares.Twist is { } twist ? Min(shares.Z.Chi, twist.Chi) : shares.Z.Chi;
        var isCompressed = shares.Force.Value > 0;
        var ny = sheet.Let(AxialShareY, isCompressed ? shares.Force / (shares.Y.Chi * shares.Squash) : 0);
        var nz = sheet.Let(AxialShareZ, isCompressed ? shares.Force / (chiZ * shares.Squash) : 0);
        var (sumY, sumZ) = (ny, nz);
        // The factors mean nothing past n = 1, where the member has failed; left to fall there, they could hide it.
        var (cappedY, cappedZ) = (ny.Value > 1 ? 1 : ny, nz.Value > 1 ? 1 : nz);
        var (lambdaY, lambdaZ) = (shares.Y.Slenderness, shares.Z.Slenderness);
        if (shares.My.Value > 0)
        {
            var growth = isPlastic ? Min(lambdaY - 0.2, 0.8) : 0.6 * Min(lambdaY, 1);
            var kyy = sheet.Let(Kyy, Equivalent(sheet, "α_my", diagram, Axis.Y, lengths.Y) * (1 + growth * cappedY));
            var kzy = shape.Plates.IsHollow || lengths.Lt.IsHeld
                ? (isPlastic ? 0.6 : 0.8) * kyy
                : FreeToTwist(sheet, diagram, lambdaZ, cappedZ, isPlastic);
            (sumY, sumZ) = (sumY + kyy * shares.My, sumZ + sheet.Let(Kzy, kzy) * shares.My);
        }
        if (shares.Mz.Value > 0)
        {
            var growth = !isPlastic ? 0.6 * Min(lambdaZ, 1) : shape.Plates.IsHollow ? Min(lambdaZ - 0.2, 0.8) : Min(2 * lambdaZ - 0.6, 1.4);
            var kzz = sheet.Let(Kzz, Equivalent(sheet, "α_mz", diagram, Axis.Z, lengths.Z) * (1 + growth * cappedZ));
            (sumY, sumZ) = (sumY + sheet.Let(Kyz, isPlastic ? 0.6 * kzz : kzz) * shares.Mz, sumZ + kzz * shares.Mz);
        }
        if (shares.Torsion.Value > 0) (sumY, sumZ) = (sumY + shares.Torsion, sumZ + shares.Torsion);
        var inPlane = sheet.Let(MethodBUseY, sumY);
        var outOfPlane = sheet.Let(MethodBUseZ, sumZ);
        return Outcome.Compare(inPlane.Value >= outOfPlane.Value ? inPlane : outOfPlane, 1, Unit.None);
    }

    private Term FreeToTwist(CalcSheet sheet, Diagram diagram, Term slenderness, Term n, bool isPlastic)
    {
        var equivalent = lengths.Lt.IsCredited ? Equivalent(sheet, "α_mLT", diagram, Axis.Y, lengths.Lt) : Uniform(sheet, "α_mLT");
        var k = 1 - (isPlastic ? 0.1 : 0.05) * Min(slenderness, 1) * n / (equivalent - 0.25);
        return isPlastic && slenderness.Value < 0.4 ? Min(0.6 + slenderness, k) : k;
    }

    private static Term Equivalent(CalcSheet sheet, string symbol, Diagram diagram, Axis axis, in BucklingLength length)
    {
        if (!length.IsCredited && length.Shape is BucklingShape.Unknown or BucklingShape.BetweenEnds) return Uniform(sheet, symbol);
        var factor = MomentDiagram.Of(length.Between(diagram), axis).Equivalent(sheet);
        return length.IsCredited
            ? sheet.Let(EquivalentMomentFactor.As(sheet, symbol), factor)
            : sheet.Let(SwayMomentFactor.As(sheet, symbol), Max(factor, 0.9));
    }

    private static Term Uniform(CalcSheet sheet, string symbol) => sheet.Let(UniformMomentFactor.As(sheet, symbol), 1);

    /// <param name="My">Like <paramref name="Mz"/> and <paramref name="Torsion"/>, as a share of its resistance.</param>
    private readonly record struct Shares(
        Term Force, Term Squash, BucklingMode Y, BucklingMode Z, BucklingMode? Twist, Term My, Term Mz, Term Torsion);
}
