using System.Globalization;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

/// <summary>Values as the tables print them.</summary>
internal static class CellText
{
    public static string Use(double? utilisation) => Numbers.Utilisation(utilisation, Language.En);

    public static string Local(this DateTimeOffset at) => at.ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Verdict(this Status status) => status == Status.Fail ? "FAIL" : status.Word();

    public static string Verdict(this RevisionStatus status) => status == RevisionStatus.Fail ? "FAIL" : status.Word();

    /// <summary>With a * where its engine has known faults.</summary>
    public static string Verdict(this RevisionInfo revision) =>
        revision.Status.Verdict() + (revision.Run is { KnownFaults: true } ? "*" : "");

    /// <summary>What has no results has not passed.</summary>
    public static Status AsStatus(this RevisionStatus status) => status switch
    {
        RevisionStatus.Pass => Status.Pass,
        RevisionStatus.Fail => Status.Fail,
        _ => Status.Unchecked,
    };

    /// <summary>The first few, and how many more.</summary>
    public static string Some(IReadOnlyCollection<string> names, int most = 8) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");
}
