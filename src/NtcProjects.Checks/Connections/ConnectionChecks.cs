using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Connections;

/// <summary>Every check of a connection.</summary>
public static class ConnectionChecks
{
    /// <param name="subject">Each diagram has one station: the forces at the member's end, or the given ones.</param>
    public static IEnumerable<CheckResult> Run(Subject subject, Connection connection) =>
        AccidentalSituation.Apart(subject, part => connection switch
        {
            Bolted bolted => new BoltChecks(part, bolted).All(),
            FilletWeld weld => new WeldChecks(part, weld).All(),
            _ => throw new ArgumentOutOfRangeException(nameof(connection)),
        }).Concat(subject.Design.Settings.DuctilityClass == DuctilityClass.None
            ? []
            : [SteelChecks.Seismic.Unchecked(subject.Design.Code, SteelChecks.Dissipative)]);
}
