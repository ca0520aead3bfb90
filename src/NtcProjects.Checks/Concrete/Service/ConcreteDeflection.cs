using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Service.ConcreteDeflectionGlossary;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>
/// Deflection with cracking and creep (C4.1.2.2.2). The analysis's elastic deflection is scaled to an equivalent inertia: curvatures
/// between the whole and the cracked section are summed along the member, each weighed by its moment, as in the work they do.
/// </summary>
internal static class ConcreteDeflection
{
    public static readonly CheckKind TotalKind = new("rc.deflection", new("deflection", "deformabilità"), "4.1.2.2.2", "4.1.2.2.2");

    public static readonly CheckKind VariableKind = new(
        "rc.deflection-variable", new("deflection under variable loads", "deformabilità sotto i carichi variabili"),
        "4.1.2.2.2", "4.1.2.2.2");

    private const double UsualLimit = 250;
    private const int Samples = 24;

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
        if (subject.Length is not { } length) return null;
        var diagrams = subject.Under(state);
        if (diagrams.Count == 0) return limit is null ? null : kind.Unchecked(subject.Design.Code, NoCombination);
        var beam = new Beam(member, subject.Span ?? new(length, false), length, IsLasting: state == LimitState.QuasiPermanent,
            limit ?? UsualLimit);
        return subject.Over(kind, diagrams, beam.Check);
    }

    private sealed record Beam(RcMember Member, BeamSpan Span, double Length, bool IsLasting, double Limit)
    {
        // The rest of a longer span is out of sight and may be cracked, so this member is taken as cracked throughout.
        private bool IsPart => Span.Length > 1.001 * Length;

        public Outcome Check(CalcSheet sheet, Diagram diagram)
        {
            if (diagram.Deflection(variableOnly: !IsLasting) is not var (y, z) || y.Value + z.Value == 0) return Outcome.NotApplicable;
            // Even fully cracked, a sag a hundredth of the other cannot overtake it.
            var isSideways = y.Value > z.Value / 100
                && (z.Value == 0 || Sag(CalcSheet.Silent, diagram, BendingPlane.Y, y.Value)
                    .Value > Sag(CalcSheet.Silent, diagram, BendingPlane.Z, z.Value).Value);
            var (plane, elastic) = isSideways ? (BendingPlane.Y, y) : (BendingPlane.Z, z);
            var sag = Sag(sheet, diagram, plane, elastic.Value);
            if (double.IsInfinity(sag.Value)) return Outcome.NoResistance(elastic.Value, Unit.Mm, NoStiffness).At(elastic.X);
            var span = sheet.Use("L", Span.Length, Unit.Mm);
            var allowed = Span.IsCantilever
                ? sheet.Let(CantileverSagLimit, 2 * span / Limit)
                : sheet.Let(SagLimit, span / Limit);
            return Outcome.Compare(sag, allowed, Unit.Mm).At(elastic.X);
        }

        private Term Sag(CalcSheet sheet, Diagram diagram, BendingPlane plane, double elastic)
        {
            var section = Member.Section;
            var first = sheet.Let(plane == BendingPlane.Z ? ElasticSagZ : ElasticSagY, elastic);
            var gross = sheet.Let(AnalysisInertia, section.Region.Whole.Along(plane) * (Member.Subject.Member?.Stiffness ?? 1));
            var creep = IsLasting ? sheet.Let(CreepCoefficient, section.Creep) : 0;
            var (flexibility, worst) = Flexibility(diagram, plane);
            if (double.IsInfinity(flexibility)) return flexibility;
            if (sheet.IsWritten) Write(sheet, worst);
            var inertia = sheet.Let(EquivalentInertia, 1 / flexibility);
            return IsLasting
                ? sheet.Let(LongTermSag, first * (1 + creep) * gross / inertia)
                : sheet.Let(VariableSag, first * gross / inertia);
        }

        private (double Flexibility, Slice Worst) Flexibility(Diagram diagram, BendingPlane plane)
        {
            double sum = 0, weights = 0;
            Slice worst = default;
            for (var i = 0; i < Samples; i++)
            {
                var x = (i + 0.5) * Length / Samples;
                var forces = diagram.At(x);
                if (forces.Moment(plane) is not (not 0 and var moment)) continue;
                var slice = new Slice(Member.SectionAt(x).FaceOf(plane, moment), Math.Abs(moment), forces.N);
                (sum, weights) = (sum + moment * moment * Flexibility(slice), weights + moment * moment);
                if (slice.Moment > worst.Moment) worst = slice;
            }
            if (weights > 0) return (sum / weights, worst);
            // Carried along by the rest of its span, or bent by temperature.
            var (one, other) = (new Slice(Member.Section.FaceOf(plane, 1), 0, 0), new Slice(Member.Section.FaceOf(plane, -1), 0, 0));
            return Flexibility(one) >= Flexibility(other) ? (Flexibility(one), one) : (Flexibility(other), other);
        }

        private double Flexibility(Slice slice)
        {
            var ((whole, cracked), zeta) = (Inertias(slice.Face), Zeta(CalcSheet.Silent, slice).Value);
            return zeta == 0 ? 1 / whole : zeta / cracked + (1 - zeta) / whole;
        }

        private (double Whole, double Cracked) Inertias(Face face) =>
            (IsLasting ? face.Section.LongTerm : face.Section.ShortTerm).Stiffness(face.BendingPlane, face.Sign);

        // Lasting or repeated loads have c = 0.5. The formula is kept down to ζ = 0, for the cracks that heavier loads have left.
        private Term Zeta(CalcSheet sheet, Slice slice)
        {
            var section = slice.Face.Section;
            if (IsPart && slice.Face.SteelArea > 0)
            {
                return sheet.Let(FullyCracked, 1);
            }
            var stress = sheet.Use("M", slice.Moment, Unit.KNm) / sheet.Use("W", slice.Face.Modulus, Unit.Mm3);
            if (slice.N != 0) stress += sheet.Use("N", slice.N, Unit.KN) / sheet.Use("A_c", section.Area, Unit.Mm2);
            stress = sheet.Let(UncrackedTension, stress);
            var zeta = stress.Value <= 0 ? 0 : Term.Max(1 - 0.5 * Term.Square(section.Materials.WriteFctm(sheet) / stress), 0);
            return sheet.Let(CrackedShare, zeta);
        }

        private void Write(CalcSheet sheet, Slice worst)
        {
            var (section, (whole, cracked)) = (worst.Face.Section, Inertias(worst.Face));
            var ratio = sheet.Use("E_s", section.Materials.Steel.E, Unit.MPa) / sheet.Use("E_cm", section.Materials.Concrete.E, Unit.MPa);
            sheet.Let(SagModularRatio, IsLasting ? ratio * (1 + sheet.Use("φ", section.Creep, Unit.None)) : ratio);
            Zeta(sheet, worst);
            sheet.Let(UncrackedInertia, whole);
            sheet.Let(CrackedInertia, cracked);
        }
    }

    private readonly record struct Slice(Face Face, double Moment, double N);
}
