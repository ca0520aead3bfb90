using System.Text.Json;
using NtcProjects.Cli.Terminal;

namespace NtcProjects.Cli.Remote;

/// <summary>
/// The revision that a file came from, kept beside it as .NAME.ntc. It names no server: the hash tells whether a server has that
/// same history.
/// </summary>
internal sealed record FileOrigin(string Project, int Revision, string Hash)
{
    private const string Suffix = ".ntc";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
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

    public void KeepFor(string file) => Files.Write(Beside(file), JsonSerializer.SerializeToUtf8Bytes(this, Json));

    private static string Beside(string file) => Path.Combine(Path.GetDirectoryName(file) ?? "", $".{Path.GetFileName(file)}{Suffix}");
}
