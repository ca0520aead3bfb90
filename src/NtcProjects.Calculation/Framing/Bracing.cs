using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// Tells a tie or a strut from a beam. Table 4.2.XII limits the sag of floors and roofs; a member that carries only its own weight
/// across its span, and is there for its axial force, is neither.
/// </summary>
internal sealed class Bracing
{
    private readonly SolvedStructure solved;
    private readonly Connectivity frame;
    private readonly Func<int, ChainView> viewOf;
    private readonly HashSet<string> loadedMembers, loadedNodes;

    public Bracing(SolvedStructure solved, Connectivity frame, Func<int, ChainView> viewOf)
    {
        (this.solved, this.frame, this.viewOf) = (solved, frame, viewOf);
        var loads = solved.Model.Structure.LoadCases.Values.SelectMany(loadCase => loadCase.Loads.Values).ToList();
        loadedMembers = [.. loads.OfType<MemberLoad>().Where(load => load is not TemperatureLoad).SelectMany(load => load.Member.All)];
        loadedNodes = [.. loads.OfType<NodeLoad>().SelectMany(load => load.Node.All)];
    }

    public bool Is(MemberChain chain, int from, int to) =>
        CarriesNothing(chain, from, to, crossing: true) && (IsPinEnded(chain, from, to) || IsAxial(chain.Bars[from]));

    // Another brace may cross it.
    private bool CarriesNothing(MemberChain chain, int from, int to, bool crossing) =>
        chain.Bars[from..to].All(bar => !loadedMembers.Contains(frame.Model.MemberIds[bar]))
        && Enumerable.Range(from + 1, to - from - 1).All(node => !loadedNodes.Contains(frame.Model.NodeIds[chain.Nodes[node]])
            && (frame.BarsAt(chain.Nodes[node]).Length == 2 || (frame.BarsAt(chain.Nodes[node]).Length == 4
                && (!crossing || IsCrossedByBrace(chain, node)))));

    private bool IsCrossedByBrace(MemberChain chain, int node)
    {
        var (other, index) = viewOf(frame.BarsAt(chain.Nodes[node]).First(bar => !chain.BarsAt(node).Contains(bar)));
        var at = other.Nodes[index] == chain.Nodes[node] ? index : index + 1;
        if (at == 0 || at == other.Bars.Length || !other.IsStraight(at - 1, at + 1)) return false;
        var (from, to) = other.Around(index, inner => inner != at && !frame.IsBare(other.Nodes[inner]));
        return CarriesNothing(other, from, to, crossing: false);
    }

    private bool IsPinEnded(MemberChain chain, int from, int to) =>
        (frame.ReleasesAt(chain.Bars[from], chain.Nodes[from]) & frame.ReleasesAt(chain.Bars[to - 1], chain.Nodes[to]) & Freedoms.Ry) != 0;

    // Its axial force is many times the shear of its own weight.
    private bool IsAxial(int bar)
    {
        var responses = solved.Solution.Bar(bar);
        var ends = Enumerable.Range(0, responses.CaseCount).SelectMany(c => new[] { responses.Case(c).Start, responses.Case(c).End })
            .ToList();
        return ends.Count > 0 && ends.Max(forces => Math.Abs(forces.N)) > 5 * ends.Max(forces => double.Hypot(forces.Vy, forces.Vz));
    }
}
