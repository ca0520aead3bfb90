using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Reporting;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>
/// The long part of a request that stores nothing, in a form that any process can answer. Rights and inputs have been checked, and
/// revisions are named by number. It outlives no request, so its shape may change between releases.
/// </summary>
[JsonDerivedType(typeof(WhatIfQuestion), "what-if")]
[JsonDerivedType(typeof(BlameQuestion), "blame")]
[JsonDerivedType(typeof(HeadroomQuestion), "headroom")]
[JsonDerivedType(typeof(ReportQuestion), "report")]
internal abstract record Question(string Project)
{
    protected static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters =
        {
            new Packed<Design>(Snapshots.Pack, Snapshots.Unpack),
            new Packed<Results>(ResultsArchive.Pack, ResultsArchive.Unpack),
        },
    };

    public static Question Read(byte[] bytes) => JsonSerializer.Deserialize<Question>(bytes, Json)!;

    public static byte[] WriteRefusal(Phrase reason) => JsonSerializer.SerializeToUtf8Bytes(new Outcome<object>(null, reason), Json);

    public byte[] Write() => JsonSerializer.SerializeToUtf8Bytes(this, Json);

    public abstract Task<byte[]> WriteAnswer(IServiceProvider services, Effort effort);

    protected sealed record Outcome<T>(T? Answer, Phrase? Refused);

    private sealed class Packed<T>(Func<T, byte[]> pack, Func<byte[], T> unpack) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            unpack(reader.GetBytesFromBase64());

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteBase64StringValue(pack(value));
    }
}

internal abstract record Question<T>(string Project) : Question(Project)
{
    public abstract Task<T> Answer(IServiceProvider services, Effort effort);

    public sealed override async Task<byte[]> WriteAnswer(IServiceProvider services, Effort effort) =>
        JsonSerializer.SerializeToUtf8Bytes(new Outcome<T>(await Answer(services, effort), null), Json);

    public static Reply<T> ReadAnswer(byte[] bytes) => JsonSerializer.Deserialize<Outcome<T>>(bytes, Json)! switch
    {
        { Refused: { } reason } => Refusal.Invalid(reason),
        var outcome => new Reply<T>(outcome.Answer!),
    };
}
