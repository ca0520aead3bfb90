using System.Text.Json;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Json;

namespace NtcProjects.Server.Ledger;

/// <summary>An event as it is stored, hashed and exported.</summary>
/// <param name="Version">Its place in the project's stream, from 1.</param>
internal sealed record StoredEvent(long Version, string Type, JsonElement Data)
{
    public static StoredEvent Of(long version, object value) =>
        new(version, EventKinds.NameOf(value), JsonSerializer.SerializeToElement(value, value.GetType(), DesignJson.Options));

    /// <summary>A <see cref="DesignEvent"/> or an <see cref="LedgerEntry"/>.</summary>
    /// <exception cref="JsonException">It is not an event that this build knows.</exception>
    public object Read() => EventKinds.All.TryGetValue(Type, out var kind) && Data.Deserialize(kind, DesignJson.Options) is { } value
        ? value
        : throw new JsonException($"'{Type}' is not a known event.");
}

/// <summary>The name that each event is stored under. A name is never changed or used again.</summary>
internal static class EventKinds
{
    public static IReadOnlyDictionary<string, Type> Entries { get; } = new Dictionary<string, Type>
    {
        ["revision_committed"] = typeof(RevisionCommitted),
        ["results_recorded"] = typeof(ResultsRecorded),
        ["calculation_failed"] = typeof(CalculationFailed),
        ["recalculation_requested"] = typeof(RecalculationRequested),
        ["revision_labelled"] = typeof(RevisionLabelled),
        ["revision_submitted"] = typeof(RevisionSubmitted),
        ["comment_made"] = typeof(CommentMade),
        ["revision_approved"] = typeof(RevisionApproved),
        ["revision_returned"] = typeof(RevisionReturned),
        ["revision_issued"] = typeof(RevisionIssued),
        ["account_changes_noted"] = typeof(AccountChangesNoted),
        ["statement_signed"] = typeof(StatementSigned),
        ["project_archived"] = typeof(ProjectArchived),
        ["project_reopened"] = typeof(ProjectReopened),
    };

    public static IReadOnlyDictionary<string, Type> All { get; } = DesignEvent.Kinds.Concat(Entries).ToDictionary();

    private static readonly Dictionary<Type, string> Names = All.ToDictionary(kind => kind.Value, kind => kind.Key);

    public static string NameOf(object value) => Names[value.GetType()];
}
