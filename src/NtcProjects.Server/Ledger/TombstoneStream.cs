using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Ledger;

/// <summary>
/// After any append that fails, Marten starts a stream of its own beside the projects', and no setting stops it. It is no project.
/// </summary>
internal static class TombstoneStream
{
    public const string Key = "mt_tombstone";

    /// <summary>A condition on a row of <c>ntc.mt_streams</c>. Release 1.0.0 let a project take the key, and such a one stays.</summary>
    public const string IsProject = $"""
        (mt_streams.id <> '{Key}' or exists (select from ntc.mt_events where stream_id = '{Key}' and type = 'revision_committed'))
        """;

    /// <summary>Null for a key that a new project may take.</summary>
    public static Refusal? VetNewKey(string key) => key == Key
        ? TextRules.Refuse(
            "key", new($"The key '{Key}' is reserved. Choose another.", $"La chiave '{Key}' è riservata. Scegline un'altra."))
        : null;
}
