using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Published examples, converted to kN and m. The tolerances are those of the printed figures.</summary>
public class TextbookTests
{
    private const double Steel = 206842.719e3;

    /// <summary>Kassimali, Structural Analysis, problem 3.35, as quoted in Pynite's tests.</summary>
    [Fact]
    public void A_three_hinged_gable_frame()
    {
        var frame = new Frame(
            [default, X(7.3152), Z(3.6576), new(7.3152, 0, 3.6576), new(3.6576, 0, 7.3152)],
            [Bar(0, 2), Bar(1, 3), Bar(2, 4, HingeAtEnd), Bar(4, 3)],
            [new(0, Pinned), new(1, Pinned)],
            true);
        var solution = frame.Solve(new BarForce(0, 3.6576, X(88.9644323)), Uniform(2, Z(-21.8908544)), Uniform(3, Z(-21.8908544)));
        Within(0.045, new(-38.388, 0, 68.770), solution.Reaction(0).Force);
        Within(0.045, new(-50.576, 0, 157.689), solution.Reaction(1).Force);
    }

    /// <summary>Logan, A First Course in the Finite Element Method, 4th ed., problem 5.30, as quoted in Pynite's tests.</summary>
    [Fact]
    public void A_frame_with_haunched_corners()
    {
        var frame = new Frame(
            [default, Z(9.144), new(4.572, 0, 12.192), new(10.668, 0, 12.192), new(15.24, 0, 9.144), X(15.24)],
            [.. Enumerable.Range(0, 5).Select(i => Section(i, i + 1, Steel, 7741.92, 83246285.1))],
            [new(0, Fixed), new(5, Fixed)],
            true);
        var solution = frame.Solve(new NodeForce(2, Z(-133.446648)), new NodeForce(3, Z(-133.446648)));
        Within(0.052, new(51.989, 0, 133.447), solution.Reaction(0).Force);
        Near(Y(-204.511), solution.Reaction(5).Moment, 1e-3);
        Near(-0.169336, solution.Moved(2).Translation.Z, 1e-3);
        Within(5e-4, Y(0.032), solution.Moved(2).Rotation);
    }

    /// <summary>Logan, 4th ed., example 5.8, as quoted in Pynite's examples.</summary>
    [Fact]
    public void Three_bars_square_to_each_other()
    {
        var frame = new Frame(
            [default, X(-2.54), Y(2.54), Z(-2.54)],
            [.. Enumerable.Range(1, 3).Select(i => Section(i, 0, Steel, 6451.6, 41623142.6) with { GIt = 68947.5729e-9 * 20811571.3 })],
            [new(1, Fixed), new(2, Fixed), new(3, Fixed)]);
        var (u, r) = frame.Solve(new NodeForce(0, Z(-222.411081), X(-112.984829))).Moved(0);
        Assert.All(
            [(1.802892e-6, u.X), (5.97408e-5, u.Y), (-3.556e-4, u.Z), (-3.996e-3, r.X), (1.033e-4, r.Y), (1.78e-5, r.Z)],
            ((double Printed, double Found) pair) => Near(pair.Printed, pair.Found, 5e-3));
    }

    /// <summary>Popov, Engineering Mechanics of Solids, example 2.14, as quoted in the verification files of OpenSees.</summary>
    [Fact]
    public void A_load_hung_from_three_bars()
    {
        var frame = new Frame(
            [new(2.93293936748, 0, -5.08), default, X(2.93293936748), X(5.86587873497)],
            [.. Enumerable.Range(1, 3).Select(i => Section(i, 0, Steel / 10, 6451.6, 1e6) with { Releases = Releases.Truss })],
            [new(1, Pinned), new(2, Pinned), new(3, Pinned)],
            true);
        var solution = frame.Solve(new NodeForce(0, Z(-889.644323)));
        Near(290.222785, solution.Along(0).End.N, 1e-6);
        Near(386.963714, solution.Along(1).End.N, 1e-6);
        Near(-14.7307983e-3, solution.Moved(0).Translation.Z, 1e-6);
    }

    /// <summary>Sennett, Matrix Analysis of Structures, example 3.5, as quoted in pystran's tutorials.</summary>
    [Fact]
    public void A_frame_with_a_heated_beam()
    {
        var frame = new Frame(
            [default, Z(-3.6576), X(2.1336)],
            [Section(0, 1, Steel, 12903.2, 41623142.6), Section(2, 0, Steel, 12903.2, 41623142.6)],
            [new(1, Fixed), new(2, Fixed)],
            true);
        var solution = frame.Solve(new BarStrain(1, 1.17e-5 * 19.4444444, -1.17e-5 * 38.8888889 / 0.254));
        Near(-0.4866767e-3, solution.Moved(0).Translation.X, 1e-3);
        Near(-0.010448e-3, solution.Moved(0).Translation.Z, 1e-3);
        Near(-0.00068165, solution.Moved(0).Rotation.Y, 1e-3);
        Near(-7.606, solution.Along(1).Start.Vz, 1e-2);
        Near(20.789, solution.Along(1).Start.My, 1e-2);
        Near(4.539, solution.Along(1).End.My, 1e-2);
    }

    /// <summary>Sennett, section 3.8, as quoted in pystran's tutorials.</summary>
    [Fact]
    public void Two_spans_whose_middle_support_settles()
    {
        var frame = new Frame(
            [default, X(3.048), X(6.096)],
            [Section(0, 1, 19994.7962e3, 645.16, 416231.426), Section(1, 2, 19994.7962e3, 645.16, 416231.426)],
            [new(0, Fixed), new(1, Roller), new(2, Roller)],
            true);
        var solution = frame.Solve(new SupportMovement(1, Z(-0.00635)));
        Near(0.0175963, solution.Along(0).Start.Vz, 1e-3);
        Near(-0.029255, solution.Along(0).Start.My, 1e-3);
        Near(0.0243792, solution.Along(1).Start.My, 1e-3);
    }

    /// <summary>Weaver, Computer Programs for Structural Analysis, p. 146, problem 8, as quoted in pystran's tutorials.</summary>
    [Fact]
    public void A_space_frame_with_a_raking_leg()
    {
        var frame = new Frame(
            [Z(3.048), new(6.096, 0, 3.048), default, new(9.144, -3.048, 0)],
            [Leg(0, 1), Leg(2, 0), Leg(1, 3)],
            [new(2, Fixed), new(3, Fixed)]);
        var solution = frame.Solve(new NodeForce(0, X(8.89644323)), new NodeForce(1, Z(-4.44822162), Y(13.5581795)));
        Near(new(5.639308e-3, 17.820894e-3, -12.222226e-3), solution.Moved(1).Translation, 1e-4);
        Within(2e-5, new(-0.00255, 0.00213, 0.00217), solution.Moved(0).Rotation);
        Near(new(-4.91128, -0.96664, -1.92261), solution.Reaction(2).Force, 1e-3);
        Near(new(5.51196, -10.86033, -2.03068), solution.Reaction(2).Moment, 1e-3);
        Near(new(13.90617, 1.32418, 5.33808), solution.Reaction(3).Moment, 1e-3);

        static FrameBar Leg(int start, int end) =>
            Section(start, end, Steel, 7096.76, 23308959.8) with { GIt = 82737.0875e-9 * 34547208.3 };
    }

    /// <summary>From E in kN/m², A in mm² and I in mm⁴.</summary>
    private static FrameBar Section(int start, int end, double e, double area, double inertia) =>
        new(start, end, e * area * 1e-6, e * inertia * 1e-12, e * inertia * 1e-12, GIt);
}
