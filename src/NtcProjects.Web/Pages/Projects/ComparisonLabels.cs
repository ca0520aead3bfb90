using System.Globalization;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

internal static class ComparisonLabels
{
    public static string Shift(this PageText words, ShiftKind kind) => kind switch
    {
        ShiftKind.NewlyFailing => words["Newly failing", "Ora non verificati"],
        ShiftKind.NewlyUnchecked => words["Newly unchecked", "Ora non verificabili"],
        ShiftKind.Fixed => words["Fixed", "Ora verificati"],
        ShiftKind.StillFailing => words["Still failing", "Ancora non verificati"],
        ShiftKind.Moved => words["Utilisation moved", "Sfruttamento variato"],
        ShiftKind.Added => words["Added", "Aggiunti"],
        _ => words["Removed", "Eliminati"],
    };

    /// <summary>The style's name for its colour.</summary>
    public static string Tone(this ShiftKind kind) => kind switch
    {
        ShiftKind.NewlyFailing or ShiftKind.StillFailing => "fail",
        ShiftKind.NewlyUnchecked => "unchecked",
        ShiftKind.Fixed => "pass",
        _ => "",
    };

    /// <summary>Short enough for a list to choose from.</summary>
    public static string Brief(this RevisionInfo revision)
    {
        const int Longest = 60;
        var text = new StringInfo(
            string.Join(" · ", [$"{revision.Revision}", .. revision.Labels.Select(label => label.Name), revision.Message]));
        return text.LengthInTextElements > Longest ? text.SubstringByTextElements(0, Longest) + "…" : text.String;
    }
}
