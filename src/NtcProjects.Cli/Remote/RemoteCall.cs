using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

/// <summary>One run of a command that talks to the server.</summary>
internal sealed record RemoteCall(ParseResult Given, Screen Screen, ServerClient Server, CancellationToken Stop)
{
    public T? Value<T>(Option<T> option) => Given.GetValue(option);

    public T? Value<T>(Argument<T> argument) => Given.GetValue(argument);

    public string Text(Argument<string> argument) => Given.GetRequiredValue(argument);

    /// <summary>As the API takes it. A date or a time with no offset is this machine's, and a date stands for its end.</summary>
    public static string? Revision(string? typed) =>
        DateOnly.TryParseExact(typed, "yyyy-MM-dd", out var day) ? Instant(day.ToDateTime(TimeOnly.MaxValue))
        : DateTime.TryParseExact(
            typed, ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd HH:mm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var minute)
            ? Instant(minute.AddTicks(TimeSpan.TicksPerMinute - 1))
        : typed;

    /// <summary>
    /// The key given, or that of the file given; with neither, of this folder's one file, or of the server's one project.
    /// </summary>
    public async Task<string> Project(string? typed)
    {
        if (typed is not null)
            return FileOrigin.Of(typed)?.Project ?? typed;
        if (FileOrigin.ProjectsHere() is [var here])
            return here;

        var projects = (await Server.Get<Page<ProjectSummary>>(ServerClient.Route(["projects"], ("limit", 10)))).Value.Items;
        return projects switch
        {
            [var only] => only.Key,
            [] => throw new StopException("The server has no project yet. Make one with 'ntc push FILE -m MESSAGE'."),
            _ => throw new StopException($"Name the project, such as: {string.Join(", ", projects.Select(project => project.Key))}."),
        };
    }

    public Task<string> Project(Argument<string> argument) => Project(Value(argument));

    public async Task<RevisionInfo> Revision(string project, string? typed) =>
        (await Server.Get<RevisionInfo>(ServerClient.Route(["projects", project, "revisions", Revision(typed) ?? "latest"]))).Value;

    public async Task<Design> Design(string project, int revision) =>
        DesignJson.Read(
            (await Server.Get<JsonObject>(ServerClient.Route(["projects", project, "revisions", $"{revision}", "design"]))).Value);

    /// <summary>Asks again and again while a calculation is pending, showing its progress, for as long as --wait allows.</summary>
    public async Task<ServerAnswer<T>> Await<T>(string[] steps, params (string Name, object? Value)[] query)
    {
        var (clock, allowed) = (Stopwatch.StartNew(), Given.GetValue<int>(RemoteCommand.WaitOption));
        using var progress = Screen.Progress("Calculating");
        while (true)
        {
            var left = Math.Round(Math.Clamp(allowed - clock.Elapsed.TotalSeconds, 0, 1), 3);
            var answer = await Server.Get<T>(ServerClient.Route(steps, [.. query, ("wait", left)]));
            if (!answer.IsPending)
                return answer;

            var pending = ApiJson.Read<Pending>(answer.Json);
            progress.Report(pending.Progress ?? 0);
            if (left == 0)
                throw new StillPendingException(pending.Revision);
        }
    }

    /// <summary>Shows the progress of a request that <paramref name="ask"/> sends under a ticket. Ctrl+C stops the work.</summary>
    public async Task<T> Follow<T>(string project, string doing, Func<string, Task<T>> ask)
    {
        var ticket = Guid.NewGuid().ToString("N");
        var asking = ask(ticket);
        using var progress = Screen.Progress(doing);
        try
        {
            while (await Task.WhenAny(asking, Task.Delay(TimeSpan.FromMilliseconds(300))) != asking)
            {
                var state = await Server.Get<QuestionProgress>(ServerClient.Route(["projects", project, "progress"], ("ticket", ticket)));
                progress.Report(state.Value.Progress ?? 0);
            }
        }
        catch (RefusedException)
        {
            // An older server tells no progress. Any other refusal comes to the request too.
        }
        return await asking;
    }

    private static string Instant(DateTime local) =>
        new DateTimeOffset(
            local.Year is > 1 and < 9999 ? DateTime.SpecifyKind(local, DateTimeKind.Local) : DateTime.SpecifyKind(local, DateTimeKind.Utc))
            .ToString("yyyy-MM-dd'T'HH:mm:ss.fffK", CultureInfo.InvariantCulture);
}

internal sealed class StillPendingException(int revision)
    : Exception($"Revision {revision} is still being calculated, so nothing is known of it yet. Ask again, or raise --wait.");
