using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Resistance.ResistanceGlossary;
using static NtcProjects.Checks.Steel.SteelGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Resistance;

/// <param name="Forces">As <see cref="SteelShape.Aligned"/> gives them.</param>
/// <param name="IsEffective">The section is class 4 under them.</param>
internal readonly record struct ElasticActions(Forces Forces, Term Torque, double Bimoment, bool IsEffective);

/// <summary>The equivalent stress √(σ² + 3τ²) at the section's worst point, eq. 4.2.4.</summary>
internal static class ElasticStresses
{
    public static Outcome Check(CalcSheet sheet, SteelShape shape, Term fyd, in ElasticActions actions)
    {
        var state = State.Of(CalcSheet.Silent, shape, actions with { Torque = actions.Torque.Value });
        var (worst, greatest) = (shape.Points[0], -1.0);
        foreach (var point in shape.Points)
        {
            var stress = Equivalent(Normal(CalcSheet.Silent, shape, state, point), Tangential(CalcSheet.Silent, shape, state, point)).Value;
            if (stress > greatest * (1 + 1e-12)) (worst, greatest) = (point, stress);
        }
        if (sheet.IsSilent) return Outcome.Compare(greatest, fyd, Unit.MPa);

        var written = State.Of(sheet, shape, actions);
        if (sheet.IsWritten)
        {
            Survey(sheet, shape, written);
            sheet.Remark(Phrase.Of($"Governing point: {Place(shape, worst)}.", $"Punto più sollecitato: {Place(shape, worst)}."));
        }
        var sigma = sheet.Let(NormalStress, Normal(sheet, shape, written, worst));
        var tau = sheet.Let(ShearStress, Tangential(sheet, shape, written, worst));
        return Outcome.Compare(sheet.Let(EquivalentStress, Equivalent(sigma, tau)), fyd, Unit.MPa);
    }

    private static Term Equivalent(Term sigma, Term tau) => Sqrt(Square(sigma) + 3 * Square(tau));

    // Where the section is symmetric about an axis, the moment about it adds in one mirror image or the other.
    private static Term Normal(CalcSheet sheet, SteelShape shape, in State state, StressPoint point)
    {
        var (y, z) = (sheet.Mm(shape.Symbol(sheet, "#", Axis.Y), point.Y), sheet.Mm(shape.Symbol(sheet, "#", Axis.Z), point.Z));
        var (axial, aboutY, aboutZ) = (state.N / state.A, state.My * z / state.Iy, state.Mz * y / state.Iz);
        var stress = shape.Form switch
        {
            Form.Angle => Abs(axial - aboutY - aboutZ),
            Form.Channel => (state.Mz.Value == 0 ? Size(axial) : Abs(axial - aboutZ)).Plus(Size(aboutY)),
            _ => Size(axial).Plus(Size(aboutY)).Plus(Size(aboutZ)),
        };
        return state.Bimoment.Value == 0 ? stress
            : stress.Plus(state.Bimoment * sheet.Use("ω", point.Omega, Unit.Mm2) / sheet.Use("J_ω", shape.Gross.Iw, Unit.Mm6));
    }

    private static Term Tangential(CalcSheet sheet, SteelShape shape, in State state, StressPoint point)
    {
        var t = sheet.Mm("t", point.T);
        Term Jourawski(Term shear, Axis axis, double moment, double inertia) =>
            shear * sheet.Use(shape.Symbol(sheet, "S_#", axis), moment, Unit.Mm3)
            / (sheet.Use(shape.Symbol(sheet, "J_#", axis), inertia, Unit.Mm4) * t);

        var alongZ = Jourawski(state.Vz, Axis.Y, point.Sy, shape.Axes.Iy);
        var alongY = Jourawski(state.Vy, Axis.Z, point.Sz, shape.Axes.Iz);
        var torsion = shape.Plates.IsHollow
            ? state.Torque / sheet.Use("W_t", shape.Gross.Wt, Unit.Mm3)
            : state.Torque * t / sheet.Use("J_t", shape.Gross.It, Unit.Mm4);
        return alongZ.Plus(alongY).Plus(torsion);
    }

    private static Term Size(Term term) => term.Value < 0 ? Abs(term) : term;

