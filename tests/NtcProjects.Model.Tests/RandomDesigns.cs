using CsCheck;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Tests;

/// <summary>Well-typed designs, not valid ones, from few ids and values so that any two overlap.</summary>
internal static class RandomDesigns
{
    private static readonly Gen<string> Id = Gen.OneOf("A", "1", "NO", "trave più ~alta", "梁 \"x\"");
    private static readonly Gen<double> Number = Gen.OneOf(0, -0.0, 1, -30, 0.1 + 0.2, 1e-7, 2.5e21);
    private static readonly Gen<double?> Optional = Number.Nullable(0.5);
    private static readonly Gen<Freedoms> Held = Gen.OneOf(0, 7, 63, 4, 48).Select(bits => (Freedoms)bits);
    private static readonly Gen<Ids> Targets = Id.Array[1, 2].Select(ids => new Ids([.. ids]));

    private static readonly Gen<Section> Section = Gen.OneOf<Section>(
        Gen.Select(Id, Number, Gen.Bool, (m, b, bars) => new Rectangle(m, b, 500, bars
            ? new(Axis: 40, Top: BarRow.Parse("2φ14+1φ16"), Bars: [new(b, 0, 20)], Stirrups: new(8, 200, 4)) : null)),
        Gen.Select(Id, Number, (m, y) => new Polygon(m, [new(y, 0), new(1, 0), new(0, 1)], [[new(0, y)]], Exposure: Exposure.XC1)),
        Gen.Select(Id, Gen.Enum<Method>(), (m, method) => new Profile("IPE300", m, method)),
        Gen.Select(Id, Number, Optional, (m, area, h) => new Generic(m, area, 1, 2, 3, h, Az: h)));

    private static readonly Gen<Load> Load = Gen.OneOf<Load>(
        Gen.Select(Targets, Number, (on, f) => new NodeLoad(on, Fz: f)),
        Gen.Select(Targets, Number, Number, (on, at, f) => new PointLoad(on, at, My: f)),
        Gen.Select(
            Targets, Number, Number, Optional, Gen.Enum<LoadAxes>(),
            (on, a, b, to, axes) => new LineLoad(on, new(a, b), To: to, Axes: axes)),
        Gen.Select(Targets, Number, Id.Null(0.5), (on, p, buildUp) => new PanelLoad(on, Pz: p, BuildUp: buildUp)),
        Gen.Select(Targets, Number, (on, t) => new TemperatureLoad(on, DTz: t)),
        Gen.Select(Targets, Number, (on, u) => new Settlement(on, Uz: u)));

    private static readonly Gen<Member> Member = Gen.Select(Id, Id, Held, Optional, Number, MapOf(Number.Select(x => new Zone(x, 2))),
        (node, section, released, lt, stiffness, zones) =>
            new Member(node, "B", section, Releases: new(End: released), Stiffness: stiffness, Buckling: new(Lt: lt), Zones: zones)
            {
                Only = lt is null ? null : lt > 0 ? AxialSense.Tension : AxialSense.Compression,
                RigidEnds = new(End: stiffness),
                Springs = new(new(Ry: lt)),
            });

    private static readonly Gen<Structure> Structure = Gen.Select(
        Gen.Enum<Plane>().Nullable(0.5),
        MapOf(Number.Select(x => new Node(x, 0, 1))),
        MapOf(Gen.Select(Held, Number, (held, k) => new Support(held, new(Ry: k)))),
        MapOf(Member),
        MapOf(Gen.Select(
            Gen.Enum<Category>(), Gen.Bool, Id.Null(0.5), MapOf(Load), Gen.Bool,
            (c, own, group, loads, patterned) => new LoadCase(c, own, group, loads, patterned))),
        MapOf(Gen.Select(Gen.Enum<LimitState>(), MapOf(Number), (type, factors) => new Combination(type, factors))),
        MapOf(Gen.Bool.Select(accepted => new Omission("slabs", 2, accepted))),
        (plane, nodes, supports, members, cases, combinations, omissions) =>
            new Structure(plane, nodes, supports, members, cases, combinations, omissions)
            {
                Floors = nodes.Convert((_, node) => new Floor(node.X, node.X > 0, node.X < 0 ? Infills.Ductile : null)),
                Panels = members.Convert((_, member) => new Panel(new(["B", member.From, "A"]), (PanelSpan)(cases.Count % 4))),
                Seismic = (supports.Count % 3) switch { 0 => null, 1 => new(), _ => new(Q: 3.9, Modes: 9, RegularInPlan: false) },
                Analysis = new((AnalysisOrder)(nodes.Count % 3), members.Count > 1
                    ? members.Count > 2 : null, cases.Count > 1, [.. nodes.Keys.Skip(2)]),
            });

    private static readonly Gen<Map<GivenForces>> Forces =
        MapOf(Gen.Select(Gen.Enum<LimitState>(), Number, (t, m) => new GivenForces(t, My: m)));

    private static readonly Gen<Connection> Connection = Gen.OneOf<Connection>(
        Gen.Select(Number, Forces, (z, forces) => new Bolted("M16", "8.8", [new(0, z)], new("S275", 8, 40, 40), Forces: forces)),
        Gen.Select(Number, Gen.Enum<MemberEnd>(), (a, end) => new FilletWeld("S235", a, 190, At: new("frame/AB", end))));

    public static Gen<Design> Any { get; } = Gen.Select(
        Id,
        Gen.Enum<Code>(),
        Gen.Select(Gen.Enum<ConcreteLaw>(), Gen.Enum<DuctilityClass>(), Gen.Enum<Exposure>(), (law, cd, x) =>
            new Settings(law, cd, x, Sway: cd == DuctilityClass.A ? 300 : null)),
        MapOf(Optional.Select(e => new Material("S275", e))),
        MapOf(Section),
        MapOf(Structure),
        MapOf(Gen.Select(Id, Forces, (section, forces) => new SectionCheck(section, Forces: forces))),
        MapOf(Connection),
        (name, code, settings, materials, sections, structures, checks, connections) =>
            new Design(name, code, settings, materials, sections, structures, checks, connections)
            {
                Site = (checks.Count % 3) switch
                {
                    0 => null,
                    1 => new(Soil: Soil.B),
                    _ => new(42.5, 13, Hazard: Map.Of(("SLV", new Hazard(0.2, 2.4, 0.3))), Wind: new(3, WindExposure.IV)),
                },
                BuildUps = materials.Convert((_, m) => new BuildUp(sections.Convert((_, _) => new Layer(m.E, 18)), connections.Count)),
            });

    /// <summary>The same designs in every run.</summary>
    public static IEnumerable<Design> Seeded(int count, uint seed = 2018)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(_ => Any.Generate(random, null, out var _))];
    }

    private static Gen<Map<T>> MapOf<T>(Gen<T> value) where T : notnull =>
        Gen.Select(Id, value).Array[0, 4].Select(items => Map.Of(items.DistinctBy(item => item.Item1)));
}
