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
                analysis = new(() => new(design, solved, Bays(growth, withCantilevers), growth, effort with { Progress = null }));
                known.Add((key, analysis));
            }
        }
        return analysis.Value;
    }

    private SwayBays Bays(Growth? growth, bool withCantilevers) =>
        SwayBays.Of(knowledge.Frame, knowledge.Chains, knowledge.RestraintsUnder(growth), withCantilevers);
}
