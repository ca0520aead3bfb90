using NtcProjects.Calculation.Comparing;

namespace NtcProjects.Server.Demo;

/// <summary>A seismic building that was approved on an assumed soil, until the survey came.</summary>
internal static class DemoHouse
{
    public static async Task Tell(DemoProject house, TextWriter output)
    {
        await house.Begin("seismic-building", "House on soil B, as the town's map has it");
        await house.Submit("Rev. A", "issued for the building permit", "The soil is assumed until the survey is in.");
        await house.Approve();
        await house.Change("The survey finds soil C", "site: { soil: C }");

        var comparison = (await house.Comparison()).Comparison;
        await output.WriteLineAsync("house, revision 1 → 2:");
        foreach (var change in comparison.Changes) await output.WriteLineAsync($"  {change.Text}");
        await output.WriteLineAsync($"  {comparison[ShiftKind.NewlyFailing].Count()} members now fail.");
    }
}
