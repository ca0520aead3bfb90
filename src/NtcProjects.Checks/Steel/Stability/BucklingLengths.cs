using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>A buckling length in mm; zero where the member is held, or where given forces come with none.</summary>
internal readonly record struct BucklingLength(double Value, bool IsGiven)
{
    public bool IsHeld => Value == 0;

    public Term Let(CalcSheet sheet, string symbol, string? key = null) =>
        sheet.Let((IsGiven ? IsHeld ? HeldThroughout : GivenLength : IsHeld ? NoLength : OwnLength).As(sheet, symbol), Value, key);
}

/// <param name="Twist">Between restraints against twisting, for torsional buckling.</param>
/// <param name="IsPrudent">These are the lengths that the member's supports suggest, not the file's defaults.</param>
internal sealed record BucklingLengths(BucklingLength Y, BucklingLength Z, BucklingLength Lt, BucklingLength Twist, bool IsPrudent = false)
{
    public bool IsHeld => Y.IsHeld && Z.IsHeld && Lt.IsHeld;

    public BucklingLength About(Axis axis) => axis == Axis.Y ? Y : Z;

    public static BucklingLengths Of(Subject subject, SteelShape shape)
    {
        var own = subject.Length ?? 0;
        return Of(subject, shape, own, own, own);
    }

    /// <summary>
    /// A default length is too short for a cantilever, for one of several members in an unbraced run, and for given forces that have
    /// only one of lz and lt. These are what such an element may well need; null where the defaults are no shorter.
    /// </summary>
    public static BucklingLengths? Prudent(Subject subject, SteelShape shape)
    {
        if (subject is { Length: null, Buckling: { Lz: > 0 and var lz, Lt: null } }) return Of(subject, shape, 0, 0, lz * 1e3);
        if (subject is { Length: null, Buckling: { Lt: > 0 and var lt, Lz: null } }) return Of(subject, shape, 0, lt * 1e3, 0);
        if (subject is not { Length: { } own, Unbraced: { } span } || (!span.IsCantilever && span.Length <= own * (1 + 1e-6))) return null;
        // What holds a plane frame's nodes out of its plane is not in the model.
        double Run(bool isOutOfPlane) => isOutOfPlane ? own : span.Length;
        var lengths = span.IsCantilever
            ? Of(subject, shape, 2 * span.Length, 2 * span.Length, span.Length)
            : Of(subject, shape, Run(subject.LeavesPlaneAboutY), Run(subject.LeavesPlaneAboutZ), Run(subject.InPlaneFrame));
        return lengths is { Y.IsGiven: true, Z.IsGiven: true, Lt.IsGiven: true } ? null : lengths with { IsPrudent = true };
    }

    private static BucklingLengths Of(Subject subject, SteelShape shape, double ly, double lz, double lt)
    {
        static BucklingLength Chosen(double? given, double otherwise) =>
            given is { } metres ? new(metres * 1e3, true) : new(otherwise, false);

        var (y, z, lateral) = (Chosen(subject.Buckling?.Ly, ly), Chosen(subject.Buckling?.Lz, lz), Chosen(subject.Buckling?.Lt, lt));
        // A restraint along y or z alone holds neither of an angle's principal axes.
        if (shape.Form == Form.Angle) y = z = y.Value >= z.Value ? y : z;
        return new(y, z, lateral, lateral is { IsHeld: true, IsGiven: false } ? z : lateral);
    }
}
