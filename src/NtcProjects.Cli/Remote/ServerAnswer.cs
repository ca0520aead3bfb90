using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Api;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

/// <summary>What the server said: as it came, for --json, and typed.</summary>
internal sealed class ServerAnswer<T>(JsonElement json, bool isPending)
{
    private readonly Lazy<T> value = new(() => ApiJson.Read<T>(json));

    public JsonElement Json => json;

    public bool IsPending => isPending;

    public T Value => value.Value;

    /// <summary>Prints the JSON where that was asked for, and otherwise leaves it to <paramref name="print"/>.</summary>
    public T Show(Screen screen, Action<T> print)
    {
        if (screen.WantsJson) screen.Json(json.WriteTo);
        else print(Value);
        return Value;
    }
}

/// <summary>Problem details, with what a stale base adds to them.</summary>
internal sealed record ProblemAnswer(
    string? Detail, IReadOnlyList<ProblemBody>? Errors, int? Latest, IReadOnlyList<RevisionInfo>? Since,
    IReadOnlyList<ChangeBody>? Changes, int? ChangeCount);

internal sealed class RefusedException(HttpStatusCode status, ProblemAnswer problem) : Exception(problem.Detail)
{
    public HttpStatusCode Status => status;

    public ProblemAnswer Problem => problem;

    /// <param name="file">The one whose lines the errors name.</param>
    public StopException ToStop(string? file = null) => new(
        status == HttpStatusCode.Unauthorized ? $"{Message} Put a token in NTC_TOKEN." : Message,
        status >= HttpStatusCode.InternalServerError ? Exit.Unreachable : Exit.Refused,
        [.. (problem.Errors ?? []).Where(error => error.Message != Message).Select(
            error => new Problem(error.Path, new(error.Message, error.Message), error.Line))],
        file);
}

/// <summary>Reads the API's JSON. Members that a newer server adds are passed over, and phrases are kept in English.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new English() },
    };

    public static T Read<T>(JsonElement json) => json.Deserialize<T>(Options) ?? throw new JsonException();

    /// <summary>A value of an enum as the API names it, with spaces for its hyphens.</summary>
    public static string Word(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()).Replace('-', ' ');

    private sealed class English : JsonConverter<Phrase>
    {
        public override Phrase Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetString()!, reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) => writer.WriteStringValue(value.En);
    }
}
