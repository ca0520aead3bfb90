using System.Globalization;
using Microsoft.AspNetCore.Html;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>The reader's language. Every view has it as <c>T</c>: <c>@T["Projects", "Progetti"]</c>.</summary>
internal sealed class PageText(Language language)
{
    public Language Language => language;

    public string Code => language.Keyword();

    public string this[string english, string italian] => language == Language.It ? italian : english;

    public string this[Phrase? phrase] => phrase?.In(language) ?? "";

    public string this[Status status] => Capital(Terms.Of(status));

    /// <summary>As the start of a heading or a cell.</summary>
    public string Capital(Phrase phrase) => this[phrase.Capital()];

    public string Number(double? value, int digits = 4) => value is { } known ? Numbers.Significant(known, language, digits) : "–";

    public string Utilisation(double? value) => Numbers.Utilisation(value, language);

    public string Count(long count) => count.ToString(count < 10_000 ? "0" : "#,0", Numbers.Format(language));

    /// <summary>"1 member", "3 members".</summary>
    public string Count(long count, (string En, string It) one, (string En, string It) many) =>
        $"{Count(count)} {(count == 1 ? this[one.En, one.It] : this[many.En, many.It])}";

    /// <summary>In UTC; the page's script turns it to the reader's own time.</summary>
    public IHtmlContent Time(DateTimeOffset at)
    {
        var shown = at.UtcDateTime.ToString(this["d MMM yyyy, HH:mm", "dd/MM/yyyy, HH:mm"], CultureInfo.InvariantCulture);
        return new HtmlString($"<time datetime=\"{at.UtcDateTime.ToString("s", CultureInfo.InvariantCulture)}Z\">{shown} UTC</time>");
    }

    /// <summary>A verdict as a sign, a colour and a word. Null is a calculation that is still to come.</summary>
    public IHtmlContent Badge(Status? status) => Badge(status, "status");

    /// <summary>The sign alone, for tables; the word is still there for a screen reader and on hovering.</summary>
    public IHtmlContent Sign(Status? status) => Badge(status, "status sign");

    /// <summary>A utilisation with its bar, on which a tick marks 1.</summary>
    public IHtmlContent Gauge(double? utilisation, Status status)
    {
        const int Limit = 48, End = 60;
        // What is unchecked has no utilisation: any figure beside it would be that of another check.
        if (status == Status.Unchecked) utilisation = null;
        // A failure with no ratio above 1 has no resistance at all.
        var isUnbounded = status == Status.Fail && utilisation is not > 1;
        var length = isUnbounded ? End : (int)Math.Round(Math.Min(End, Limit * utilisation ?? 0));
        var figure = isUnbounded ? "∞" : Utilisation(utilisation);
        var band = status == Status.Pass && utilisation > 0.9 ? " high" : "";
        return new HtmlString(
            $"<span class=\"gauge {status.Keyword()}{band}\"><b>{figure}</b><svg viewBox=\"0 0 {End} 10\" aria-hidden=\"true\">"
            + $"<path d=\"M0 5H{Limit}\"/><path d=\"M0 5H{length}\"/><path d=\"M{Limit} 0V10\"/></svg></span>");
    }

    private HtmlString Badge(Status? status, string classes)
    {
        var word = status is { } known ? this[known] : this["Calculating", "In calcolo"];
        return new($"<span class=\"{classes} {status?.Keyword() ?? "pending"}\" title=\"{word}\"><span>{word}</span></span>");
    }
}
