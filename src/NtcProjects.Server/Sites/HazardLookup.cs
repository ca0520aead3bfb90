using Npgsql;
using NtcProjects.Calculation.Sites;
using NtcProjects.Exchange.Sites;
using NtcProjects.Model;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Sites;

/// <summary>Fills in a proposed design's hazard from the table that the server was given. A typed hazard is never replaced.</summary>
internal static class HazardLookup
{
    /// <exception cref="StartupException">The file is not the table.</exception>
    public static byte[]? Read(string? path)
    {
        if (path is null)
            return null;
        try
        {
            using var file = new BinaryReader(File.OpenRead(path));
            var bytes = file.ReadBytes(HazardTable.MostBytes + 1);
            return HazardTable.Read(bytes).Problem is { } problem
                ? throw StartupException.Refused($"{path}{(problem.Line is { } line ? $":{line}" : "")}: {problem.Message}")
                : bytes;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw StartupException.Refused($"Cannot read the hazard table {path}: {fault.Message}");
        }
    }

    public static Task Keep(byte[]? table, IServiceProvider services, CancellationToken cancel) => table is null
        ? Task.CompletedTask
        : services.GetRequiredService<NpgsqlDataSource>().Execute(
            "insert into site.hazard_table (content) values ($1) on conflict (only_row) do update set content = excluded.content",
            [table], cancel);

    /// <summary>With no table the design stays as it is, and its results say what is missing.</summary>
    public static async Task<Reply<Design>> Fill(Reply<Design> proposed, NpgsqlDataSource database, CancellationToken cancel)
    {
        if (proposed.IsRefused || proposed.Value.Site is not { } site || !SiteHazard.NeedsLookUp(site))
            return proposed;
        var tables = await database.Rows("select content from site.hazard_table", [], row => row.GetFieldValue<byte[]>(0), cancel);
        var grid = tables is [var table] ? HazardTable.Read(table).Grid : null;
        var (found, problem) = SiteHazard.LookUp(site, grid);
        return found is not null ? proposed.Value with { Site = found }
            : grid is null ? proposed
            : Refusal.Invalid(
                new("The site's hazard cannot be looked up. Nothing was stored.",
                    "La pericolosità del sito non è ricavabile. Non è stato salvato nulla."),
                [problem!]);
    }
}
