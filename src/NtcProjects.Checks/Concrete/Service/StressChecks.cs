using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Service.ServiceGlossary;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>Service stresses on the cracked section (§4.1.2.2.5).</summary>
internal static class StressChecks
{
    public static readonly CheckKind ConcreteKind = new(
        "rc.stress-concrete", new("service stress of the concrete", "tensione di esercizio del calcestruzzo"),
        "4.1.2.2.5.1", "4.1.2.2.5.1");

    public static readonly CheckKind SteelKind = new(
        "rc.stress-steel", new("service stress of the steel", "tensione di esercizio dell'acciaio"), "4.1.2.2.5.2", "4.1.2.2.5.2");

    private static readonly Phrase NoEquilibrium = new(
        "The cracked section has no bars where these forces need them.",
        "La sezione fessurata non ha barre dove queste sollecitazioni le richiedono.");

    public static CheckResult? Concrete(RcMember member) => member.Subject.Along(
        ConcreteKind, member.Under(LimitState.Characteristic, LimitState.QuasiPermanent),
        (sheet, diagram, in station) => Concrete(sheet, member.SectionOf(diagram), diagram.State, station.Forces),
        member.IsColumn ? null : (diagram, in station) => ConcreteBound(member.SectionOf(diagram), diagram.State, station.Forces));

    public static CheckResult? Steel(RcMember member) => member.Subject.Along(
        SteelKind, member.Under(LimitState.Characteristic),
        (sheet, diagram, in station) => Steel(sheet, member.SectionOf(diagram), station.Forces),
        member.IsColumn ? null : (diagram, in station) => SteelBound(member.SectionOf(diagram), station.Forces));

    /// <summary>Finds the plane of the concrete's stress and writes how; false, with the outcome to give, where there is none.</summary>
    public static bool Solve(CalcSheet sheet, RcSection section, in Forces forces, out LinearField plane, out Outcome otherwise)
    {
        (plane, otherwise) = (default, Outcome.NotApplicable);
        if (forces is { N: 0, My: 0, Mz: 0 }) return false;
        var found = section.Service.Cracked(forces, out plane);
        if (!sheet.IsSilent) WriteSection(sheet, section, forces, found == Found.Yes ? plane : null);
        if (found == Found.Yes) return true;
        var (size, unit) = forces.Moments() == default ? (Math.Abs(forces.N), Unit.KN) : (forces.Moments().Length, Unit.KNm);
        otherwise = found == Found.Nothing
            ? Outcome.NoResistance(size, unit, NoEquilibrium) : Outcome.Unchecked(BendingResistance.NoConvergence);
        return false;
    }

    /// <summary>The size of the concrete's stress at a point, as M·y/I about the neutral axis where that is in sight.</summary>
    public static Term StressAt(CalcSheet sheet, RcSection section, in Forces forces, in LinearField plane, double stress, string distance)
    {
        var slope = plane.Slope.Length;
        if (!sheet.IsWritten || !HasAxis(section, plane)) return stress;
        var moment = forces.Moments().Dot(plane.Slope.Unit) - forces.N * plane.AtCentroid / slope;
        var written = sheet.Use("M_n", moment, Unit.KNm) * sheet.Use(distance, stress / slope, Unit.Mm);
        return new(stress, (written / sheet.Use("I_n", moment / slope, Unit.Mm4)).Formula);
    }

    private static bool HasAxis(RcSection section, in LinearField plane) =>
        Math.Abs(plane.AtCentroid) < 20 * plane.Slope.Length * Math.Max(section.Width, section.Depth);

    private static void WriteSection(CalcSheet sheet, RcSection section, in Forces forces, LinearField? solved)
    {
        if (forces.N != 0) BendingResistance.WriteAxial(sheet, forces.N);
        if (forces.My != 0) sheet.Let(ServiceMomentY, forces.My);
        if (forces.Mz != 0) sheet.Let(ServiceMomentZ, forces.Mz);
        sheet.Let(ModularRatio, section.Ratio);
        if (solved is not { } plane || !HasAxis(section, plane)) return;
        var slope = plane.Slope.Length;
        sheet.Let(ServiceNeutralAxis, (plane.AtCentroid + section.Region.Extent(plane.Slope).Most) / slope);
        if (!sheet.IsWritten) return;
        var inertia = section.Service.Reacting(plane).Square(plane) / (slope * slope);
        sheet.Let(ReactingInertia, inertia);
        sheet.Let(MomentAboutNeutralAxis, inertia * slope);
    }

    private static Outcome Concrete(CalcSheet sheet, RcSection section, LimitState state, in Forces forces)
    {
        if (!Solve(sheet, section, forces, out var plane, out var otherwise)) return otherwise;
        var most = plane.AtCentroid + section.Region.Extent(plane.Slope).Most;
        if (most <= 0) return Outcome.NotApplicable;
        var stress = sheet.Let(ConcreteServiceStress, StressAt(sheet, section, forces, plane, most, "x"));
        return Outcome.Compare(stress, ConcreteLimit(sheet, section, state), Unit.MPa);
    }

    private static double ConcreteBound(RcSection section, LimitState state, in Forces forces) =>
        section.StressScreen.Concrete(forces) / ConcreteLimit(CalcSheet.Silent, section, state).Value;

    private static Term ConcreteLimit(CalcSheet sheet, RcSection section, LimitState state)
    {
        var limit = (state == LimitState.Characteristic ? 0.6 : 0.45) * section.Materials.UseFck(sheet);
        if (section.Materials.Thinness < 1) limit = section.Materials.Thinness * limit;
        return state == LimitState.Characteristic
            ? sheet.Let(CharacteristicConcreteLimit, limit)
            : sheet.Let(QuasiPermanentConcreteLimit, limit);
    }

    private static Outcome Steel(CalcSheet sheet, RcSection section, in Forces forces)
    {
        if (section.Rebars.Length == 0) return Outcome.NotApplicable;
        if (!Solve(sheet, section, forces, out var plane, out var otherwise)) return otherwise;
        var most = 0.0;
        foreach (ref readonly var rebar in section.Rebars.AsSpan()) most = double.MaxNative(most, Math.Abs(plane.At(rebar.At)));
        var stress = sheet.Let(
            BarServiceStress, sheet.Use("n", section.Ratio, Unit.None) * StressAt(sheet, section, forces, plane, most, "y_s"));
        return Outcome.Compare(stress, SteelLimit(sheet, section), Unit.MPa);
    }

    private static double SteelBound(RcSection section, in Forces forces) =>
        section.StressScreen.Steel(forces) / SteelLimit(CalcSheet.Silent, section).Value;

    private static Term SteelLimit(CalcSheet sheet, RcSection section) => sheet.Let(BarStressLimit, 0.8 * section.Materials.UseFyk(sheet));
}
