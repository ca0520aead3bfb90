using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Critical loads, against the closed forms of elastic stability.</summary>
public class BucklingTests
{
    private const double L = 5, Euler = Math.PI * Math.PI * EI / (L * L);
    private const Freedoms Slider = Freedoms.Uz | Freedoms.Ry;

    private static readonly NodeForce Thrust = new(1, X(-1));

    [Theory]
    [InlineData(Pinned, Roller, 1)]
    [InlineData(Fixed, Freedoms.None, 2)]
    [InlineData(Fixed, Roller, 0.699156)]
    [InlineData(Fixed, Slider, 0.5)]
    [InlineData(Fixed, Freedoms.Ry, 1)]
    public void One_bar_buckles_at_Eulers_load(Freedoms start, Freedoms end, double length) =>
        Near(Euler / (length * length), Beam(L, start, end).Critical(Thrust)!.Factor, 2e-5);

    [Fact]
    public void A_truss_bar_buckles_as_a_sine_between_nodes_that_do_not_move()
    {
        var mode = Beam(L, Pinned, Roller, Releases.Truss).Critical(Thrust)!;

        Near(Euler, mode.Factor, 2e-5);
        Near(Math.Sin(Math.PI / 5), mode.Shape.Along(0).At(Quantity.Dz, L / 5) / mode.Shape.Along(0).At(Quantity.Dz, L / 2), 1e-3);
    }

    [Fact]
    public void A_pulled_bar_has_no_critical_load() => Assert.Null(Beam(L, Fixed, Freedoms.None).Critical(Thrust.Times(-1)));

    [Fact]
    public void A_mast_buckles_under_its_own_weight_at_Greenhills_load() =>
        Near(7.83735 * EI / (L * L * L), Beam(L, Fixed, Freedoms.None).Critical(Uniform(0, X(-1)))!.Factor, 2e-5);

    [Fact]
    public void Shear_lowers_the_load_as_Engesser_has_it()
    {
        var column = Beam(L, Pinned, Roller) with { Bars = [Bar(0, 1) with { Details = new(ShearZ: 1 / 2e4) }] };

        Near(Euler / (1 + Euler / 2e4), column.Critical(Thrust)!.Factor, 2e-5);
    }

    [Fact]
    public void A_skew_section_buckles_about_its_weakest_axis()
    {
        var column = Beam(L, Fixed, Freedoms.None, isPlane: false) with { Bars = [Bar(0, 1) with { EIyz = 0.6 * EI, Roll = 0.3 }] };

        Near(0.4 * Euler / 4, column.Critical(Thrust)!.Factor, 2e-5);
    }

    [Fact]
    public void A_cantilever_on_a_semi_rigid_joint_buckles_where_kL_tan_kL_is_cL_over_EI()
    {
        var joint = new EndCompliance(default, Y(L / EI));
        var column = Beam(L, Fixed, Freedoms.None) with { Bars = [Bar(0, 1) with { Details = new(Start: joint) }] };

        Near(0.8603336 * 0.8603336 * EI / (L * L), column.Critical(Thrust)!.Factor, 2e-5);
    }

    [Fact]
    public void Taut_threads_do_not_hide_the_strut_that_buckles()
    {
        const int Threads = 30;
        var threads = Enumerable.Range(1, Threads).ToList();
        var frame = new Frame(
            [.. Enumerable.Range(0, Threads + 1).SelectMany(i => new[] { Z(i), Z(i) + X(L) })],
            [Bar(0, 1), .. threads.Select(i => Bar(2 * i, 2 * i + 1) with { EIy = 1e-2 * i * i })],
            [.. Enumerable.Range(0, Threads + 1).SelectMany(i => new FrameSupport[] { new(2 * i, Pinned), new(2 * i + 1, Roller) })],
            true);

        Near(Euler, frame.Critical([Thrust, .. threads.Select(i => new NodeForce(2 * i + 1, X(1)))])!.Factor, 2e-5);
    }

    [Fact]
    public void A_cut_changes_no_critical_load_and_second_order_ends_there() => RandomFrames.Check(25, random =>
    {
        var frame = RandomFrames.Stable(random).WithDetails(random);
        FrameLoad[] loads = [.. frame.Nodes.Select((_, node) => new NodeForce(node, random.Vector(20)))];
        if (frame.Critical(loads) is not { Factor: var factor }) return;
        bool Stands(double share) =>
            frame.Factorised().Changed(null, new(frame.AxialForces(loads, share * factor)), cancellation: Token).Succeeded;

        Near(factor, frame.Cut(0.45).Critical(loads)!.Factor, 2e-4);
        Assert.Equal((true, false), (Stands(0.999), Stands(1.001)));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Sway_takes_in_a_cantilever_but_not_a_strut_between_held_nodes(int pieces)
    {
        double? Sway(Freedoms last)
        {
            var frame = Chain(X(L), pieces, Fixed, last) with { IsPlane = true };
            var bay = new Bay([.. Enumerable.Range(0, pieces + 1)], [.. Enumerable.Range(0, pieces)], [.. Enumerable.Repeat(Z(1), pieces)]);
            var forces = frame.AxialForces([new NodeForce(pieces, X(-Euler))]);
            return Buckling.LowestSway(frame.Factorised(), new(forces, [bay]), 10, cancellation: Token)?.Factor;
        }

        Near(0.25, Sway(Freedoms.None)!.Value, 2e-3);
        Assert.Null(Sway(Roller));
    }
}