    // The stress diagrams in figures: the normal stress at the two edges, then the worst point of each part.
    private static void Survey(CalcSheet sheet, SteelShape shape, State state)
    {
        if (shape.Plates.IsDoublySymmetric && state.My.Value != 0)
        {
            var axial = state.N / state.A;
            var bending = state.My / sheet.Use("W_y", state.Iy.Value / (shape.Plates.H / 2), Unit.Mm3);
            sheet.Let(TopStress, axial - bending);
            sheet.Let(BottomStress, axial + bending);
        }
        sheet.Remark(
            "Sizes of the stresses at the worst point of each part:", "Tensioni in valore assoluto nel punto peggiore di ogni parte:");
        var stresses = shape.Points
            .Select(point =>
                (point, sigma: Normal(CalcSheet.Silent, shape, state, point), tau: Tangential(CalcSheet.Silent, shape, state, point)))
            .Select(at => (at.point, sigma: at.sigma.Value, tau: at.tau.Value, both: Equivalent(at.sigma, at.tau).Value));
        foreach (var (point, sigma, tau, both) in stresses.GroupBy(at => at.point.Name).Select(part => part.MaxBy(at => at.both)))
        {
            sheet.Remark(Phrase.Of(
                $"· {Place(shape, point)}: σ = {sigma:0.##}, τ = {tau:0.##}, equivalent {both:0.##} MPa.",
                $"· {Place(shape, point)}: σ = {sigma:0.##}; τ = {tau:0.##}; ideale {both:0.##} MPa."));
        }
    }

    private static Phrase Place(SteelShape shape, StressPoint point)
    {
        var (y, z) = (Digits.Kept(Math.Round(point.Y, 1)), Digits.Kept(Math.Round(point.Z, 1)));
        return shape.Form == Form.Angle
            ? Phrase.Of($"{point.Name} (u = {y}; v = {z} mm)")
            : Phrase.Of($"{point.Name} (y = {y}; z = {z} mm)");
    }

    /// <summary>The forces and the properties that resist them. Shears are sizes; the others keep their signs.</summary>
    private readonly record struct State(Term N, Term My, Term Mz, Term Vz, Term Vy, Term Torque, Term Bimoment, Term A, Term Iy, Term Iz)
    {
        public static State Of(CalcSheet sheet, SteelShape shape, in ElasticActions actions)
        {
            var (forces, isEffective) = (actions.Forces, actions.IsEffective && shape.Form != Form.Tube);
            var n = Given(sheet, SignedAxialForce, forces.N);
            var shift = isEffective && forces.N < 0 ? shape.Effective.Shift : default;
            var (my, mz) = (Moment(sheet, shape, Axis.Y, forces.My, n, shift.Z), Moment(sheet, shape, Axis.Z, forces.Mz, n, shift.Y));
            return new(
                n, my, mz,
                Given(sheet, shape.About(sheet, ShearForce, Axis.Z), Math.Abs(forces.Vz)),
                Given(sheet, shape.About(sheet, ShearForce, Axis.Y), Math.Abs(forces.Vy)),
                actions.Torque,
                CombinedActions.LetBimoment(sheet, actions.Bimoment),
                shape.LetArea(sheet, isEffective && forces.N < 0),
                my.Value == 0 ? shape.Axes.Iy : Inertia(sheet, shape, Axis.Y, isEffective),
                mz.Value == 0 ? shape.Axes.Iz : Inertia(sheet, shape, Axis.Z, isEffective));
        }

        private static Term Given(CalcSheet sheet, Notation force, double value) =>
            value == 0 ? sheet.Use(force, 0) : sheet.Let(force, value);

        private static Term Moment(CalcSheet sheet, SteelShape shape, Axis axis, double value, Term force, double shift)
        {
            var moment = Given(sheet, shape.About(sheet, BendingMoment, axis), value);
            return Math.Abs(shift) < 1e-9 ? moment : sheet.Let(
                shape.About(sheet, EffectiveCentroidMoment, axis), moment + force * sheet.Mm("e_N", shift));
        }

        private static Term Inertia(CalcSheet sheet, SteelShape shape, Axis axis, bool isEffective)
        {
            if (!isEffective) return shape.LetInertia(sheet, axis);
            var reach = axis == Axis.Y ? shape.Axes.Iy / shape.WelY : shape.Axes.Iz / shape.WelZ;
            var fibre = sheet.Mm(shape.Symbol(sheet, "#_max", axis == Axis.Y ? Axis.Z : Axis.Y), reach);
            return sheet.Let(shape.About(sheet, EffectiveInertia, axis), shape.LetModulus(sheet, axis, sectionClass: 4) * fibre);
        }
    }
}
