using NtcProjects.Model.Json;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Drawing;

internal enum Subject { Utilisation, Model, N, Vy, Vz, T, My, Mz, Reactions, Deformed, Buckled, Modes, Earthquake }

/// <summary>The drawing that an address asks for. Null leaves the choice to the page.</summary>
/// <param name="Under">The key of a load case, a combination or an envelope.</param>
/// <param name="Loads">The key of the loads to draw.</param>
internal sealed record DrawingChoice(string? Structure, Subject Subject, string? Under, string? Loads, string? Slice)
{
    public const string Part = "drawing";
    public const string Parameters = "structure show under loads slice";

    public bool NeedsSolving => Subject is not (Subject.Utilisation or Subject.Model or Subject.Earthquake);

    public static DrawingChoice Of(UseCasePage page) => new(
        page.Query("structure"), Keywords.Parse<Subject>(page.Query("show") ?? "") ?? Subject.Utilisation,
        page.Query("under"), page.Query("loads"), page.Query("slice"));
}

/// <summary>One entry of a list to choose from.</summary>
internal sealed record Option(string Key, string Name, string? Group = null);

/// <summary>
/// A list to choose from. The default goes as an empty value, so it does not follow the reader to a drawing with another default.
/// </summary>
internal sealed record Choices(string Parameter, string Label, IReadOnlyList<Option> Options, Option Default, Option Chosen)
{
    public static Choices Of(string parameter, string label, IReadOnlyList<Option> options, string? wanted, string? byDefault = null)
    {
        var usual = options.FirstOrDefault(option => option.Key == byDefault) ?? options[0];
        return new(parameter, label, options, usual, options.FirstOrDefault(option => option.Key == wanted) ?? usual);
    }
}
