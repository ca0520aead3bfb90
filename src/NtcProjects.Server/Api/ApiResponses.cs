using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Api;

/// <summary>The forms that the API's answers take.</summary>
internal static class ApiResponses
{
    /// <summary>202 while a calculation is pending.</summary>
    public static Task<IResult> WhenReady<T>(this Task<Reply<ReadyOrPending<T>>> reply, Func<T, IResult>? answer = null) where T : class =>
        reply.ToHttp(awaited => awaited.IsPending
            ? TypedResults.Accepted((string?)null, awaited.Pending)
            : answer?.Invoke(awaited.Ready) ?? TypedResults.Ok(awaited.Ready));

    /// <summary>For what the engine writes itself, so that the command line and the API agree.</summary>
    public static IResult Written(Action<Utf8JsonWriter> write) => new WrittenJson(write);

    /// <summary>Writes a phrase as two strings: English under its name, Italian under the name with "It" added.</summary>
    public static void InBothLanguages(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
            return;

        foreach (var phrase in type.Properties.Where(property => property.PropertyType == typeof(Phrase)).ToList())
        {
            var place = type.Properties.IndexOf(phrase);
            type.Properties[place] = Side(phrase.Name, Language.En);
            type.Properties.Insert(place + 1, Side(phrase.Name + "It", Language.It));

            JsonPropertyInfo Side(string name, Language language)
            {
                var side = type.CreateJsonPropertyInfo(typeof(string), name);
                side.Get = owner => (phrase.Get!(owner) as Phrase)?.In(language);
                side.IsGetNullable = side.IsSetNullable = phrase.IsGetNullable;
                return side;
            }
        }
    }

    private sealed class WrittenJson(Action<Utf8JsonWriter> write) : IResult
    {
        private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

        public async Task ExecuteAsync(HttpContext httpContext)
        {
            httpContext.Response.ContentType = "application/json; charset=utf-8";
            await httpContext.Response.StartAsync(httpContext.RequestAborted);
            await using (var json = new Utf8JsonWriter(httpContext.Response.BodyWriter, Options))
                write(json);
            await httpContext.Response.BodyWriter.FlushAsync(httpContext.RequestAborted);
        }
    }
}
