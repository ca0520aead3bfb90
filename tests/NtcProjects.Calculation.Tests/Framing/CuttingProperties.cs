using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using static NtcProjects.Calculation.Tests.Framing.Frames;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>Cutting members in pieces, or reversing them, changes no check: the worst piece stands for the member.</summary>
public class CuttingProperties
{
    private static readonly string[] Steels =
    [
        Steel("c", "HEA200") + Steel("b", "IPE270"), Steel("c", "SHS 150x6.3") + Steel("b", "IPE400"),
        Steel("c", "IPE300") + "b: { shape: channel, material: S275, h: 300, b: 100, tw: 10, tf: 16, r: 16 }",
    ];

    private static readonly string Concretes = Concrete("c", 300, 300, "3φ16", "3φ16") + Concrete("b", 300, 450, "3φ16", "4φ16")
        + Concrete("light", 300, 450, "3φ16", "2φ16");

    // Nodes, supports, columns and beams.
    private static readonly (string Nodes, string Supports, string Columns, string Beams, bool IsPlane)[] Layouts =
    [
        ("A: [0,0,0], B: [6,0,0], C: [11,0,0], D: [13,0,0]", "A: pinned, B: [uz], C: [uz]", "", "AB BC CD", true),
        ("A: [0,0,0], B: [0,0,4], C: [5,0,5], D: [10,0,4], E: [10,0,0]", "A: fixed, E: pinned", "AB ED", "BC CD", true),
        ("A: [0,0,0], B: [0,0,3.5], C: [1.5,0,3.5]", "A: fixed", "AB", "BC", true),
        ("A: [0,0,0], B: [1.5,0,0], C: [4.5,0,1.8], D: [6,0,1.8]", "A: pinned, D: [uz]", "", "AB BC CD", true),
        ("A: [0,0,0], B: [0,0,3], C: [0,0,6], D: [5,0,0], E: [5,0,3], F: [5,0,6]", "A: fixed, D: fixed", "AB BC DE EF", "BE CF", true),
        ("A: [0,0,0], B: [0,0,4], C: [5,0,4], D: [0,4,4], E: [0,0,7]", "A: fixed, C: fixed, D: pinned, E: [ux, uy]",
            "AB BE", "BC DB", false),
    ];

