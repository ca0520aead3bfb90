using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>Finds what looks joined in a drawing and is not in the analysis. In m.</summary>
internal sealed class NearNodes
{
    /// <summary>No two real members lie closer than this, axis to axis.</summary>
    public const double Tolerance = 0.02;

    private readonly Dictionary<(string Node, string Other), Problem> found = [];
    private readonly Dictionary<string, Problem> byMember = [];

    public NearNodes(string id, Structure structure)
    {
        var points = structure.Nodes.ToDictionary(node => node.Key, node => new Vec3(node.Value.X, node.Value.Y, node.Value.Z));
        var membersAt = structure.Members.SelectMany(member => new[] { (member.Value.From, member.Key), (member.Value.To, member.Key) })
            .ToLookup(end => end.Item1, end => end.Key);
        var (apart, search) = (structure.Analysis.Apart.ToHashSet(), new NodeSearch(points));
        var joined = structure.Members.Values.Where(member => (points[member.To] - points[member.From]).Length <= 2 * Tolerance)
            .SelectMany(member => new[] { (member.From, member.To), (member.To, member.From) }).ToHashSet();
        void Add(string node, string other, Problem problem, IEnumerable<string> members)
        {
            if (!found.TryAdd((node, other), problem)) return;
            foreach (var member in members) byMember.TryAdd(member, problem);
        }

        foreach (var (name, member) in structure.Members)
        {
            var (start, end) = (points[member.From], points[member.To]);
            foreach (var node in search.Near(start, end, Tolerance))
            {
                if (node == member.From || node == member.To || apart.Contains(node)) continue;
                var twin = (points[node] - start).Length <= Tolerance ? member.From : (points[node] - end).Length <= Tolerance
                    ? member.To : null;
                if (joined.Contains((node, member.From)) || joined.Contains((node, member.To))) continue;
                if (twin is null) Add(node, "/" + name, OnMember(id, node, name), [name, .. membersAt[node]]);
                else if (!apart.Contains(twin) && !found.ContainsKey((twin, node)))
                    Add(node, twin, OnNode(id, node, twin, points), [.. membersAt[node], .. membersAt[twin]]);
            }
        }
    }

    /// <summary>One for each node that touches another node or a member.</summary>
    public IEnumerable<Problem> Problems => found.Values;

    /// <summary>The first that puts a member's forces in doubt.</summary>
    public Problem? Touching(string member) => byMember.GetValueOrDefault(member);

    private static Problem OnNode(string structure, string node, string twin, Dictionary<string, Vec3> points)
    {
        var gap = Math.Round(1e3 * (points[node] - points[twin]).Length, 1);
        return new(JsonPointer.Of("structures", structure, "nodes", node), Phrase.Of(
            $"Nodes {node} and {twin} of {structure} lie {gap} mm apart and are not joined. Use one node for both, or list one in analysis.apart.",
            $"I nodi {node} e {twin} di {structure} distano {gap} mm e non sono uniti. Usare un solo nodo, o indicarne uno in analysis.apart."));
    }

    private static Problem OnMember(string structure, string node, string member) => new(
        JsonPointer.Of("structures", structure, "nodes", node),
        Phrase.Of(
            $"Node {node} of {structure} lies on member {member} and is not joined to it. Split the member there, or list the node in analysis.apart.",
            $"Il nodo {node} di {structure} giace sull'asta {member} senza esservi unito. Dividere lì l'asta, o indicare il nodo in analysis.apart."));
}
