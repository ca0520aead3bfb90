using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Concrete.Ultimate.SecondOrderGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>A compressed member's slenderness against the limit below which second-order effects are neglected, §4.1.2.3.9.2.</summary>
internal static class Slenderness
{
    public static Outcome Check(CalcSheet sheet, RcMember member, Diagram diagram, BendingPlane plane) =>
        Compression(member, diagram, plane) is > 0 and var compression && !member.LengthIn(plane).IsHeld
            ? Outcome.Compare(
                Lambda(sheet, member, plane), Limit(sheet, member, compression, EndRatio(member, diagram, compression, plane)), Unit.None)
            : Outcome.NotApplicable;

    /// <summary>The greatest over the extent that buckles in that plane.</summary>
    public static double Compression(RcMember member, Diagram diagram, BendingPlane plane)
    {
        var most = 0.0;
        foreach (ref readonly var station in member.LengthIn(plane).OwnPart(diagram).Stations)
            most = double.MaxNative(most, -station.Forces.N);
        return most;
    }

    /// <summary>An unsymmetrical section may buckle about its weakest principal axis, whichever way it is held.</summary>
    public static Term Inertia(CalcSheet sheet, RcMember member, BendingPlane plane)
    {
        var whole = member.Section.Region.Whole;
        var least = (whole.YY + whole.ZZ) / 2 - new Vec((whole.YY - whole.ZZ) / 2, whole.YZ).Length;
        return sheet.Use("I_c", whole.YZ == 0 ? whole.Along(plane) : least, Unit.Mm4);
    }

    public static Term Lambda(CalcSheet sheet, RcMember member, BendingPlane plane)
    {
        var length = member.LengthIn(plane).Let(sheet, "l_0", "l0");
        var radius = sheet.Let(
            plane == BendingPlane.Z ? GyrationRadiusY : GyrationRadiusZ,
            Term.Sqrt(Inertia(sheet, member, plane) / sheet.Use("A_c", member.Section.Area, Unit.Mm2)));
        return sheet.Let(MemberSlenderness, length / radius);
    }

    public static Term Limit(CalcSheet sheet, RcMember member, double compression, double endRatio)
    {
        var section = member.Section;
        var squash = sheet.Use("A_c", section.Area, Unit.Mm2) * section.Materials.WriteFcd(sheet);
        var nu = sheet.Let(RelativeCompression, sheet.Use("N_Ed", compression, Unit.KN) / squash);
        var factor = !member.Rules.SlendernessByEndMoments ? 25
            : 15.4 * sheet.Let(EndMomentFactor, 1.7 - sheet.Use("r_m", endRatio, Unit.None));
        return sheet.Let(SlendernessLimit, factor / Term.Sqrt(nu));
    }

    // M01/M02. It is 1 where the member may sway, is loaded along its length, or owes its moments to imperfections.
    private static double EndRatio(RcMember member, Diagram diagram, double compression, BendingPlane plane)
    {
        var length = member.LengthIn(plane);
        if (!member.Rules.SlendernessByEndMoments || length is not { Unbraced.Free: FreeEnd.None, Shape: not BucklingShape.Sway }) return 1;
        var stations = length.Between(diagram).Stations;
        var (start, end) = (stations[0].Forces.Moment(plane), stations[^1].Forces.Moment(plane));
        var (greater, from, span) = (Math.Max(Math.Abs(start), Math.Abs(end)), stations[0].X, stations[^1].X - stations[0].X);
        if (greater <= compression * ColumnChecks.LeastEccentricity(CalcSheet.Silent, member, plane).Value) return 1;
        foreach (ref readonly var station in stations)
        {
            if (Math.Abs(station.Forces.Moment(plane) - double.Lerp(start, end, (station.X - from) / span)) > 0.02 * greater) return 1;
        }
        return start * end / (greater * greater);
    }
}
