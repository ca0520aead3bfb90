using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.Compatibility;

/// <summary>
/// Writes what this release stores and serves into Frozen/VERSION, for <see cref="FrozenTests"/> to hold every later build to.
/// </summary>
public sealed class Freezer
{
    private static readonly string[] Questions =
    [
        "portal/verify", "portal/revisions", "portal/comments", "portal/revisions/1/design", "portal/revisions/2/results",
        "portal/revisions/approved/design", "portal/revisions/Rev. B/results", "everything/verify", "everything/revisions",
        "everything/revisions/1/design", "everything/revisions/1/results", "everything/revisions/3/design",
    ];

    private const string Hollowed = """
        { format: 1, name: Hollow, structures: { trave: { nodes: { C: [0, 0, 0] }, loadCases: { dead: { category: G1 } } } } }
        """;

    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Fact(Explicit = true)]
    public async Task Freeze_this_release()
    {
        var release = Directory.CreateDirectory(Path.Combine(Sources(), "Frozen", typeof(Engine).Assembly.GetName().Version!.ToString(3)));
        string In(string name) => Path.Combine(release.FullName, name);
        File.Copy(Path.Combine(Sources(), "everything.yaml"), In("project.yaml"), overwrite: true);

        var (settings, token) = await Work(File.ReadAllText(In("project.yaml")));
        await using (var server = await TestServer.Start(_ => settings with { Calculates = false }))
        {
            var designer = server.NewClient();
            designer.DefaultRequestHeaders.Authorization = new("Bearer", token);
            // Its job is still in the queue when the database is dumped.
            (await new ProjectClient(designer, "unfinished").Send(Yaml, 0, idempotencyKey: "frozen")).Is(HttpStatusCode.Created);

            var answers = new JsonObject();
            foreach (var question in Questions)
                answers[question] = (await Answered.Of(designer.GetAsync($"/api/projects/{question}"))).Is(HttpStatusCode.OK).Json;
            File.WriteAllText(
                In("answers.json"), new JsonObject { ["token"] = token, ["answers"] = answers }.ToJsonString(Indented) + "\n");
            File.WriteAllText(
                In("openapi.json"), (await Answered.Of(designer.GetAsync("/api/openapi.json"))).Json.ToJsonString(Indented) + "\n");
            File.WriteAllBytes(
                In("backup.ntc.zip"), await (await server.As("root")).GetByteArrayAsync("/api/backup", CancellationToken.None));
            Assert.Empty(EventKinds.All.Keys.Except(await server.Column("select type from ntc.mt_events")));
        }
        File.WriteAllLines(In("database.sql"), Dump(settings.Database!));
    }

    private static string Sources([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;

    /// <summary>A history with every kind of event in it.</summary>
    private static async Task<(ServerSettings Settings, string Token)> Work(string everything)
    {
        var faulty = false;
        var engine = CalculationEngine.Current with
        {
            Check = (design, effort) => faulty ? throw new TimeoutException() : Calculator.Check(design, effort),
        };
        await using var server = await TestServer.Start(
            s => s with { Shared = true, LogLevel = LogLevel.Critical }, services => services.AddSingleton(engine));
        await server.Send(new AddUser("root", SharedMode.Password, ServerAdmin: true));
        var (designer, checker) = (await server.As("designer"), await server.As("checker"));

        await new ProjectClient(designer, "everything").Commit(everything, "code: NTC2008", Hollowed);
        await designer.PutAsync("/api/projects/everything/archived", null);
        await designer.DeleteAsync("/api/projects/everything/archived");

        var portal = await designer.Portal("portal", Side(-60));
        await designer.PutAsJsonAsync("/api/projects/portal/people/checker", new { role = "checker" });
        await portal.Post("revisions/2/submit");
        await portal.Through(checker).Post("revisions/2/comments", new { element = "frame/BA", text = "Così non va" });
        await portal.Through(checker).Post("revisions/2/return", new { reason = "BA fails" });
        faulty = true;
        await portal.Commit(DeeperColumn);
        faulty = false;
        await portal.Post("revisions/3/runs?wait=60");
        await portal.Post("revisions/3/labels", new { name = "Rev. B", purpose = "issued for tender" });
        await portal.Post("revisions/3/submit", new { note = "Deeper column" });
        var statement = await checker.GetByteArrayAsync("/api/projects/portal/revisions/3/statement");
        await portal.Through(checker).Post("revisions/3/approve", new { signature = TestCertificates.Issue("Checker").Sign(statement) });
        await portal.Post("revisions/1/revert?base=3");
        await portal.Results(4);
        await portal.Post("revisions/4/issue");
        return (server.Settings, designer.DefaultRequestHeaders.Authorization!.Parameter!);
    }

    /// <summary>
    /// Plain SQL, with no comments, no commands of psql and no settings that another version of PostgreSQL might not know.
    /// </summary>
    private static IEnumerable<string> Dump(string connectionString)
    {
        var database = new NpgsqlConnectionStringBuilder(connectionString);
        using var dump = Process.Start(
            new ProcessStartInfo("pg_dump", ["--inserts", "--no-owner", "--no-privileges", "--exclude-table-data=accounts.protection_keys"])
            {
                RedirectStandardOutput = true,
                Environment =
            {
                ["PGHOST"] = database.Host, ["PGPORT"] = $"{database.Port}", ["PGUSER"] = database.Username,
                ["PGPASSWORD"] = database.Password, ["PGDATABASE"] = database.Database,
            },
            })!;
        var sql = dump.StandardOutput.ReadToEnd();
        dump.WaitForExit();
        Assert.Equal(0, dump.ExitCode);
        return sql.Split('\n').Where(line => line is not ("" or ['-', '-', ..] or ['\\', ..]) && !line.StartsWith(
            "SET transaction_timeout", StringComparison.Ordinal));
    }
}
