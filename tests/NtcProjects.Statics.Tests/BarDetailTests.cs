using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Shear deformation, rigid ends and joint springs, against closed forms.</summary>
public class BarDetailTests
{
    private const double L = 6, Q = 20;

    private static Frame Detailed(Freedoms start, Freedoms end, BarDetails details) =>
        Beam(L, start, end, isPlane: false) with { Bars = [Bar(0, 1) with { Details = details }] };

    [Fact]
    public void A_built_in_beam_with_rigid_ends_works_as_its_clear_span()
    {
        const double A = 0.5, Clear = L - 2 * A;
        var beam = Detailed(Fixed, Fixed, new(A, A)).Solve(Uniform(0, Z(-Q))).Along(0);

        Near(-Q * (A * A / 2 + Clear * A / 2 + Clear * Clear / 12), beam.Start.My);
        Near(Q * Clear * Clear / 24, beam.Extremes(Quantity.My).Max.Value);
        Near(-Q * Math.Pow(Clear, 4) / (384 * EI), beam.At(Quantity.Dz, L / 2));
        Near(0, beam.At(Quantity.Dz, A));
    }

    [Fact]
    public void Rigid_ends_still_stretch_and_twist()
    {
        var tip = Detailed(Fixed, Freedoms.None, new(0.5, 1)).Solve(new NodeForce(1, new(100, 0, -10), X(5))).Moved(1);

        Near(100 * L / EA, tip.Translation.X);
        Near(5 * L / GIt, tip.Rotation.X);
        Near(-10 * (Math.Pow(5.5, 3) - 1) / (3 * EI), tip.Translation.Z);
    }

    [Fact]
    public void Semi_rigid_joints_take_part_of_the_fixed_end_moment()
    {
        const double Stiffness = 8000, Moment = Q * L * L / 12 / (1 + 2 * EI / (Stiffness * L));
        var joint = new EndCompliance(default, Y(1 / Stiffness));
        var beam = Detailed(Fixed, Fixed, new(Start: joint, End: joint)).Solve(Uniform(0, Z(-Q))).Along(0);

        Near(-Moment, beam.Start.My);
        Near(-Moment, beam.End.My);
        Near(-5 * Q * Math.Pow(L, 4) / (384 * EI) + Moment * L * L / (8 * EI), beam.At(Quantity.Dz, L / 2));
    }

    [Fact]
    public void Springs_along_the_axes_add_their_own_movement()
    {
        var details = new BarDetails(Start: new(new(1e-3, 2e-3, 3e-3), X(0.1)), End: new(new(4e-3, 5e-3, 6e-3), X(0.2)));
        var solution = Detailed(Fixed, Freedoms.None, details).Solve(new NodeForce(1, new(1, 1, 1), X(1)));
        const double Bending = L * L * L / (3 * EI);

        Near(new(5e-3 + L / EA, 7e-3 + Bending, 9e-3 + Bending), solution.Moved(1).Translation);
        Near(0.3 + L / GIt, solution.Moved(1).Rotation.X);
        Near(3e-3, solution.Along(0).At(Quantity.Dz, 0));
        Near(2e-3 + Bending, solution.Along(0).At(Quantity.Dy, L));
    }

    [Fact]
    public void Shear_softens_a_propped_cantilever()
    {
        // The prop undoes the tip's deflection: R·(L³/3EI + L/GA) = q·L⁴/8EI + q·L²/2GA.
        const double GA = 5e3, Prop = (Q * L * L * L * L / (8 * EI) + Q * L * L / (2 * GA)) / (L * L * L / (3 * EI) + L / GA);

        Near(Prop, Detailed(Fixed, Roller, new(ShearZ: 1 / GA)).Solve(Uniform(0, Z(-Q))).Reaction(1).Force.Z);
        Near(
            -5 * Q * Math.Pow(L, 4) / (384 * EI) - Q * L * L / (8 * GA),
            Detailed(Pinned, Pinned, new(ShearY: 1 / GA)).Solve(Uniform(0, Y(-Q))).Along(0).At(Quantity.Dy, L / 2));
    }

    [Fact]
    public void A_load_on_a_bar_acts_as_it_does_on_a_node_put_there() => RandomFrames.Check(60, random =>
    {
        var frame = RandomFrames.Stable(random).WithDetails(random);
        var (share, force, couple, q) = (random.Between(0.35, 0.65), random.Vector(20), random.Vector(20), random.Vector(9));
        var (cut, last, length) = (frame.Cut(share), frame.Bars.Length, frame.Length(0));
        var whole = frame.Solve(new BarForce(0, share * length, force, couple), Uniform(0, q), new BarStrain(0, 1e-4, 1e-3, 2e-3));
        var parts = cut.Solve(
            new NodeForce(frame.Nodes.Length, force, couple), Uniform(0, q), Uniform(last, q), new BarStrain(0, 1e-4, 1e-3, 2e-3),
            new BarStrain(last, 1e-4, 1e-3, 2e-3));
        var (along, x) = (whole.Along(0), share * length);
        var moved = new Vec3(along.At(Quantity.Dx, x), along.At(Quantity.Dy, x), along.At(Quantity.Dz, x));

        Near(parts.Reaction(0).Moment, whole.Reaction(0).Moment, 1e-7);
        Near(parts.Moved(frame.Nodes.Length).Translation, frame.Axes(0).ToGlobal(moved), 1e-7);
    });
}
