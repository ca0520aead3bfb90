using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Service.ConcreteDeflectionGlossary;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>
/// Deflection with cracking and creep (C4.1.2.2.2), by virtual work along the whole span: what cracking adds to each curvature is weighed
/// by the moment of a unit load.
/// </summary>
internal static class ConcreteDeflection
{
    public static readonly CheckKind TotalKind = new("rc.deflection", new("deflection", "deformabilità"), "4.1.2.2.2", "4.1.2.2.2");

    public static readonly CheckKind VariableKind = new(
        "rc.deflection-variable", new("deflection under variable loads", "deformabilità per i carichi variabili"),
        "4.1.2.2.2", "4.1.2.2.2");

    private const double UsualLimit = 250;

    private static readonly Phrase NoCombination = new(
        "The deflection limit has no combination to be checked under: quasi-permanent for total, characteristic for variable.",
        "Manca la combinazione per verificare il limite di freccia: quasi permanente per total, caratteristica per variable.");

    private static readonly Phrase NoStiffness = new(
        "Once cracked, the member has no bars to give it stiffness.", "Una volta fessurata, l'asta non ha barre che le diano rigidezza.");

    public static CheckResult? Total(RcMember member) => member.IsColumn && member.Subject.Member?.Deflection.Total is null
        ? null
        : Check(member, TotalKind, LimitState.QuasiPermanent, member.Subject.Member?.Deflection.Total);

    public static CheckResult? Variable(RcMember member) =>
        member.Subject.Member?.Deflection.Variable is { } limit ? Check(member, VariableKind, LimitState.Characteristic, limit) : null;

    private static CheckResult? Check(RcMember member, CheckKind kind, LimitState state, double? limit)
    {
        var subject = member.Subject;
        if (subject.Context is not { } frame) return null;
        var diagrams = subject.Under(state);
        if (diagrams.Count == 0) return limit is null ? null : kind.Unchecked(subject.Design.Code, NoCombination);
        var beam = new Beam(member, IsLasting: state == LimitState.QuasiPermanent, limit ?? UsualLimit);
        return subject.Over(kind, diagrams, frame.Spans, beam.Check);
    }

    private sealed record Beam(RcMember Member, bool IsLasting, double Limit)
    {
        public Outcome Check(CalcSheet sheet, Diagram diagram, SagSpan span)
        {
            if (diagram.Deflection(span, !IsLasting) is not var (y, z) || y.Value + z.Value == 0) return Outcome.NotApplicable;
            Term In(CalcSheet on, BendingPlane plane) => span.Free == FreeEnd.None
                ? OfSpan(on, diagram, span, plane, (plane == BendingPlane.Z ? z : y).Value)
                : OfCantilever(on, diagram, span, plane, plane == BendingPlane.Z ? z : y);

            // Even fully cracked, a sag a hundredth of the other cannot overtake it.
            var isSideways = y.Value > z.Value / 100
                && (z.Value == 0 || In(CalcSheet.Silent, BendingPlane.Y).Value > In(CalcSheet.Silent, BendingPlane.Z).Value);
            var (sag, elastic) = (In(sheet, isSideways ? BendingPlane.Y : BendingPlane.Z), isSideways ? y : z);
            if (!double.IsFinite(sag.Value)) return Outcome.NoResistance(elastic.Value, Unit.Mm, NoStiffness).At(elastic.X);
            var length = sheet.Use("L", span.Length, Unit.Mm);
            var allowed = span.Free == FreeEnd.None ? sheet.Let(SagLimit, length / Limit)
                : sheet.Let(CantileverSagLimit, 2 * length / Limit);
            return Outcome.Compare(sag, allowed, Unit.Mm).At(elastic.X);
        }

