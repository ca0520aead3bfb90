using System.Runtime.Intrinsics;
using NtcProjects.Statics;

namespace NtcProjects.Benchmarks;

/// <summary>
/// Times each stage of the statics of the benchmark building, and its factorisation beside CSparse.NET's of the same matrix.
/// </summary>
internal static class FactoriseBenchmark
{
    public const string Usage = "[BAYS-X BAYS-Y STOREYS] [--alone]   the solver on the tower (15 15 20); --alone leaves out CSparse.NET";

    private const int Combinations = 60;

    /// <summary>ux of the roof corner under wind in X, mm: the reference values for the benchmark building.</summary>
    private static readonly Dictionary<TowerFrame, double> KnownSway =
        new() { [new(4, 4, 5)] = 2.6147337, [new(8, 8, 10)] = 5.3829901, [new(15, 15, 20)] = 11.6836124 };

    public static int Run(string[] arguments)
    {
        int[] size = [.. arguments.Where(text => text != "--alone").Select(text => int.TryParse(text, out var number) ? number : 0)];
        if (size is not ([] or [> 0, > 0, > 0]))
        {
            Console.Error.WriteLine($"Usage: factorise {Usage}");
            return 2;
        }

        var tower = size is [var x, var y, var storeys] ? new TowerFrame(x, y, storeys) : new(15, 15, 20);
        var frame = tower.Build();
        Console.WriteLine($"tower({tower.BaysX}, {tower.BaysY}, {tower.Storeys}): {frame.Bars.Length} bars");
        Console.WriteLine($"{Environment.ProcessorCount} cores; AVX-512: {Vector512.IsHardwareAccelerated}");
        var isRight = TimeStages(tower, frame);
        var ran = Factorisations.Run(frame, withPeer: !arguments.Contains("--alone"));
        return isRight && ran ? 0 : 1;
    }

    /// <summary>The first call of each stage, compilation included, as a command that runs once meets it.</summary>
    private static bool TimeStages(TowerFrame tower, Frame frame)
    {
        var (factorised, preparing) = Timing.Of(() => FactorisedFrame.Of(frame).Value!);
        Print($"First call: assemble, factorise, prove stable ({factorised.UnknownCount} unknowns)", preparing);
        var cases = TowerFrame.LoadCases(frame);
        var (solution, solving) = Timing.Of(() => factorised.Solve(cases).Value!);
        Print($"First call: solve {cases.Length} load cases", solving);
        var (moment, combining) = Timing.Of(() => LargestMoment(frame, solution));
        Print($"First call: extremes of all bars in {Combinations} combinations, one thread", combining);
        FrameLoad[][] many = [.. Enumerable.Repeat(cases, 10).SelectMany(copy => copy)];
        Print($"Solve {many.Length} load cases", Timing.Of(() => factorised.Solve(many)).Time);

        var sway = 1000 * solution.Displacements(0)[tower.RoofCorner].Translation.X;
        var isKnown = KnownSway.TryGetValue(tower, out var known);
        Console.WriteLine($"Roof corner ux {sway:F7} mm{(isKnown ? $", reference {known:F7}" : "")}; largest my {moment:F1} kNm");
        return !isKnown || Math.Abs(sway - known) < 1e-7;
    }

    private static double LargestMoment(Frame frame, FrameSolution solution)
    {
        var random = new Random(1);
        var combinations = new double[Combinations][];
        for (var i = 0; i < Combinations; i++)
            combinations[i] = [.. Enumerable.Range(0, solution.CaseCount).Select(_ => 1.5 * random.NextDouble())];

        var largest = 0.0;
        for (var bar = 0; bar < frame.Bars.Length; bar++)
        {
            var responses = solution.Bar(bar);
            var buffer = new double[responses.Size];
            foreach (var factors in combinations)
            {
                var response = responses.Combine(factors, buffer);
                for (var quantity = Quantity.N; quantity <= Quantity.Dz; quantity++)
                {
                    var extreme = response.Extremes(quantity).Largest.Value;
                    if (quantity == Quantity.My) largest = Math.Max(largest, Math.Abs(extreme));
                }
            }
        }

        return largest;
    }

    private static void Print(string what, Timing time) => Console.WriteLine($"{what,-76}{time}");
}
