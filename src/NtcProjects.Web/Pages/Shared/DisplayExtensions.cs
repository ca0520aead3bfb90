using Microsoft.AspNetCore.Html;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Equations;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>Revisions, checks and drawings as the pages show them.</summary>
internal static class DisplayExtensions
{
    /// <summary>Null while the calculation is pending. One that failed has checked nothing.</summary>
    public static Status? Verdict(this RevisionInfo revision) =>
        revision.Status == RevisionStatus.Pending ? null : revision.Run?.Status ?? Status.Unchecked;

    public static string Check(this PageText words, string id) => words.Capital(CheckKind.NameOf(id));

    /// <summary>
    /// The one that governs, then failures and what is unchecked, then by utilisation; detailing rules that pass come last.
    /// </summary>
    public static IEnumerable<CheckResult> WorstFirst(this ElementResult result) => result.Checks
        .OrderByDescending(
            check => (check == result.Governing, check.Status, !check.IsDetailing, check.Utilisation ?? double.PositiveInfinity));

    public static string Review(this PageText words, ReviewState state) => state switch
    {
        ReviewState.Submitted => words["Waits for review", "In attesa di controllo"],
        ReviewState.Superseded => words["Superseded", "Superata"],
        ReviewState.Approved => words["Approved", "Approvata"],
        ReviewState.Returned => words["Returned", "Respinta"],
        ReviewState.Issued => words["Issued, no checker", "Emessa senza verificatore"],
        _ => words["Draft", "Bozza"],
    };

    /// <summary>The style's name for its colour.</summary>
    public static string Tone(this ReviewState state) => state switch
    {
        ReviewState.Submitted or ReviewState.Issued => "info",
        ReviewState.Approved => "pass",
        ReviewState.Returned => "warn",
        _ => "",
    };

    public static string Elements(this PageText words, int count) => words.Count(count, ("element", "elemento"), ("elements", "elementi"));

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(this PageText words, IReadOnlyList<string> names)
    {
        const int Named = 12;
        var more = words.Count(names.Count - Named);
        return string.Join(", ", names.Take(Named)) + (names.Count > Named ? words[$" and {more} more", $" e altri {more}"] : "");
    }

    /// <summary>A change's sentence, with the move from one value to another set apart.</summary>
    public static IHtmlContent Change(this PageText words, Phrase text) =>
        words.Capital(text).Split(": ", 2) is [var thing, var how] && how.Contains('→')
        ? new HtmlContentBuilder().Append(thing).AppendHtml(": <b>").Append(how).AppendHtml("</b>")
        : new HtmlContentBuilder().Append(words.Capital(text));

    /// <summary>The engine's own wording, in which f_yd stands for a symbol with a subscript.</summary>
    public static IHtmlContent WithSymbols(this PageText words, Phrase? text) =>
        new HtmlString(MathMl.Wording(text is null ? "" : words.Capital(text)));

    /// <summary>The writer has escaped every text in it.</summary>
    public static IHtmlContent ToHtml(this Scene scene) => new HtmlString(Svg.Write(scene));
}
