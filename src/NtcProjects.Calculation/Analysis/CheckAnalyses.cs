using NtcProjects.Calculation.Analysis.SecondOrder;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Model;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A structure's analyses, each made when first needed: as it is, and under the latest growths of a load case.</summary>
internal sealed class CheckAnalyses(Design design, SolvedStructure solved, FrameKnowledge knowledge, Effort effort)
{
    private const int MostGrown = 4;

    private readonly List<((Growth? Growth, bool WithCantilevers) Key, Lazy<CheckAnalysis> Analysis)> known = [];

    public CheckAnalysis Present => Under(null, withCantilevers: false);

    /// <param name="withCantilevers">For a connection on a cantilever, which has no buckling length to count its sway in.</param>
    public CheckAnalysis Under(Growth? growth, bool withCantilevers)
    {
        var key = (growth, withCantilevers);
        Lazy<CheckAnalysis>? analysis;
        lock (known)
        {
            if ((analysis = known.Find(one => one.Key == key).Analysis) is null)
            {
                if (known.Count > MostGrown + 2) known.RemoveAt(known.FindIndex(one => one.Key.Growth is not null));
                known.Add((key, analysis = new(() => Make(growth, withCantilevers))));
            }
        }
        return analysis.Value;
    }

    private CheckAnalysis Make(Growth? growth, bool withCantilevers)
    {
        var (quiet, restraints) = (effort with { Progress = null }, knowledge.RestraintsUnder(growth));
        var bays = SwayBays.Of(knowledge.Frame, knowledge.Chains, restraints);
        if (!withCantilevers) bays = Cantilevers.Apply(solved, knowledge, bays, growth, quiet);
        var flanges = knowledge.Chains
            .SelectMany(chain => chain.Bars.Select((bar, i) => restraints.LateralTorsional(chain, i, knowledge.Frame.Axes[bar].Y)))
            .Where(held => !held.IsFlexural && !held.LeavesPlane).Distinct();
        return new(design, solved, bays, [.. flanges], growth, quiet);
    }
}
