using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <param name="At">In ED50.</param>
/// <param name="Hazards">At each of <see cref="ReturnPeriods.Tabulated"/>, with ag in g.</param>
public sealed record GridNode(int Id, Position At, IReadOnlyList<Hazard> Hazards);

/// <summary>The ministry's hazard table: Allegato B of the decree of 14 January 2008.</summary>
public sealed class HazardGrid(IEnumerable<GridNode> nodes)
{
    /// <summary>Ids step by 1 eastwards and by this southwards.</summary>
    private const int Row = 222;

    /// <summary>km: nearer than this is on the node.</summary>
    private const double OnNode = 1e-3;

    private readonly Dictionary<int, GridNode> byId = nodes.ToDictionary(node => node.Id);

    public int Count => byId.Count;

    /// <summary>
    /// The corners of the cell that holds a point, each with its share: the inverse of its distance. Empty outside the grid.
    /// </summary>
    internal IReadOnlyList<(GridNode Node, double Weight)> Around(Position point)
    {
        var near = byId.Values.OrderBy(node => node.At.DistanceTo(point)).ThenBy(node => node.Id).Take(3).ToList();
        if (near is [var nearest, ..] && nearest.At.DistanceTo(point) < OnNode) return [(nearest, 1)];
        var cell = near.SelectMany(node => new[] { node.Id, node.Id - 1, node.Id - Row, node.Id - Row - 1 })
            .Select(n => new[] { n, n + 1, n + Row + 1, n + Row }.Select(byId.GetValueOrDefault).OfType<GridNode>().ToList())
            .Where(corners => corners.Count >= 3 && Holds(corners, point)).MaxBy(corners => corners.Count) ?? [];
        var total = cell.Sum(node => 1 / node.At.DistanceTo(point));
        return [.. cell.OrderBy(node => node.Id).Select(node => (node, 1 / node.At.DistanceTo(point) / total))];
    }

    // The corners run clockwise.
    private static bool Holds(List<GridNode> corners, Position p) => corners.Index().All(corner =>
    {
        var (a, b) = (corner.Item.At, corners[(corner.Index + 1) % corners.Count].At);
        return (b.Longitude - a.Longitude) * (p.Latitude - a.Latitude) - (b.Latitude - a.Latitude) * (p.Longitude - a.Longitude) <= 1e-9;
    });
}
