using NtcProjects.Statics;

namespace NtcProjects.Benchmarks;

/// <summary>
/// The benchmark building as the solver sees it: bays of 5 m, storeys of 3.2 m, fixed bases, C25/30 with E = 31476 MPa and ν = 0.2,
/// columns 400 × 400, beams 300 × 500.
/// </summary>
internal sealed record TowerFrame(int BaysX, int BaysY, int Storeys)
{
    private const double E = 31476e3, G = E / 2.4;

    /// <summary>The top of the column that stands on the origin.</summary>
    public int RoofCorner => Node(0, 0, Storeys);

    private IEnumerable<(int I, int J, int K)> Grid =>
        from k in Enumerable.Range(0, Storeys + 1)
        from j in Enumerable.Range(0, BaysY + 1)
        from i in Enumerable.Range(0, BaysX + 1)
        select (i, j, k);

    public Frame Build()
    {
        var bars = new List<FrameBar>();
        foreach (var (i, j, k) in Grid.Where(point => point.K > 0))
        {
            bars.Add(Rectangle(Node(i, j, k - 1), Node(i, j, k), 0.4, 0.4));
            if (i > 0) bars.Add(Rectangle(Node(i - 1, j, k), Node(i, j, k), 0.3, 0.5));
            if (j > 0) bars.Add(Rectangle(Node(i, j - 1, k), Node(i, j, k), 0.3, 0.5));
        }

        return new(
            [.. Grid.Select(point => new Vec3(5 * point.I, 5 * point.J, 3.2 * point.K))],
            [.. bars],
            [.. Enumerable.Range(0, Node(0, 0, 1)).Select(node => new FrameSupport(node, Freedoms.All))]);
    }

    /// <summary>
    /// 10 kN in +X at each node of the face x = 0 above ground, then the like in +Y; then 25, 4 and 6 kN/m on every beam.
    /// </summary>
    public static FrameLoad[][] LoadCases(Frame frame)
    {
        var beams = Enumerable.Range(0, frame.Bars.Length)
            .Where(i => frame.Nodes[frame.Bars[i].Start].Z == frame.Nodes[frame.Bars[i].End].Z);
        return [Wind(new(10, 0, 0)), Wind(new(0, 10, 0)), OnBeams(new(0, 0, -25)), OnBeams(new(0, 0, -4)), OnBeams(new(0, 0, -6))];

        FrameLoad[] OnBeams(Vec3 q) => [.. beams.Select(beam => new BarLineLoad(beam, q, q))];

        FrameLoad[] Wind(Vec3 force) =>
        [
            .. Enumerable.Range(0, frame.Nodes.Length)
                .Where(node => frame.Nodes[node].Z > 0 && frame.Nodes[node].Dot(force) == 0)
                .Select(node => new NodeForce(node, force)),
        ];
    }

    private static FrameBar Rectangle(int start, int end, double b, double h)
    {
        var torsion = h * b * b * b * (1.0 / 3 - 0.21 * b / h * (1 - Math.Pow(b / h, 4) / 12));
        return new(start, end, E * b * h, E * b * h * h * h / 12, E * h * b * b * b / 12, G * torsion);
    }

    private int Node(int i, int j, int k) => (k * (BaysY + 1) + j) * (BaysX + 1) + i;
}
