using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Pipeline;

/// <summary>Why a use case did nothing, in words that a page can show and with the status that the API answers.</summary>
internal sealed record Refusal(int Status, Phrase Reason)
{
    /// <summary>The faults in the input, each at its place.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];

    /// <summary>Further members of the problem details, such as the revisions that a stale base has missed.</summary>
    public IReadOnlyDictionary<string, object?> Details { get; init; } = new Dictionary<string, object?>();

    /// <summary>How long until the same request may succeed.</summary>
    public TimeSpan? RetryAfter { get; init; }

    public static Refusal SignInNeeded { get; } = new(
        StatusCodes.Status401Unauthorized, new("Sign in, or send a valid API token.", "Accedi, oppure invia un token API valido."));

    /// <summary>The call is malformed.</summary>
    public static Refusal BadRequest(Phrase reason) => new(StatusCodes.Status400BadRequest, reason);

    public static Refusal Forbidden(Phrase reason) => new(StatusCodes.Status403Forbidden, reason);

    public static Refusal NotFound(Phrase reason) => new(StatusCodes.Status404NotFound, reason);

    /// <summary>The one answer for a project that is absent and for one that the actor may not see.</summary>
    public static Refusal NoSuchProject(string project) =>
        NotFound(new($"There is no project '{project}'.", $"Il progetto '{project}' non esiste."));

    public static Refusal Conflict(Phrase reason) => new(StatusCodes.Status409Conflict, reason);

    /// <summary>The call is well formed, but what it holds cannot be accepted.</summary>
    public static Refusal Invalid(Phrase reason, params IEnumerable<Problem> errors) =>
        new(StatusCodes.Status422UnprocessableEntity, reason) { Errors = [.. errors] };

    public Refusal With(string name, object? value) => this with { Details = new Dictionary<string, object?>(Details) { [name] = value } };
}
