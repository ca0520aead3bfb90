using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>A column of a storey, through any nodes between its ends.</summary>
/// <param name="Height">m.</param>
internal sealed record StoreyColumn(int Top, int Foot, double Height, int[] Bars)
{
    /// <summary>m along an axis.</summary>
    public double Drift(FrameSolution solution, int loadCase, int axis) =>
        solution.Displacements(loadCase)[Top].Translation[axis] - solution.Displacements(loadCase)[Foot].Translation[axis];
}

/// <summary>The storey under a floor.</summary>
/// <param name="Name">Null for a level that carries a floor's mass and is not among the structure's floors.</param>
/// <param name="Nodes">Those on its floor.</param>
/// <param name="Nearest">Those that are nearer to its floor than to any other, or to the base.</param>
internal sealed record Storey(string? Name, Floor Floor, int[] Nodes, int[] Nearest, StoreyColumn[] Columns)
{
    /// <summary>A level counts as a floor if it has this share of the mass of the heaviest.</summary>
    private const double FloorShare = 0.3;

    /// <summary>m.</summary>
    public double Height => Columns.Length / Columns.Sum(column => 1 / column.Height);

    /// <summary>From the lowest.</summary>
    public static Storey[] Of(FrameModel model, double[] masses)
    {
        var (structure, nodes, foot) = (model.Structure, model.Frame.Nodes, model.Structure.BaseLevel());
        var (downward, all) = (Downward(model), Enumerable.Range(0, nodes.Length).ToList());
        List<(string? Name, Floor Floor)> floors = [.. StoreyId.FloorsOf(structure).Select(id => ((string?)id, structure.Floors[id]))];
        bool IsOn(Floor floor, int node) => floor.Holds(new(0, 0, nodes[node].Z));
        var levels = all.Where(node => nodes[node].Z > foot + Floor.Tolerance).GroupBy(node => Math.Round(nodes[node].Z, 3))
            .OrderByDescending(level => level.Key).ToList();
        var (least, above) = (FloorShare * levels.Select(level => level.Sum(node => masses[node])).DefaultIfEmpty().Max(), 0.0);
        var continued = downward.SelectMany(steps => steps).Where(step => step.IsColumn).Select(step => step.Lower).ToHashSet();
        foreach (var level in levels)
        {
            var (own, columns) =
                (level.Sum(node => masses[node]), level.SelectMany(node => downward[node]).Where(d => d.IsColumn).ToList());
            var isNamed = floors.Exists(other => Math.Abs(other.Floor.Level - level.Key) < 3 * Floor.Tolerance);
            // The heads of columns also carry the roof that rises above them, as far as the next storey.
            var areHeads = columns.Exists(step => !continued.Contains(step.Upper) && !model.Members[step.Bar].Truss);
            var mass = areHeads ? above + own : own;
            var isStorey = columns.Count > 0 && mass > 0 && mass >= least;
            if (isStorey && !isNamed) floors.Add((null, new(level.Key, Rigid: false)));
            above = isNamed || (isStorey && areHeads) ? 0 : above + own;
        }
        floors.Sort((a, b) => a.Floor.Level.CompareTo(b.Floor.Level));

        var isEnd = all.ConvertAll(node => structure.Supports.Has(model.NodeIds[node]) || floors.Exists(floor => IsOn(floor.Floor, node)));
        double[] heights = [foot, .. floors.Select(floor => floor.Floor.Level)];
        var nearest = all.ToLookup(node => heights.Index().Reverse().MinBy(level => Math.Abs(level.Item - nodes[node].Z)).Index - 1);
        return [.. floors.Select((floor, index) =>
        {
            int[] own = [.. all.Where(node => IsOn(floor.Floor, node))];
            // A floor that stands on sloping members alone has those for its columns.
            var hasColumns = own.Any(node => downward[node].Any(step => step.IsColumn));
            return new Storey(
                floor.Name, floor.Floor, own, [.. nearest[index]], [.. own.Select(top => Column(top, hasColumns)).OfType<StoreyColumn>()]);
        })];

        StoreyColumn? Column(int top, bool columnsOnly)
        {
            List<int> bars = [];
            var at = top;
            while ((at == top || !isEnd[at]) && downward[at].FirstOrDefault(step => step.IsColumn || !columnsOnly) is { } step)
            {
                bars.Add(step.Bar);
                at = step.Lower;
            }
            return at == top ? null : new(top, at, nodes[top].Z - nodes[at].Z, [.. bars]);
        }
    }

    /// <summary>The mean of the columns' drifts, each over its height.</summary>
    public double MeanSlope(FrameSolution solution, int loadCase, int axis) =>
        Columns.Average(column => column.Drift(solution, loadCase, axis) / column.Height);

    /// <summary>The nodes on its floor and above it.</summary>
    public int[] Carried(Frame frame) =>
        [.. Enumerable.Range(0, frame.Nodes.Length).Where(node => frame.Nodes[node].Z >= Floor.Level - Floor.Tolerance)];

    /// <summary>The members that lead down from each node, the steepest first.</summary>
    public static ILookup<int, Step> Downward(FrameModel model) => (
        from bar in model.Frame.Bars.Index()
        let span = model.Frame.Nodes[bar.Item.End] - model.Frame.Nodes[bar.Item.Start]
        where Math.Abs(span.Z) > 2 * Floor.Tolerance
        orderby Math.Abs(span.Z) / span.Length descending
        let isColumn = model.Structure.RoleOf(model.Members[bar.Index]) == Role.Column || Math.Abs(span.Z) > 0.97 * span.Length
        select span.Z > 0
            ? new Step(bar.Index, bar.Item.End, bar.Item.Start, isColumn) : new(bar.Index, bar.Item.Start, bar.Item.End, isColumn))
        .ToLookup(step => step.Upper);

    internal sealed record Step(int Bar, int Upper, int Lower, bool IsColumn);
}
