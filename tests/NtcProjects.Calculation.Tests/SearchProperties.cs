using System.Globalization;
using NtcProjects.Calculation.Combining;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;

namespace NtcProjects.Calculation.Tests;

/// <summary>The search among many combinations, against checking every one. NTC_SEARCH_FRAMES sets how many frames of each kind.</summary>
public class SearchProperties(ITestOutputHelper output)
{
    public static TheoryData<string> Kinds => [.. RandomFrames.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_search_gives_the_verdicts_of_all_combinations(string kind)
    {
        var frames = Environment.GetEnvironmentVariable("NTC_SEARCH_FRAMES") is { } asked
            ? int.Parse(asked, CultureInfo.InvariantCulture)
            : 1;
        var column = kind.EndsWith("column", StringComparison.Ordinal) ? 6 : 1;
        var pairs = (
            from seed in Enumerable.Range(0, frames * column)
            let design = RandomFrames.Of(kind, seed)
            let fast = Calculator.Check(design)
            from element in Calculator.Check(WrittenOut(design)).Elements
            from plain in element.Value.Checks
            select new Pair($"seed {seed}, {element.Key}", plain, fast.Elements[element.Key].Find(plain.Id))).ToList();

        foreach (var band in pairs.Where(pair => pair.Plain.Utilisation is not null).GroupBy(pair => pair.Band).OrderBy(band => band.Key))
        {
            output.WriteLine($"{kind}, {band.Key}: {band.Count()} checks, {band.Count(pair => pair.Shortfall > 1e-3)} short by over 0.001");
            foreach (var pair in band.OrderByDescending(pair => pair.Shortfall).Take(3).Where(pair => pair.Shortfall > 1e-3))
                output.WriteLine($"  {pair}");
        }
        Assert.All(pairs, pair => Assert.True(pair.Plain.Status == (pair.Fast?.Status ?? Status.Pass), pair.ToString()));
        Assert.All(pairs, pair =>
            Assert.True(pair.Shortfall <= (pair.Plain.Utilisation is >= 0.95 and <= 1 ? 1e-3 : 0.05), pair.ToString()));
    }

    // Combinations that a file gives are all checked, on every member.
    private static Design WrittenOut(Design design) => design with
    {
        Structures = design.Structures.Convert((_, structure) =>
            structure with { Combinations = new CombinationSet(design.Code, structure).All.ToMap(c => c.Name, c => c.ToModel()) }),
    };

    private sealed record Pair(string Place, CheckResult Plain, CheckResult? Fast)
    {
        // A combined check is left out where it is within 2 % of a plain one.
        public double Shortfall => (Plain.Utilisation - Fast?.Utilisation) / Math.Max(1, Plain.Utilisation ?? 1) ?? 0;

        public string Band =>
            Plain.Utilisation switch { < 0.3 => "0 to 0.3", < 0.8 => "0.3 to 0.8", <= 1.25 => "0.8 to 1.25", _ => "above" };

        public override string ToString() =>
            $"{Place} {Plain.Id}: {Plain.Utilisation} under {Plain.Combination}, but {Fast?.Utilisation} under {Fast?.Combination}";
    }
}
