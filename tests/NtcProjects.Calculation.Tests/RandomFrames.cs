using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Small structures under thousands of combinations, loaded to about their resistance and across the steps in the rules.</summary>
internal static class RandomFrames
{
    public static readonly string[] Kinds =
        ["steel column", "concrete column", "steel beam", "concrete beam", "steel frame", "concrete frame"];

    // The profiles and the girder change class under compression. The slab has no stirrups, and unequal faces.
    private static readonly Design Sections = Read("""
        format: 1
        sections:
          ipe300: { shape: profile, name: IPE300, material: S355 }
          ipe500: { shape: profile, name: IPE500, material: S355 }
          girder: { shape: welded-i, material: S355, h: 500, b: 220, tw: 8, tf: 14, weld: 5 }
          box: { shape: rhs, material: S355, h: 300, b: 200, t: 6.3 }
          post: { shape: rectangle, material: C25/30, b: 300, h: 450,
            reinforcement: { axis: 40, top: 4φ18, bottom: 3φ16, sides: 1φ14, stirrups: { diameter: 8, spacing: 150 } } }
          beam: { shape: rectangle, material: C25/30, b: 300, h: 500,
            reinforcement: { axis: 40, top: 4φ16, bottom: 3φ18, stirrups: { diameter: 8, spacing: 150 } } }
          slab: { shape: rectangle, material: C25/30, b: 800, h: 280, reinforcement: { axis: 35, top: 8φ18, bottom: 5φ16 } }
        """);

    private static readonly Category[] Variable = [Category.A, Category.A, Category.E, Category.Snow];

    public static Design Of(string kind, int seed)
    {
        var random = new Random(1000 * Array.IndexOf(Kinds, kind) + seed);
        var isSteel = kind.StartsWith("steel", StringComparison.Ordinal);
        var structure = kind.Split(' ')[1] switch
        {
            "column" => Column(random, random.GetItems<string>(isSteel ? ["ipe300", "ipe500", "girder", "box"] : ["post"], 1)[0]),
            "beam" => Beam(random, random.GetItems<string>(isSteel ? ["ipe300"] : ["beam", "slab"], 1)[0]),
            _ => Frame(random, isSteel ? "ipe300" : "post", isSteel ? "ipe300" : "beam"),
        };
        return Sections with { Structures = Map.Of(("s", structure)) };
    }

    // Every case bends it about both axes at both ends, and presses or pulls it: no two act alike.
    private static Structure Column(Random random, string section)
    {
        var (force, my, mz) = section switch
        {
            "ipe300" => (420, 80, 8),
            "ipe500" => (850, 280, 18),
            "girder" => (500, 260, 22),
            "box" => (450, 70, 35),
            _ => (700, 100, 50),
        };
        var (isPlane, spread) = (random.Next(3) == 0, random.Between(0.08, 0.25));
        Map<Load> Loads(double size, double mean) => Map.Of<Load>(
            ("head", new NodeLoad("B", Fz: -force * (mean + size * random.Between(-0.6, 1)), My: my * (mean + size * random.Between(-1, 1)),
                Mx: isPlane ? 0 : mz * size * random.Between(-1, 1))),
            ("foot", new NodeLoad("A", My: my * (size + mean) * random.Between(-1, 1),
                Mx: isPlane ? 0 : mz * size * random.Between(-1, 1))),
            ("side", new LineLoad("AB", Qx: random.Next(4) == 0 ? my * size * random.Between(-0.7, 0.7) : 0)));
        return new(
            isPlane ? Plane.Xz : null,
            Map.Of(("A", new Node(0, 0, 0)), ("B", new Node(0, 0, random.Between(2.5, 3.5)))),
            Map.Of(("A", new Support(Support.Pinned.Restrain | Freedoms.Rz)), ("B", new Support(Freedoms.Ux | Freedoms.Uy | Freedoms.Rz))),
            Map.Of(("AB", new Member("A", "B", section))),
            Cases(random, Loads(0.1, random.Between(0.3, 0.8)), 9, _ => Loads(spread, 0)));
    }

    private static Structure Beam(Random random, string section)
    {
        var nodes = Enumerable.Range(0, 4).ToMap(i => $"N{i}", i => new Node(5 * i + random.Between(-1, 1), 0, 0));
        var members = Enumerable.Range(1, 3).ToMap(i => $"S{i}", i => new Member($"N{i - 1}", $"N{i}", section));
        var size = section == "ipe300" ? 11 : 12;
        Map<Load> Loads(int c) => Map.Of<Load>(
            ("q", c % 2 == 0 ? new LineLoad($"S{c % 3 + 1}", Qz: size * random.Between(-1, 0.2))
                : new PointLoad($"S{c % 3 + 1}", random.Between(0.3, 2.8), Fz: size * random.Between(-3, 0))),
            ("n", new NodeLoad("N3", Fx: size * random.Between(-2, 2))));
        return new(
            Plane.Xz, nodes, nodes.Convert((id, _) => id == "N0" ? Support.Pinned : new(Freedoms.Uz)), members,
            Cases(random, Map.Of<Load>(("q", new LineLoad(new([.. members.Keys]), Qz: size * random.Between(-1.5, -0.5)))), 9, Loads));
    }

    // A table in space, on four fixed legs.
    private static Structure Frame(Random random, string column, string beam)
    {
        var (width, depth, size) = (random.Between(4, 6), random.Between(3.5, 5), column == "post" ? 18 : 8);
        var corners = Enumerable.Range(0, 4).ToList();
        Node Corner(int i, double z) => new(i is 1 or 2 ? width : 0, i >= 2 ? depth : 0, z);
        Map<Load> Loads(int c) => Map.Of<Load>(
            ("q", new LineLoad($"B{c % 4}", Qz: size * random.Between(-1, 0))),
            ("f", new NodeLoad($"T{random.Next(4)}", size * random.Between(-1, 1), size * random.Between(-0.5, 0.5),
                size * random.Between(-12, 2))));
        return new(
            null,
            Map.Of(corners.SelectMany(i => new[] { ($"F{i}", Corner(i, 0)), ($"T{i}", Corner(i, 3)) })),
            corners.ToMap(i => $"F{i}", _ => Support.Fixed),
            Map.Of(corners.SelectMany(i =>
                new[] { ($"C{i}", new Member($"F{i}", $"T{i}", column)), ($"B{i}", new Member($"T{i}", $"T{(i + 1) % 4}", beam)) })),
            Cases(random, Map.Of<Load>(("q", new LineLoad(new([.. corners.Select(i => $"B{i}")]), Qz: -size))), 9, Loads));
    }

    // The last two are winds that exclude each other.
    private static Map<LoadCase> Cases(Random random, Map<Load> permanent, int variable, Func<int, Map<Load>> loads) =>
        Enumerable.Range(0, variable).ToMap(c => $"q{c}", c => c < variable - 2
            ? new LoadCase(Variable[random.Next(Variable.Length)], Loads: loads(c))
            : new LoadCase(Category.Wind, Group: "wind", Loads: loads(c))).With("g", new LoadCase(Category.G1, Loads: permanent));

    private static double Between(this Random random, double low, double high) =>
        Math.Round(double.Lerp(low, high, random.NextDouble()), 3);
}
