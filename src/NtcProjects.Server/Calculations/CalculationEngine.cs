using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;

namespace NtcProjects.Server.Calculations;

/// <summary>The engine that this process runs. A test puts an older or a faulty one in its place.</summary>
internal sealed record CalculationEngine(string Version, Func<Design, IReadOnlyList<Part>> Parts, Func<Design, Effort, Results> Check)
{
    public static CalculationEngine Current { get; } = new(Engine.Version, Calculator.Parts, Calculator.Check);

    public static bool IsOlder(string version, string than) =>
        System.Version.TryParse(version, out var one) && System.Version.TryParse(than, out var other) && one < other;

    public bool IsNewerThan(string other) =>
        System.Version.TryParse(Version, out var mine) && System.Version.TryParse(other, out var theirs)
        ? mine > theirs
        : Version != other;
}
