using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Beam-columns, against the closed forms of EI·w⁗ − N·w″ = q.</summary>
public class SecondOrderTests
{
    private const double L = 5, Q = 2, Euler = Math.PI * Math.PI * EI / (L * L);

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.6)]
    [InlineData(0.95)]
    public void A_pinned_strut_amplifies_its_moment_by_the_secant(double share)
    {
        var k = Math.Sqrt(share * Euler / EI);
        var bar = Beam(L, Pinned, Roller, Hinges).SolveSecond(new NodeForce(1, X(-share * Euler)), Uniform(0, Z(-Q))).Along(0);
        var moment = Q / (k * k) * (1 / Math.Cos(k * L / 2) - 1);

        Near(moment, bar.Extremes(Quantity.My).Max.Value, 1e-4);
        Near(-(moment - Q * L * L / 8) / (share * Euler), bar.Extremes(Quantity.Dz).Min.Value, 1e-4);
        Near(Q * L / 2, bar.Start.Vz);
        Near(0, bar.End.My);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(30)]
    [InlineData(400)]
    public void A_built_in_tie_sheds_its_moments(double kl)
    {
        var k = kl / L;
        var frame = Beam(L, Fixed, Freedoms.Uz | Freedoms.Ry);
        var bar = frame.SolveSecond(new NodeForce(1, X(k * k * EI)), Uniform(0, Z(-Q))).Along(0);

        Near(-Q / (k * k) * (kl / 2 / Math.Tanh(kl / 2) - 1), bar.Start.My, 3e-3);
        Near(-Q / (k * k * EI) * (L * L / 8 - L / (2 * k) * Math.Tanh(kl / 4)), bar.At(Quantity.Dz, L / 2), 1e-4);
    }

    [Fact]
    public void With_shear_the_axial_force_acts_on_the_slope_of_the_axis()
    {
        // Engesser: k² = P/(EI·(1 − P/GA)), and M = (q·EI/P)·(sec(kL/2) − 1).
        const double P = 0.3 * Euler, GA = 1e4;
        var frame = Beam(L, Pinned, Roller) with { Bars = [Bar(0, 1) with { Details = new(ShearZ: 1 / GA) }] };
        var bar = frame.SolveSecond(new NodeForce(1, X(-P)), Uniform(0, Z(-Q))).Along(0);

        Near(Q * EI / P * (1 / Math.Cos(Math.Sqrt(P / (EI * (1 - P / GA))) * L / 2) - 1), bar.At(Quantity.My, L / 2), 2e-4);
    }

    [Fact]
    public void Every_section_is_in_equilibrium_on_the_deformed_shape() => RandomFrames.Check(25, random =>
    {
        var frame = RandomFrames.Stable(random).WithDetails(random);
        FrameLoad[] loads = [.. frame.Nodes.Select((_, node) => new NodeForce(node, random.Vector(20)))];
        var forces = frame.AxialForces(loads, 0.7 * frame.Critical(loads)?.Factor ?? 1);
        var solution = frame.SolveUnder(new(forces), loads);
        var scale = frame.Bars.Select((_, bar) => Math.Abs(solution.Along(bar).Extremes(Quantity.My).Largest.Value)).Max();
        for (var index = 0; index < frame.Bars.Length; index++)
        {
            var (bar, x, n) = (solution.Along(index), random.Between(0, frame.Length(index)), forces[index]!.Mean);
            double Lever(Quantity along) => bar.At(along, x) - bar.At(along, 0);

            Assert.Equal(bar.Start.My + bar.Start.Vz * x + n * Lever(Quantity.Dz), bar.At(Quantity.My, x), 1e-3 * scale);
            Assert.Equal(bar.Start.Mz + bar.Start.Vy * x + n * Lever(Quantity.Dy), bar.At(Quantity.Mz, x), 1e-3 * scale);
        }

        var cut = frame.Cut(0.45);
        var again = cut.SolveUnder(new(cut.AxialForces(loads, 0.7 * frame.Critical(loads)?.Factor ?? 1)), loads);
        Near(solution.Reaction(0).Moment, again.Reaction(0).Moment, 1e-3);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Sway_amplifies_the_end_moment_and_leaves_a_straight_line_between_the_ends(int pieces)
    {
        const double P = 0.15 * Euler;
        var frame = Chain(X(L), pieces, Fixed, Freedoms.None) with { IsPlane = true };
        // Every other piece runs backward.
        frame = frame with { Bars = [.. frame.Bars.Select((bar, i) => i % 2 == 0 ? bar : Bar(bar.End, bar.Start))] };
        var bay = new Bay([.. Enumerable.Range(0, pieces + 1)], [.. Enumerable.Range(0, pieces)], [.. Enumerable.Repeat(Z(1), pieces)]);
        FrameLoad[] loads = [new NodeForce(pieces, new(-P, 0, 1))];
        var solution = frame.SolveUnder(new(frame.AxialForces(loads), [bay]), loads);
        var k = Math.Sqrt(P / EI);

        for (var i = 0; i < pieces; i++)
            Near(Math.Tan(k * L) / k * (1 - (i + 0.5) / pieces), solution.Along(i).At(Quantity.My, L / pieces / 2), 5e-4);
    }
}
