using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;

namespace NtcProjects.Checks.Steel.Stability;

/// <param name="Twist">Between restraints against twisting, for torsional buckling.</param>
internal sealed record BucklingLengths(BucklingLength Y, BucklingLength Z, BucklingLength Lt, BucklingLength Twist)
{
    public bool IsHeld => Y.IsHeld && Z.IsHeld && Lt.IsHeld;

    /// <summary>The modes act together over the shortest of their extents, so the greatest forces there are taken together.</summary>
    public BucklingLength Shortest { get; } =
        ((BucklingLength[])[Y, Z, Lt]).MinBy(length => length.IsHeld ? double.PositiveInfinity : length.Unbraced?.OwnSection.Length ?? 0);

    /// <summary>The ends twist as far as the model lets them, and are no forks.</summary>
    public bool EndsTwist { get; init; }

    public BucklingLength About(Axis axis) => axis == Axis.Y ? Y : Z;

    public static BucklingLengths Of(Subject subject, SteelShape shape) => Of(
        shape,
        BucklingLength.Of(subject, subject.Buckling?.Ly, frame => frame.AboutY),
        BucklingLength.Of(subject, subject.Buckling?.Lz, frame => frame.AboutZ),
        BucklingLength.Of(subject, subject.Buckling?.Lt, frame => frame.LateralTorsional));

    /// <summary>
    /// What the element may well have instead; null where there is no doubt. Given forces with only one of lz and lt may need the
    /// other, as long. A beam's ends may twist as they do in the model.
    /// </summary>
    public BucklingLengths? Doubted(SteelShape shape) => (Z, Lt) switch
    {
        ({ Unbraced: null, IsHeld: false, IsGiven: true }, { IsGiven: false }) => Of(shape, Y, Z, Z with { IsGiven = false }),
        ({ IsGiven: false }, { Unbraced: null, IsHeld: false }) => Of(shape, Y, Lt with { IsGiven = false }, Lt),
        (_, { IsGiven: false, Unbraced.Twist.Flexibility: var flexibility })
            when flexibility * shape.Grade.G * shape.Gross.It > 0.002 * Lt.Value => this with { EndsTwist = true },
        _ => null,
    };

    private static BucklingLengths Of(SteelShape shape, BucklingLength y, BucklingLength z, BucklingLength lateral)
    {
        // A restraint along y or z alone holds neither of an angle's principal axes.
        if (shape.Form == Form.Angle) y = z = y.Value >= z.Value ? y : z;
        return new(y, z, lateral, lateral is { IsHeld: true, IsGiven: false } ? z : lateral);
    }
}