        // The unit load's diagram has the real one's end moments, and a triangle of the same area for what hangs between them.
        private Term OfSpan(CalcSheet sheet, Diagram diagram, SagSpan span, BendingPlane plane, double elastic)
        {
            var (extent, whole) = (span.Extent, diagram.Between(span.Extent));
            var slices = CrackedCurvature.Along(Member, whole, extent, plane, IsLasting);
            var (start, end) = (whole.Stations[0].Forces.Moment(plane), whole.Stations[^1].Forces.Moment(plane));
            double Share(in CrackedCurvature slice) => (slice.X - extent.From) / extent.Length;
            var peak = 2 * slices.Select(slice => slice.Moment - double.Lerp(start, end, Share(slice))).DefaultIfEmpty().Average();
            double work = 0, cracked = 0, least = double.PositiveInfinity, most = 0;
            foreach (var slice in slices)
            {
                var (s, own) = (Share(slice), slice.Ratio);
                if (double.IsInfinity(own)) return own;
                var weight = slice.Elastic * (double.Lerp(start, end, s) + peak * 2 * Math.Min(s, 1 - s));
                (work, cracked, least, most) = (work + weight, cracked + weight * own, Math.Min(least, own), Math.Max(most, own));
            }
            // With no moment it is carried along by other members, or bent by temperature.
            var ratio = slices.Count == 0 ? 1 : work > 0 ? Math.Clamp(cracked / work, least, most) : most;
            var first = sheet.Let(plane == BendingPlane.Z ? ElasticSagZ : ElasticSagY, elastic);
            var gross = sheet.Let(AnalysisInertia, Member.Section.Region.Whole.Along(plane) * (Member.Subject.Member?.Stiffness ?? 1));
            if (sheet.IsWritten && slices.Count > 0) slices.MaxBy(slice => Math.Abs(slice.Moment)).Write(sheet);
            return WithCreep(sheet, first * gross / sheet.Let(EquivalentInertia, gross.Value / ratio));
        }

        // At the member's outer end, or where it moves most in the analysis.
        private Term OfCantilever(CalcSheet sheet, Diagram diagram, SagSpan span, BendingPlane plane, Sag greatest)
        {
            var outer = span.Free == FreeEnd.To ? Member.Subject.Length!.Value : 0;
            var isInner = Math.Abs(greatest.X - outer) > 1 && At(CalcSheet.Silent, greatest.X).Value > At(CalcSheet.Silent, outer).Value;
            return At(sheet, isInner ? greatest.X : outer);

            Term At(CalcSheet on, double x)
            {
                var (root, isLateral) = (span.Free == FreeEnd.To ? span.Extent.From : span.Extent.To, plane == BendingPlane.Y);
                var slices = CrackedCurvature.Along(
                    Member, diagram.Between(span.Extent), new(Math.Min(root, x), Math.Max(root, x)), plane, IsLasting);
                var bending = slices.Sum(slice => slice.Elastic * Math.Abs(x - slice.X) * slice.Width);
                var elastic = diagram.DeflectionAt(span, x, !IsLasting) is var (y, z) ? isLateral
                    ? y : z : Math.CopySign(greatest.Value, bending);
                // The variable loads are a part of those that crack it.
                var part = IsLasting || diagram.DeflectionAt(span, x, false) is not var (allY, allZ) || (isLateral ? allY : allZ) == 0
                    ? 1 : Math.Clamp(elastic / (isLateral ? allY : allZ), 0, 1);
                var own = part * slices.Sum(slice => slice.Elastic * (slice.Ratio - 1) * Math.Abs(x - slice.X) * slice.Width);
                var atRoot = slices.Count == 0 ? 1 : slices[span.Free == FreeEnd.To ? 0 : ^1].Ratio;
                var turning = span.BackSpan is { } back ? part * Math.Abs(x - root) * BackSpanRotation(diagram, back, root, plane)
                    : span.RootIsJoint ? (elastic - part * bending) * (atRoot - 1) : 0;
                // Where other members share the root's moment, what would lift the tip is not counted on.
                if (span.RootIsJoint && turning * elastic < 0) turning = 0;
                var sign = elastic < 0 ? -1 : 1;
                var first = on.Let(isLateral ? ElasticSagY : ElasticSagZ, sign * elastic);
                if (on.IsWritten && slices.Count > 0) slices.MaxBy(slice => Math.Abs(slice.Moment)).Write(on);
                var sum = first + on.Let(OverhangCracking, sign * own);
                if (turning != 0) sum += on.Let(RootCracking, sign * turning);
                return WithCreep(on, sum.Value < 0 ? -sum : sum);
            }
        }

        // What cracking adds to the slope at the root, outward, were the far end free to turn.
        private double BackSpanRotation(Diagram diagram, Extent back, double root, BendingPlane plane) => CrackedCurvature
            .Along(Member, diagram.Between(back), back, plane, IsLasting)
            .Sum(slice => slice.Elastic * (slice.Ratio - 1) * (1 - Math.Abs(slice.X - root) / back.Length) * slice.Width);

        private Term WithCreep(CalcSheet sheet, Term sag) => IsLasting
            ? sheet.Let(LongTermSag, sag * (1 + sheet.Let(CreepCoefficient, Member.Section.Creep)))
            : sheet.Let(VariableSag, sag);
    }
}
