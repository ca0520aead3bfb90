using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Steel;

/// <summary>The worst of one combination along a member, as sizes and in the principal axes. N and mm.</summary>
/// <param name="Bimoment">An upper bound, were the warping restrained: the analysis itself knows only uniform torsion.</param>
/// <param name="Twist">An upper bound on the angle between the supports and any section, in radians.</param>
internal readonly record struct PeakForces(
    double Compression, double CompressionAt, double My, double MyAt, double Mz, double MzAt, double Bimoment, double Twist)
{
    /// <summary>All in one section, for its class; the moment about z is the one that compresses a channel's web.</summary>
    public Forces Together => new(N: -Compression, My: My, Mz: -Mz);

    public static PeakForces Of(SteelElement element, Diagram diagram)
    {
        double n = 0, nAt = 0, my = 0, myAt = 0, mz = 0, mzAt = 0;
        foreach (ref readonly var station in diagram.Stations)
        {
            var forces = element.Shape.Axes.Turn(station.Forces);
            if (-forces.N > n) (n, nAt) = (-forces.N, station.X);
            if (Math.Abs(forces.My) > my) (my, myAt) = (Math.Abs(forces.My), station.X);
            if (Math.Abs(forces.Mz) > mz) (mz, mzAt) = (Math.Abs(forces.Mz), station.X);
        }
        var (bimoment, twist) = element.IsTwisted && !element.Shape.Plates.IsHollow ? Torsion(element, diagram.Stations) : default;
        return new(n, nAt, my, myAt, mz, mzAt, bimoment, twist);
    }

    public static Forces Greatest(IReadOnlyList<Diagram> diagrams)
    {
        double n = 0, vy = 0, vz = 0, t = 0, my = 0, mz = 0;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                var f = station.Forces;
                (n, vy, vz) = (Math.Max(n, Math.Abs(f.N)), Math.Max(vy, Math.Abs(f.Vy)), Math.Max(vz, Math.Abs(f.Vz)));
                (t, my, mz) = (Math.Max(t, Math.Abs(f.T)), Math.Max(my, Math.Abs(f.My)), Math.Max(mz, Math.Abs(f.Mz)));
            }
        }
        return new(n, vy, vz, t, my, mz);
    }

    // With a = √(E·Iw / G·It), a torque T into a restrained end gives B = T·a·tanh(L/a). Between forks, a step ΔT gives at most ΔT·a/2
    // and a spread torque m gives at most m·a²: that is how loads off the shear centre count, on a span that is one member.
    private static (double Bimoment, double Twist) Torsion(SteelElement element, ReadOnlySpan<Station> stations)
    {
        var (subject, shape) = (element.Subject, element.Shape);
        double analysed = 0, eccentric = 0, spread = 0, steps = 0, integral = 0;
        for (var i = 0; i < stations.Length; i++)
        {
            var (here, before) = (stations[i].Forces, stations[Math.Max(i - 1, 0)].Forces);
            var length = stations[i].X - stations[Math.Max(i - 1, 0)].X;
            analysed = Math.Max(analysed, Math.Abs(here.T));
            eccentric = Math.Max(eccentric, element.Torque(here with { T = 0 }));
            var change = element.Torque(new(Vy: here.Vy - before.Vy, Vz: here.Vz - before.Vz));
            if (length > 0) spread = Math.Max(spread, change / length);
            else steps += change;
            integral += (element.Torque(here) + element.Torque(before)) / 2 * length;
        }
        var (a, span) = (shape.WarpingLength, subject.Unbraced?.Length ?? subject.Length);
        var reach = span is { } between && a > 0 ? a * Math.Tanh(between / a) : a;
        var (isCantilever, isWhole) = (subject.Unbraced?.IsCantilever ?? false, !(span > subject.Length * (1 + 1e-6)));
        var fromLoads = isCantilever || !isWhole ? eccentric * reach : Math.Min(eccentric * reach, spread * a * a + steps * a / 2);
        var twist = element.CanTwist
            ? integral / (shape.Grade.G * shape.Gross.It) * (span / subject.Length ?? 1) * (isCantilever ? 1 : 0.5)
            : 0;
        return (analysed * reach + fromLoads, twist);
    }
}
