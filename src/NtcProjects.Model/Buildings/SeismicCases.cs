using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;

namespace NtcProjects.Model.Buildings;

/// <summary>The names of the responses to a spectrum, such as <c>SLV-X</c>, and of the cases that combinations make of them.</summary>
public static class SeismicCases
{
    /// <param name="axis">0, 1 or 2 for X, Y or Z.</param>
    public static string Name(SeismicState state, int axis) => $"{state}-{"XYZ"[axis]}";

    public static (SeismicState State, int Axis)? Parse(string name) =>
        name is [_, _, _, '-', var letter] && Keywords.Parse<SeismicState>(name[..3]) is { } state
        && "XYZ".IndexOf(char.ToUpperInvariant(letter)) is >= 0 and var axis ? (state, axis) : null;

    public static bool IsReserved(string name) => Parse(name) is not null || name is ['S', 'L', 'V' or 'D', '.', ..];
}
