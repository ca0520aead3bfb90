using System.Globalization;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;
using NtcProjects.Server.Api;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;

namespace NtcProjects.Server.Reporting;

/// <summary>The query of a report's route.</summary>
internal sealed record ReportQuery(
    [FromQuery(Name = "format")] string? Format,
    [FromQuery(Name = "language")] string? Language,
    [FromQuery(Name = "client")] string? Client,
    [FromQuery(Name = "site")] string? Site,
    [FromQuery(Name = "designer")] string? Designer,
    [FromQuery(Name = "office")] string? Office,
    [FromQuery(Name = "element")] string[] Element,
    [FromQuery(Name = "size")] string[] Size,
    [FromQuery(Name = "ductility")] string? Ductility,
    [FromQuery(Name = "annex")] string? Annex,
    [FromQuery(Name = "wait")] double? Wait,
    [FromQuery(Name = "ticket")] string? Ticket)
{
    public ReportOptions ToOptions(HttpRequest request, string? judgement) =>
        new(
            Keyword<ReportFormat>("format", Format) ?? ReportFormat.Pdf,
            Keyword<Language>("language", Language) ?? request.AcceptedLanguage())
        {
            Client = Given(Client),
            Site = Given(Site),
            Designer = Given(Designer),
            Office = Given(Office),
            Judgement = Given(judgement),
            Elements = Element,
            Sized = Size,
            Ductility = NumberOf(Ductility),
            Annex = Keyword<AnnexDetail>("annex", Annex) ?? AnnexDetail.Auto,
        };

    public static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>With a point or a comma. What is no number is NaN, which the report's own check of its options refuses.</summary>
    public static double? NumberOf(string? text) => Given(text) is not { } typed ? null
        : double.TryParse(typed.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private static T? Keyword<T>(string name, string? word) where T : struct, Enum => word is null ? null : Keywords.Parse<T>(word)
        ?? throw new BadHttpRequestException(
            $"'{name}' is one of: {string.Join(", ", Enum.GetValues<T>().Select(value => value.Keyword()))}.");
}

/// <param name="Judgement">The designer's own reasoned acceptance, one paragraph to a line.</param>
internal sealed record JudgementBody(string? Judgement);

/// <param name="Progress">From 0 to 1; null unless that report is being written now.</param>
internal sealed record ReportProgress(double? Progress);

internal static class ReportRoutes
{
    private const string Options =
        "`format` is pdf (default), docx, html, xlsx or csv; `language` is en or it, by default from Accept-Language. `client`, `site`, "
        + "`designer` and `office` fill the title block. Each `element` is worked out in full, and each `size` has its sizing steps "
        + "shown. `annex` is auto, full or brief.";

    private const string WithJudgement = "As the GET, with a text too long for a query. It stores nothing.";

    public static void MapReports(this RouteGroupBuilder api)
    {
        var project = api.MapGroup("/projects/{key}").Described("Reports");
        project.MapGet(
            "/revisions/{n}/report", (string key, string n, string? engine, [AsParameters] ReportQuery query, HttpContext http) =>
                Revision(key, n, engine, query, null, http))
            .GivesFile("report", "A revision's calculation report, or its results as a spreadsheet", Options);
        project.MapPost(
            "/revisions/{n}/report",
            (string key, string n, string? engine, [AsParameters] ReportQuery query, JudgementBody? body, HttpContext http) =>
                Revision(key, n, engine, query, body?.Judgement, http))
            .GivesFile("reportWithJudgement", "The calculation report with the designer's judgement", WithJudgement);
        project.MapGet("/compare/report", (string key, string? from, string? to, [AsParameters] ReportQuery query, HttpContext http) =>
                Change(key, from, to, query, null, http))
            .GivesFile("changeReport", "The change report between two revisions, or their comparison as a spreadsheet", Options);
        project.MapPost(
            "/compare/report",
            (string key, string? from, string? to, [AsParameters] ReportQuery query, JudgementBody? body, HttpContext http) =>
                Change(key, from, to, query, body?.Judgement, http))
            .GivesFile("changeReportWithJudgement", "The change report with the designer's judgement", WithJudgement);
        project.MapGet("/report-progress", (string key, string ticket, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetQuestionProgress(key, ticket), cancel)
                    .ToHttp(found => TypedResults.Ok(new ReportProgress(found.Progress))))
            .Says<ReportProgress>(
                "reportProgress", "How far a report is", "Give the same `ticket`, any text of your own, to the report's route.");
    }

    /// <summary>To be saved. An HTML report is allowed its own style sheet and nothing more, should a browser open it in place.</summary>
    public static void Describe(HttpResponse response, ReportFile file)
    {
        response.Headers.CacheControl = "no-store";
        if (file.Format == ReportFormat.Html)
            response.Headers.ContentSecurityPolicy = $"{Report.HtmlPolicy}; frame-ancestors 'none'";
    }

    private static Task<IResult> Revision(string key, string n, string? engine, ReportQuery query, string? judgement, HttpContext http) =>
        Sender(http)
            .Send(
                new WriteReport(key, n, query.ToOptions(http.Request, judgement), RouteParameters.Wait(query.Wait), engine, query.Ticket),
                http.RequestAborted)
            .WhenReady(file => Download(http, file));

    private static Task<IResult> Change(string key, string? from, string? to, ReportQuery query, string? judgement, HttpContext http) =>
        Sender(http)
            .Send(
                new WriteChangeReport(
                    key, RouteParameters.Optional(from), to, query.ToOptions(http.Request, judgement), RouteParameters.Wait(query.Wait),
                    query.Ticket),
                http.RequestAborted)
            .WhenReady(file => Download(http, file));

    private static ISender Sender(HttpContext http) => http.RequestServices.GetRequiredService<ISender>();

    private static IResult Download(HttpContext http, ReportFile file)
    {
        Describe(http.Response, file);
        return TypedResults.File(file.Bytes, Report.MediaType(file.Format), file.Name);
    }

    private static void GivesFile(this RouteHandlerBuilder route, string name, string summary, string description)
    {
        var types = Enum.GetValues<ReportFormat>().Select(format => Report.MediaType(format).Split(';')[0]).ToArray();
        route.WithName(name).WithSummary(summary).WithDescription(description)
            .Produces<Stream>(StatusCodes.Status200OK, types[0], types[1..]).MayBePending();
    }
}
