using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Proof;

namespace NtcProjects.Cli.Remote;

/// <summary>
/// The revision that a file came from, kept beside it as .NAME.ntc. It names no server: the hash tells whether a server has that
/// same history.
/// </summary>
/// <param name="End">The end of the chain at the last push or pull, which also covers results and approvals.</param>
/// <param name="Lost">Earlier ends that a server no longer had. They are the evidence, so they stay.</param>
internal sealed record FileOrigin(string Project, int Revision, string Hash, string? End = null, IReadOnlyList<string>? Lost = null)
{
    private const string Suffix = ".ntc";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>Null for a file that was never pushed or pulled, or is not there.</summary>
    public static FileOrigin? Of(string file)
    {
        if (!File.Exists(file) || !File.Exists(Beside(file)))
            return null;
        try
        {
            return JsonSerializer.Deserialize<FileOrigin>(Files.Read(Beside(file)), Json);
        }
        catch (JsonException)
        {
            throw new StopException($"{Beside(file)} is damaged. Delete it, and say with --base which revision {file} came from.");
        }
    }

    /// <summary>The projects of the files in the current folder.</summary>
    public static List<string> ProjectsHere() =>
    [
        .. Directory.EnumerateFiles(".", $".?*{Suffix}", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(note => Of(Path.GetFileName(note)[1..^Suffix.Length])?.Project).OfType<string>().Distinct(),
    ];

    /// <summary>The project that a file belongs to, and the revision that it came from; null where neither it nor the user says.</summary>
    public static async Task<(string Project, int? Base)> Find(RemoteCall call, string file, string? project, int? stated)
    {
        var origin = Of(file);
        project ??= origin?.Project ?? Path.GetFileNameWithoutExtension(file).Replace(' ', '-');
        if (origin?.Project == project)
            await origin.WarnIfEndIsLost(call, file);
        if (stated is not null || origin?.Project != project)
            return (project, stated);

        var cure = "Check --server, or say with --base which of its revisions the file came from (0 for a new project).";
        try
        {
            return (await call.Revision(project, $"{origin.Revision}")).Hash == origin.Hash
                ? (project, origin.Revision)
                : throw new StopException(
                    $"{file} came from another history: revision {origin.Revision} of '{project}' is not the same on this server. {cure}");
        }
        catch (RefusedException absent) when (absent.Status == System.Net.HttpStatusCode.NotFound)
        {
            throw new StopException($"{file} came from revision {origin.Revision} of '{project}', which this server does not show. {cure}");
        }
    }

    /// <summary>Notes this revision beside the file, with the end of the server's chain as it stands now.</summary>
    public async Task KeepFor(RemoteCall call, string file)
    {
        var before = Of(file) is { } known && known.Project == Project ? known : null;
        var origin = this with { End = before?.End, Lost = before?.Lost };
        // The revision first: it must be kept even if the server is gone by now.
        origin.Write(file);
        var end = (await call.Server.Get<ProjectSummary>(ServerClient.Route(["projects", Project]))).Value.Hash;
        if (end != origin.End)
            (origin with { End = end }).Write(file);
    }

    private void Write(string file) => Files.Write(Beside(file), JsonSerializer.SerializeToUtf8Bytes(this, Json));

    private async Task WarnIfEndIsLost(RemoteCall call, string file)
    {
        try
        {
            if (End is null || (await call.Server.Get<FoundLink>(ServerClient.Route(["projects", Project, "links", End]))).Value.Found)
                return;
        }
        catch (RefusedException absent) when (absent.Status == System.Net.HttpStatusCode.NotFound)
        {
            // There is no such project, which the caller finds too, or the server is too old to be asked.
            return;
        }
        call.Screen.Note(
            $"Warning: this server's history of '{Project}' no longer holds {End}, where it ended at the last push or pull. It was put "
            + "back from an older backup or rewritten, or this is another server: results, comments or approvals may be missing. "
            + $"Tell its admin. The hash stays in {Beside(file)}.");
        if (Lost?.Contains(End) is not true)
            (this with { Lost = [.. Lost ?? [], End] }).Write(file);
    }

    private static string Beside(string file) => Path.Combine(Path.GetDirectoryName(file) ?? "", $".{Path.GetFileName(file)}{Suffix}");
}
