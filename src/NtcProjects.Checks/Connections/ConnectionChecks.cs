using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Connections;

/// <summary>Every check of a connection.</summary>
public static class ConnectionChecks
{
    /// <param name="subject">Each diagram has one station: the forces at the member's end, or the given ones.</param>
    public static IEnumerable<CheckResult> Run(Subject subject, Connection connection) => (connection switch
    {
        Bolted bolted => new BoltChecks(subject, bolted).All(),
        FilletWeld weld => new WeldChecks(subject, weld).All(),
        _ => throw new ArgumentOutOfRangeException(nameof(connection)),
    }).OfType<CheckResult>();
}
