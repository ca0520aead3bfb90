using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>7.2.2: whether a structure has anything that the vertical component must be added for.</summary>
internal static class VerticalComponent
{
    /// <summary>g (3.2.3.1), m and m.</summary>
    private const double LeastAg = 0.15, LongSpan = 20, LongCantilever = 4;

    /// <summary>A horizontal reaction of this share of the vertical one, under weights alone, is a thrust.</summary>
    private const double Thrust = 0.3;

    /// <summary>Null where it does not act.</summary>
    /// <param name="gravity">Its one case is the seismic weights.</param>
    public static Phrase? Reason(Site site, SeismicModel model, FrameSolution gravity)
    {
        if (model.Options.Vertical is { } asked) return asked ? new("the file asks for it", "la richiede il file") : null;
        return Demanded(site, model, gravity);
    }

    /// <summary>What 7.2.2 asks it for, whatever the file says.</summary>
    public static Phrase? Demanded(Site site, SeismicModel model, FrameSolution gravity)
    {
        if (!(site.HazardOf(SeismicState.SLV)?.Ag >= LeastAg)) return null;
        var (frame, ids) = (model.Model.Frame, model.Model.MemberIds);
        var steps = Storey.Downward(model.Model).SelectMany(down => down).Where(step => step.IsColumn)
            .OrderBy(step => frame.Nodes[step.Lower].Z).ToList();
        var borne =
            frame.Supports.Where(s => s.Restrained.HasFlag(Freedoms.Uz) || s.Springs.Z > 0).Select(support => support.Node).ToHashSet();
        foreach (var step in steps.Where(step => borne.Contains(step.Lower))) borne.Add(step.Upper);
        var onFloors = model.Storeys.Where(storey => storey.Name is not null).SelectMany(storey => storey.Nodes).ToHashSet();
        if (steps.Find(step => !borne.Contains(step.Lower)
            && (!model.Model.Members[step.Bar].Truss || (onFloors.Contains(step.Upper) && onFloors.Contains(step.Lower)))) is { } planted)
            return Phrase.Of($"{ids[planted.Bar]} stands on a beam, or hangs", $"{ids[planted.Bar]} è in falso, o sospeso");

        var reach = Distances(frame, borne);
        foreach (var (index, bar) in frame.Bars.Index().Where(bar => model.Model.Members[bar.Index].Only is null))
        {
            if (reach[bar.Start] + reach[bar.End] + OnPlan(frame, bar) > LongSpan + 1e-6)
                return Phrase.Of(
                    $"{ids[index]} is part of a span over {LongSpan} m", $"{ids[index]} fa parte di una luce oltre {LongSpan} m");
        }
        if (Overhanging(frame, borne).Cast<int?>().FirstOrDefault(node => reach[node!.Value] > LongCantilever + 1e-6) is { } tip)
        {
            var node = model.Model.NodeIds[tip];
            return Phrase.Of(
                $"node {node} overhangs by more than {LongCantilever} m", $"il nodo {node} è a sbalzo per più di {LongCantilever} m");
        }
        var reactions = frame.Supports.Select(support => gravity.Reactions(0)[support.Node].Force).ToList();
        return reactions.Sum(r => double.Hypot(r.X, r.Y)) > Thrust * reactions.Sum(r => r.Z)
            ? new("the structure thrusts on its supports", "la struttura è spingente")
            : null;
    }

    private static double OnPlan(Frame frame, FrameBar bar) => ((frame.Nodes[bar.End] - frame.Nodes[bar.Start]) with { Z = 0 }).Length;

    // From each node to the nearest that a column or a support bears, along the members and on plan (Dijkstra).
    private static double[] Distances(Frame frame, HashSet<int> borne)
    {
        var around = Around(frame);
        var distances = Enumerable.Repeat(double.PositiveInfinity, frame.Nodes.Length).ToArray();
        var open = new PriorityQueue<int, double>(borne.Select(node => (node, 0.0)));
        while (open.TryDequeue(out var node, out var distance))
        {
            if (distances[node] <= distance) continue;
            distances[node] = distance;
            foreach (var (other, bar) in around[node]) open.Enqueue(other, distance + OnPlan(frame, bar));
        }
        return distances;
    }

    // The nodes that only a branch of members holds, and those well outside the box round the bearings.
    private static IEnumerable<int> Overhanging(Frame frame, HashSet<int> borne)
    {
        var around = Around(frame);
        double[] low = [.. Enumerable.Range(0, 2).Select(axis => borne.Select(node => frame.Nodes[node][axis]).DefaultIfEmpty().Min())];
        double[] high = [.. Enumerable.Range(0, 2).Select(axis => borne.Select(node => frame.Nodes[node][axis]).DefaultIfEmpty().Max())];
        return Enumerable.Range(0, frame.Nodes.Length)
            .Where(node => !borne.Contains(node) && (around[node].Count() == 1 || Enumerable.Range(0, 2)
            .Any(axis => Math.Max(low[axis] - frame.Nodes[node][axis], frame.Nodes[node][axis] - high[axis]) > LongCantilever)));
    }

    private static ILookup<int, (int Other, FrameBar Bar)> Around(Frame frame) => frame.Bars
        .SelectMany(bar => new[] { (Node: bar.Start, Other: bar.End, bar), (Node: bar.End, Other: bar.Start, bar) })
        .ToLookup(end => end.Node, end => (end.Other, end.bar));
}