    [Fact]
    public void Cutting_and_reversing_members_changes_no_check()
    {
        List<string> differences = [];
        HashSet<string> seen = [];
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var design = Draw(random, Layouts[seed % Layouts.Length], isConcrete: seed / Layouts.Length % 2 == 0);
            var (whole, cut) = (Worst(Calculator.Check(design)), Worst(Calculator.Check(Cut(design, random))));
            seen.UnionWith(whole.Keys.Select(key => key.Check));
            differences.AddRange(
                from key in whole.Keys.Union(cut.Keys)
                let pair = (Whole: whole.GetValueOrDefault(key), Cut: cut.GetValueOrDefault(key))
                where Differ(pair.Whole, pair.Cut)
                select $"seed {seed}, {key}: {pair.Whole?.Status} {pair.Whole?.Utilisation} became {pair.Cut?.Status} {pair.Cut?.Utilisation}");
        }
        Assert.True(differences.Count == 0, string.Join('\n', differences));
        Assert.Superset(
            new HashSet<string>
            {
                "rc.bending", "rc.deflection", "rc.second-order", "rc.detailing.support-steel", "steel.beam-column", "steel.buckling-z",
                "steel.lateral-torsional", "steel.deflection", "steel.sway", "steel.torsion",
            },
            seen);
    }

    // A check that only repeats another is left out where it passes, and a piece may show one that the whole member leaves out.
    private static bool Differ(CheckResult? whole, CheckResult? cut) => whole is null || cut is null
        ? (whole ?? cut)!.Status != Status.Pass && !(whole is null && Repeats.Contains(cut!.Id))
        : whole.Status != cut.Status
            // The least eccentricity applies on a stretch whose ends are no stations; there it equals the bending check.
            || (whole.Id != "rc.min-eccentricity"
                && Math.Abs((whole.Utilisation ?? 0) - (cut.Utilisation ?? 0)) > 0.002 + 0.01 * (whole.Utilisation ?? 0));

    private static string[] Repeats => ["rc.bending-untied", "rc.shear-biaxial", "rc.shear-torsion", "rc.bending-torsion"];

    private static Dictionary<(string Member, string Check), CheckResult> Worst(Results results) => results.Elements
        .SelectMany(element => element.Value.Checks, (element, check) => (Key: (element.Key[..4], check.Id), Check: check))
        .GroupBy(found => found.Key, found => found.Check)
        .ToDictionary(pieces => pieces.Key, pieces => pieces.MaxBy(check => (check.Status, check.Utilisation ?? double.MaxValue))!);

    private static Design Draw(
        Random random, (string Nodes, string Supports, string Columns, string Beams, bool IsPlane) layout, bool isConcrete)
    {
        var (beams, head) = (layout.Beams.Split(' '), layout.Columns.Length > 0 ? layout.Columns[^1] : 'B');
        string[] extras = isConcrete ? ["", "zones: { z: { from: 0.1, to: 1.1, section: light } }"]
            : ["", "", "buckling: { lz: 0.7, lt: 0.7 }"];
        var design = Of(
            isConcrete ? Concretes : Steels[random.Next(Steels.Length)], layout.Nodes, layout.Supports,
            (layout.Columns.Length > 0 ? Members("c", layout.Columns) : "")
                + string.Concat(beams.Select(id => Members("b", id, extras[random.Next(extras.Length)]))),
            $"q: {{ member: [{string.Join(", ", beams)}], qz: {-random.Next(4, 25)} }}, "
            + $"p: {{ member: {beams[0]}, at: 1.2, fz: {-random.Next(40)} }}, n: {{ node: {head}, fx: {-random.Next(15)}, fz: {-random.Next(250)} }}",
            layout.IsPlane ? InPlane : "");
        return isConcrete && random.Next(3) == 0 ? design with { Settings = new(DuctilityClass: DuctilityClass.B) } : design;
    }

    private static Design Cut(Design design, Random random)
    {
        var frame = design.Structures["f"];
        var (nodes, members) = (frame.Nodes, new List<(string Id, Member Member, string Whole, double From, double To, bool IsReversed)>());
        foreach (var (id, member) in frame.Members)
        {
            var (a, b, length) = (frame.Nodes[member.From], frame.Nodes[member.To], frame.LengthOf(member));
            double[] shares = [0, .. Enumerable.Range(0, random.Next(4)).Select(i => (i + 0.3 + 0.6 * random.NextDouble()) / 3.3), 1];
            string Name(int i) => i == 0 ? member.From : i == shares.Length - 1 ? member.To : $"{id}.{i}";
            for (var i = 1; i < shares.Length; i++)
            {
                var s = shares[i];
                if (s < 1)
                    nodes = nodes.With(Name(i), new Node(double.Lerp(a.X, b.X, s), double.Lerp(a.Y, b.Y, s), double.Lerp(a.Z, b.Z, s)));
                var (from, to, isReversed) = (shares[i - 1] * length, s * length, random.Next(2) == 0);
                var zones = member.Zones.Only((_, zone) => zone.From < to && zone.To > from).Convert((_, zone) => isReversed
                    ? zone with { From = to - Math.Min(zone.To, to), To = to - Math.Max(zone.From, from) }
                    : zone with { From = Math.Max(zone.From, from) - from, To = Math.Min(zone.To, to) - from });
                var piece = member with { From = Name(isReversed ? i : i - 1), To = Name(isReversed ? i - 1 : i), Zones = zones };
                members.Add(($"{id}-{i}", piece, id, from, to, isReversed));
            }
        }
        Load Moved(Load load) => load switch
        {
            PointLoad point when members.Find(piece => piece.Whole == point.Member.All[0] && piece.To > point.At) is var piece =>
                point with { Member = piece.Id, At = piece.IsReversed ? piece.To - point.At : point.At - piece.From },
            LineLoad line =>
                line with { Member = new([.. members.Where(piece => line.Member.All.Contains(piece.Whole)).Select(piece => piece.Id)]) },
            _ => load,
        };

        var loadCases =
            frame.LoadCases.Convert((_, loadCase) => loadCase with { Loads = loadCase.Loads.Convert((_, load) => Moved(load)) });
        var pieces = members.ToMap(piece => piece.Id, piece => piece.Member);
        return design with { Structures = Map.Of(("f", frame with { Nodes = nodes, Members = pieces, LoadCases = loadCases })) };
    }
}
