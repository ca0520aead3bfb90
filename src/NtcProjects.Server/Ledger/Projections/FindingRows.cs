using Marten;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger.Projections;

/// <summary>The rows that say what does not pass.</summary>
internal static class FindingRows
{
    /// <param name="results">Null where nothing fails.</param>
    public static void QueueFailures(IDocumentOperations session, string project, int revision, Results? results) => session.Queue(
        "insert into history.failures values (?, ?, ?) on conflict (project, revision) do update set elements = excluded.elements",
        project, revision, results?.Elements.Where(e => e.Value.Status == Status.Fail).Select(e => e.Key).ToArray() ?? []);

    /// <summary>Makes the project's findings those of these results, writing only the rows that differ.</summary>
    public static void QueueFindings(IDocumentOperations session, string project, Design design, Results results)
    {
        var found = results.Elements.Where(element => element.Value.Status != Status.Pass).ToList();
        session.Queue(
            "delete from history.findings where project = ? and element <> all (?)",
            project, found.Select(element => element.Key).ToArray());

        foreach (var batch in found.Chunk(10_000))
        {
            session.Queue(
                """
                insert into history.findings as f
                select ?, element, fails, utilisation, section, string_to_array(checks, ' ')
                from unnest(?, ?, ?, ?, ?) as given (element, fails, utilisation, section, checks)
                on conflict (project, element) do update
                set fails = excluded.fails, utilisation = excluded.utilisation, section = excluded.section, checks = excluded.checks
                where f is distinct from excluded
                """,
                project,
                Array.ConvertAll(batch, element => element.Key),
                Array.ConvertAll(batch, element => element.Value.Status == Status.Fail),
                Array.ConvertAll(batch, element => element.Value.Severity.Utilisation),
                Array.ConvertAll(batch, element => design.SectionOf(element.Key)),
                Array.ConvertAll(batch, element => string.Join(' ', ChecksAtFault(element.Value))));
        }
    }

    private static IEnumerable<string> ChecksAtFault(ElementResult element)
    {
        var status = element.Status;
        return element.Checks.Where(check => check.Status == status)
            .OrderByDescending(check => check.Utilisation ?? double.PositiveInfinity).Select(check => check.Id);
    }
}
