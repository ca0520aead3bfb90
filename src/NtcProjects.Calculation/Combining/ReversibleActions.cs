namespace NtcProjects.Calculation.Combining;

/// <summary>Cases that a set takes in besides the structure's own, whose effects come from a seismic analysis.</summary>
/// <param name="Families">Each goes with the quasi-permanent loads, with every one of its terms taken in either sense.</param>
internal sealed record ReversibleActions(string[] Cases, (string Case, double Factor)[][] Families)
{
    public static ReversibleActions None { get; } = new([], []);
}
