using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NtcProjects.Server.Proof;

/// <summary>What an archive holds. With its entries' names, this is a stored format.</summary>
/// <param name="Accounts">The SHA-256 of the accounts' entry, in a backup.</param>
internal sealed record Manifest(int Format, string Engine, DateTimeOffset At, IReadOnlyList<ArchivedProject> Projects, string? Accounts);

/// <param name="Hash">The end of its chain.</param>
internal sealed record ArchivedProject(string Key, long Events, string Hash);

/// <summary>An archive is a ZIP file. A project's folder is named by its place in the manifest, never by its key.</summary>
internal static class ArchiveFormat
{
    public const int Version = 1;
    public const string MediaType = "application/zip";
    public const string Manifest = "manifest.json";
    public const string ManifestHash = "manifest.sha256";
    public const string Accounts = "accounts.json";

    /// <summary>Bytes in an archive that is sent to be restored.</summary>
    public const long Largest = 16L << 30;

    /// <summary>Bytes, once unpacked, in one event, one part, the manifest or the accounts.</summary>
    public const int LargestItem = 256 << 20;

    public static JsonSerializerOptions Json { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    /// <summary>One event a line.</summary>
    public static string Events(int project) => $"projects/{project + 1}/events.jsonl";

    /// <summary>The part's key, a line feed and its bytes: the SHA-256 of the file is its name.</summary>
    public static string Part(int project, string hash) => $"projects/{project + 1}/results/{hash}";

    /// <summary>A file that only this user can read, and that is gone once closed.</summary>
    public static FileStream Scratch() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
}
