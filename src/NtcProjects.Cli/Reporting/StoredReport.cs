using System.Net;
using System.Net.Http.Json;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Remote;
using NtcProjects.Model.Json;
using NtcProjects.Reports;
using NtcProjects.Server.Reporting;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Reporting;

/// <summary>Has the server write the report of a stored revision, and follows its progress.</summary>
internal static class StoredReport
{
    public static async Task<(byte[] Bytes, Status Status)> Fetch(
        RemoteCall call, string project, string? revision, string? from, ReportOptions options)
    {
        // By number from here on, so that a colleague's commit cannot come between the verdict and the report.
        var number = (await call.Revision(project, revision)).Revision;
        var earlier = from is null ? (int?)null : (await call.Revision(project, from)).Revision;
        foreach (var needed in new[] { earlier, number }.OfType<int>())
            await call.Await<object>(["projects", project, "revisions", $"{needed}", "results"], ("status", "unchecked"));

        string Route(string ticket) => earlier is null
            ? ServerClient.Route(["projects", project, "revisions", $"{number}", "report"], [.. Query(options), ("ticket", ticket)])
            : ServerClient.Route(
                ["projects", project, "compare", "report"], [("from", earlier), ("to", number), .. Query(options), ("ticket", ticket)]);
        var bytes = await call.Follow(project, "Writing the report", ticket => call.Server.Exchange(
            new(HttpMethod.Post, Route(ticket)) { Content = JsonContent.Create(new JudgementBody(options.Judgement)) }, async response =>
            response.StatusCode == HttpStatusCode.Accepted
                ? throw new StillPendingException(number)
                : await response.Content.ReadAsByteArrayAsync(call.Stop)));

        return (bytes, (await call.Revision(project, $"{number}")).Status switch
        {
            RevisionStatus.Pass => Status.Pass,
            RevisionStatus.Fail => Status.Fail,
            _ => Status.Unchecked,
        });
    }

    private static IEnumerable<(string, object?)> Query(ReportOptions options) =>
    [
        ("format", options.Format.Keyword()), ("language", options.Language.Keyword()), ("annex", options.Annex.Keyword()),
        ("ductility", options.Ductility),
        ("client", options.Client), ("site", options.Site), ("designer", options.Designer), ("office", options.Office),
        .. options.Elements.Select(element => ("element", (object?)element)),
        .. options.Sized.Select(element => ("size", (object?)element)),
    ];
}
