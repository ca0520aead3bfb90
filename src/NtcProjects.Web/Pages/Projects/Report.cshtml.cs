using Microsoft.AspNetCore.Mvc;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Reporting;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Web.Pages.Projects;

/// <summary>The form for a revision's calculation report or, given two, for their change report.</summary>
internal sealed class ReportModel : ReviewPage
{
    private static readonly TimeSpan ForResults = TimeSpan.FromMinutes(1);

    private static readonly Refusal NotYet = Refusal.Conflict(new(
        "The results are still being calculated. Try again when they have arrived.",
        "I risultati sono ancora in calcolo. Riprova quando saranno arrivati."));

    /// <summary>Null for a calculation report.</summary>
    public int? From => QueryNumber("from");

    public async Task<IActionResult> OnPostWrite(
        [FromForm] int number, ReportFormat format, Language language, AnnexDetail annex, string? ticket)
    {
        string? Given(string field) => ReportQuery.Given(Request.Form[field]);
        string[] Lines(string field) =>
            Given(field)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
        var options = new ReportOptions(format, language)
        {
            Client = Given("client"),
            Site = Given("site"),
            Designer = Given("designer"),
            Office = Given("office"),
            Judgement = TextRules.Tidy(Given("judgement")),
            Elements = Lines("elements"),
            Sized = Lines("sized"),
            Ductility = ReportQuery.NumberOf(Given("ductility")),
            Annex = annex,
        };
        var reply = await Try<ReadyOrPending<ReportFile>>(From is { } from
            ? new WriteChangeReport(Key, from, number, options, ForResults, ticket)
            : new WriteReport(Key, number, options, ForResults, Ticket: ticket));
        if (reply.IsRefused || reply.Value.Ready is not { } file) return await Refuse(reply.Refusal ?? NotYet);

        ReportRoutes.Describe(Response, file);
        return File(file.Bytes, Report.MediaType(file.Format), file.Name);
    }

    protected override async Task<IActionResult> Show()
    {
        Revision = await Ask(new GetRevision(Key, Query("to")));
        return Page();
    }
}
