using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;

namespace NtcProjects.Fixtures;

/// <summary>
/// The seismic benchmark: a concrete frame of class B in L'Aquila, with bays of 5 by 4.5 m, storeys of 3.2 m, rigid floors and one-way
/// slabs. Its bars are a first guess, so some checks fail.
/// </summary>
internal static class Block
{
    public static Design Of(int nx, int ny, int storeys)
    {
        var grid = (from k in Enumerable.Range(0, storeys + 1)
                    from j in Enumerable.Range(0, ny + 1)
                    from i in Enumerable.Range(0, nx + 1)
                    select (i, j, k)).ToList();
        var raised = grid.FindAll(p => p.k > 0);
        int Side(int k) => Math.Max(450, 50 * (int)Math.Ceiling(Math.Sqrt(33_000 * (storeys - k + 1)) / 50));
        Member Beam((int, int, int) from, (int, int, int) to) => new(Id("N", from), Id("N", to), "beam", Stiffness: 0.5);
        var members = Map.Of(
        [
            .. raised.Select(p => (Id("C", p), new Member(Id("N", (p.i, p.j, p.k - 1)), Id("N", p), $"column-{Side(p.k)}"))),
            .. raised.Where(p => p.i > 0).Select(p => (Id("X", p), Beam((p.i - 1, p.j, p.k), p))),
            .. raised.Where(p => p.j > 0).Select(p => (Id("Y", p), Beam((p.i, p.j - 1, p.k), p))),
        ]);
        var panels = raised.Where(p => p.i > 0 && p.j > 0).ToMap(p => Id("P", p), p => new Panel(
            new([Id("N", (p.i - 1, p.j - 1, p.k)), Id("N", (p.i, p.j - 1, p.k)), Id("N", p), Id("N", (p.i - 1, p.j, p.k))]), PanelSpan.Y));
        Ids edge = new(
        [
            .. raised.Where(p => p.k < storeys && p.i > 0 && p.j % ny == 0).Select(p => Id("X", p)),
            .. raised.Where(p => p.k < storeys && p.j > 0 && p.i % nx == 0).Select(p => Id("Y", p)),
        ]);
        Map<Load> Floors(double p) => Map.Of<Load>(("floors", new PanelLoad(new([.. panels.Keys]), Pz: -p)));
        LoadCase Wind(double fx, double fy) => new(Category.Wind, Group: "wind", Loads: Map.Of<Load>(
            ("face", new NodeLoad(new([.. raised.Where(p => (fx == 0 ? p.j : p.i) == 0).Select(p => Id("N", p))]), fx, fy))));
        var structure = new Structure(
            Nodes: grid.ToMap(p => Id("N", p), p => new Node(5 * p.i, 4.5 * p.j, Math.Round(3.2 * p.k, 1))),
            Supports: grid.Where(p => p.k == 0).ToMap(p => Id("N", p), _ => Support.Fixed),
            Members: members,
            LoadCases: Map.Of(
                ("structure", new LoadCase(Category.G1, SelfWeight: true, Loads: Floors(3))),
                ("finishes", new(Category.G2, Loads: storeys == 1 ? Floors(2.5) : Floors(2.5).With("infills", new LineLoad(edge, Qz: -7)))),
                ("homes", new(Category.A, Loads: Floors(2), Patterned: true)),
                ("wind+X", Wind(15, 0)), ("wind-X", Wind(-15, 0)), ("wind+Y", Wind(0, 15)), ("wind-Y", Wind(0, -15))),
            Floors: Enumerable.Range(1, storeys).ToMap(k => $"floor-{k}", k => new Floor(Math.Round(3.2 * k, 1))),
            Panels: panels,
            Seismic: new(Q: 3.9));
        return new(
            $"Block {nx} x {ny} x {storeys}",
            Settings: new(DuctilityClass: DuctilityClass.B),
            Sections: Enumerable.Range(1, storeys).Select(Side).Distinct().ToMap(side => $"column-{side}", Column)
                .With("beam", Concrete(300, 550, "4φ18", "3φ18", null)),
            Structures: Map.Of(("block", structure)),
            Site: new(Soil: Soil.B, Hazard: Map.Of(("SLD", new Hazard(0.104, 2.332, 0.281)), ("SLV", new(0.261, 2.364, 0.347)))));
    }

    private static string Id(string kind, (int i, int j, int k) p) => $"{kind}{p.i}-{p.j}-{p.k}";

    private static Section Column(int side) => Concrete(side, side, $"{side / 150 + 1}φ22", $"{side / 150 + 1}φ22", $"{side / 150 - 1}φ22");

    private static Rectangle Concrete(double b, double h, string top, string bottom, string? sides) => new("C30/37", b, h, new(
        Axis: 55, Top: BarRow.Parse(top), Bottom: BarRow.Parse(bottom), Sides: sides is null ? null : BarRow.Parse(sides),
        Stirrups: new(8, 100)));
}
