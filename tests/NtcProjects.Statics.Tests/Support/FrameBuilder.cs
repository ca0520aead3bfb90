namespace NtcProjects.Statics.Tests;

/// <summary>Short ways to draw and solve a frame.</summary>
internal static class FrameBuilder
{
    public const double EA = 2e6, EI = 2e4, GIt = 80;
    public const Freedoms Fixed = Freedoms.All, Pinned = Freedoms.Translations, Roller = Freedoms.Uz;

    public static Releases HingeAtEnd => new(Freedoms.None, Freedoms.Ry);

    public static Releases Hinges => new(Freedoms.Ry, Freedoms.Ry);

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Vec3 X(double value) => new(value, 0, 0);

    public static Vec3 Y(double value) => new(0, value, 0);

    public static Vec3 Z(double value) => new(0, 0, value);

    public static FrameBar Bar(int start, int end, Releases releases = default) => new(start, end, EA, EI, EI, GIt, 0, releases);

    public static FrameBar Stiffer(this FrameBar bar, double factor) =>
        bar with { EA = factor * bar.EA, EIy = factor * bar.EIy, EIz = factor * bar.EIz, GIt = factor * bar.GIt };

    public static BarLineLoad Uniform(int bar, Vec3 q, LoadBasis basis = LoadBasis.Global) => new(bar, q, q, Basis: basis);

    /// <summary>One bar along X.</summary>
    public static Frame Beam(double length, Freedoms start, Freedoms end, Releases releases = default, bool isPlane = true) =>
        new([default, X(length)], [Bar(0, 1, releases)], [new(0, start), new(1, end)], isPlane);

    /// <summary>A straight line of equal bars from the origin.</summary>
    public static Frame Chain(Vec3 end, int pieces, Freedoms first, Freedoms last) => new(
        [.. Enumerable.Range(0, pieces + 1).Select(i => (double)i / pieces * end)],
        [.. Enumerable.Range(0, pieces).Select(i => Bar(i, i + 1))],
        [new(0, first), new(pieces, last)]);

    /// <summary>A simply supported plane truss of 2 m bays, 1 m deep; its nodes zigzag between the chords.</summary>
    public static Frame Warren(int bays, Releases releases) => new(
        [.. Enumerable.Range(0, 2 * bays + 1).Select(i => new Vec3(i, 0, i % 2))],
        [Bar(0, 1, releases), .. Enumerable.Range(2, 2 * bays - 1)
            .SelectMany(i => new[] { Bar(i - 1, i, releases), Bar(i - 2, i, releases) })],
        [new(0, Pinned), new(2 * bays, Roller)],
        true);

    /// <summary>A cube of bays, 5 × 5 × 3.2 m each, on fixed bases; its nodes are numbered along X, then Y, then Z.</summary>
    public static Frame Building(int bays)
    {
        var (n, bars) = (bays + 1, new List<FrameBar>());
        for (var node = n * n; node < n * n * n; node++)
        {
            bars.Add(Bar(node - n * n, node));
            if (node % n > 0) bars.Add(Bar(node - 1, node));
            if (node / n % n > 0) bars.Add(Bar(node - n, node));
        }

        return new(
            [.. Enumerable.Range(0, n * n * n).Select(node => new Vec3(5 * (node % n), 5 * (node / n % n), 3.2 * (node / (n * n))))],
            [.. bars],
            [.. Enumerable.Range(0, n * n).Select(node => new FrameSupport(node, Fixed))]);
    }

    /// <summary>Axes that lie along no global direction.</summary>
    public static Triad Skew { get; } = Triad.OfBar(default, new(3, 1.7, 1.1), 0.4);

    public static Frame Skewed(this Frame frame) => frame with { Nodes = [.. frame.Nodes.Select(Skew.ToGlobal)] };

    public static StaticsOutcome<FrameSolution> Attempt(this Frame frame, params FrameLoad[][] cases)
    {
        var factorised = FactorisedFrame.Of(frame, cancellation: Token);
        return factorised.Succeeded ? factorised.Value.Solve(cases, cancellation: Token) : new(factorised.Failure);
    }

    public static FrameSolution SolveAll(this Frame frame, params FrameLoad[][] cases)
    {
        var outcome = frame.Attempt(cases);
        Assert.True(outcome.Succeeded, outcome.Failure?.ToString());
        return outcome.Value;
    }

    public static FrameSolution Solve(this Frame frame, params FrameLoad[] loads) => frame.SolveAll([loads]);

    public static StaticsFailure Refusal(this Frame frame, params FrameLoad[] loads)
    {
        var outcome = frame.Attempt([loads]);
        Assert.False(outcome.Succeeded);
        Assert.Null(outcome.Value);
        return outcome.Failure;
    }

    public static Wrench Reaction(this FrameSolution solution, int node) => solution.Reactions(0)[node];

    public static Movement Moved(this FrameSolution solution, int node) => solution.Displacements(0)[node];

    public static BarResponse Along(this FrameSolution solution, int bar) => solution.Bar(bar).Case(0);

    /// <summary>Within a share of the expected value; if that is zero, within the same figure itself.</summary>
    public static void Near(double expected, double actual, double share = 1e-9) =>
        Assert.Equal(expected, actual, share * (expected == 0 ? 1 : Math.Abs(expected)));

    public static void Near(Vec3 expected, Vec3 actual, double share = 1e-9) =>
        Within(share * (expected == default ? 1 : expected.Length), expected, actual);

    public static void Within(double tolerance, Vec3 expected, Vec3 actual) =>
        Assert.True((expected - actual).Length <= tolerance, $"expected {Show(expected)}, found {Show(actual)}");

    private static string Show(Vec3 vector) => $"({vector.X}, {vector.Y}, {vector.Z})";
}
