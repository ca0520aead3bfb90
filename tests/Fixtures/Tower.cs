using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Fixtures;

/// <summary>The benchmark building: a concrete frame of 5 m bays and 3.2 m storeys, with its combinations generated.</summary>
internal static class Tower
{
    /// <param name="offices">The imposed load on every beam, kN/m.</param>
    public static Design Of(int nx, int ny, int storeys, double offices = 6)
    {
        var grid = (from k in Enumerable.Range(0, storeys + 1)
                    from j in Enumerable.Range(0, ny + 1)
                    from i in Enumerable.Range(0, nx + 1)
                    select (i, j, k)).ToList();
        var raised = grid.FindAll(p => p.k > 0);
        var columns = raised.Select(p => ("C" + Place(p), new Member(Node((p.i, p.j, p.k - 1)), Node(p), "column")));
        List<(string Id, Member)> beams =
        [
            .. raised.Where(p => p.i < nx).Select(p => ("X" + Place(p), new Member(Node(p), Node((p.i + 1, p.j, p.k)), "beam"))),
            .. raised.Where(p => p.j < ny).Select(p => ("Y" + Place(p), new Member(Node(p), Node((p.i, p.j + 1, p.k)), "beam"))),
        ];
        LoadCase Floors(Category category, double q) =>
            new(category, Loads: Map.Of<Load>(("floors", new LineLoad(new([.. beams.Select(b => b.Id)]), Qz: -q))));
        LoadCase Wind(Predicate<(int i, int j, int k)> face, double fx, double fy) =>
            new(
                Category.Wind,
                Group: "wind",
                Loads: Map.Of<Load>(("face", new NodeLoad(new([.. raised.FindAll(face).Select(Node)]), fx, fy))));

        var stirrups = new Stirrups(8, 150);
        return new(
            $"tower({nx}, {ny}, {storeys})",
            Sections: Map.Of<Section>(
                ("column", new Rectangle(
                    "C25/30", 400, 400, new(Axis: 45, Top: Bars("3φ20"), Bottom: Bars("3φ20"), Sides: Bars("1φ20"), Stirrups: stirrups))),
                ("beam", new Rectangle("C25/30", 300, 500, new(Axis: 45, Top: Bars("4φ16"), Bottom: Bars("3φ16"), Stirrups: stirrups)))),
            Structures: Map.Of(("tower", new Structure(
                Nodes: grid.ToMap(Node, p => new Node(5 * p.i, 5 * p.j, Math.Round(3.2 * p.k, 6))),
                Supports: grid.Where(p => p.k == 0).ToMap(Node, _ => Support.Fixed),
                Members: Map.Of(columns.Concat(beams)),
                LoadCases: Map.Of(
                    ("G", Floors(Category.G1, 25)), ("G2", Floors(Category.G2, 4)), ("Q", Floors(Category.B, offices)),
                    ("W", Wind(p => p.i == 0, 10, 0)), ("WY", Wind(p => p.j == 0, 0, 10)))))));
    }

    public static string Node((int i, int j, int k) p) => "N" + Place(p);

    private static string Place((int i, int j, int k) p) => $"{p.i}-{p.j}-{p.k}";

    private static BarRow? Bars(string row) => BarRow.Parse(row);
}
