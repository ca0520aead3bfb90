using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>Loads that the structure cannot take, and that would otherwise be dropped.</summary>
internal sealed class LoadRules(
    ProblemCollector findings, LazyPath structureAt, Structure structure, Dictionary<string, MemberExtent> spans)
{
    private readonly LazyPath nodes = structureAt / "nodes", members = structureAt / "members", supports = structureAt / "supports";
    private readonly HashSet<string> listed = [];
    private List<string>? weightless;

    private bool IsPlane => structure.Plane is not null;

    public void Check(LazyPath at, LoadCase loadCase)
    {
        if (loadCase.Group is { } group && Identifier.Fault(group) is { } fault) findings.Add(at / "group", fault);
        else if (loadCase.Group is not null) CheckGroup(at, loadCase.Group);
        if (loadCase.SelfWeight) CheckWeights(at);
        PatternRules.Check(findings, at, loadCase);
        findings.Each(at / "loads", loadCase.Loads, Check);
    }

    private void CheckGroup(LazyPath at, string group)
    {
        var first = structure.LoadCases.Values.First(other => group.Equals(other.Group, StringComparison.OrdinalIgnoreCase)).Group!;
        if (first != group) findings.Add(at / "group", Identifier.DifferOnlyInCase(first, group));
    }

    private void CheckWeights(LazyPath at)
    {
        weightless ??= [.. structure.Members.Values.Select(member => member.Section).Distinct()
            .Select(MaterialOf).Where(material => material is { Weight: null }).Select(material => material!.Name).Distinct()];
        foreach (var name in weightless.Select(Quoting.Of))
        {
            findings.Add(at / "selfWeight", $"{at.Name} has self-weight, but material {name} has no weight. Give it one, in kN/m³.",
                $"{at.Name} comprende il peso proprio, ma il materiale {name} non ha peso. Indicare weight, in kN/m³.");
        }
    }

    private MaterialProperties? MaterialOf(string section) =>
        findings.Design.Sections.Find(section) is { } found ? findings.SoundMaterial(found.Material) : null;

    private void Check(LazyPath at, Load load)
    {
        var isIntact = findings.IsIntact(at);
        switch (load)
        {
            case NodeLoad n:
                Targets(at, "node", n.Node, nodes, structure.Nodes);
                if (isIntact && AreForces(at, n.Fx, n.Fy, n.Fz, n.Mx, n.My, n.Mz) && IsPlane)
                    OutOfPlane(at, n.Fy != 0 ? "fy" : n.Mx != 0 ? "mx" : n.Mz != 0 ? "mz" : null);
                break;
            case Settlement settlement:
                var held = Targets(at, "support", settlement.Support, supports, structure.Supports);
                if (isIntact) Check(at, settlement, held);
                break;
            case PanelLoad onPanels:
                Targets(at, "panel", onPanels.Panel, structureAt / "panels", structure.Panels);
                PanelRules.CheckLoad(findings, at, onPanels, IsPlane);
                break;
            case MemberLoad onMembers:
                var loaded = Targets(at, "member", onMembers.Member, members, structure.Members);
                if (!isIntact || !IsSound(at, onMembers)) break;
                // One member that cannot take the load is enough to say.
                var before = findings.Problems.Count;
                foreach (var id in loaded)
                    if (findings.Problems.Count == before && spans.TryGetValue(id, out var span)) Check(at, onMembers, id, span);
                break;
        }
    }

    /// <summary>The ids that name intact things.</summary>
    private List<string> Targets<T>(LazyPath at, string key, Ids ids, LazyPath home, Map<T> things) where T : notnull
    {
        if (ids.All.Count == 0 && findings.IsIntact(at))
        {
            findings.Add(at / key, $"Load {at.Name} acts on nothing. Name a {key}.",
                $"Il carico {at.Name} non agisce su nulla. Indicare {key}.");
        }
        var found = new List<string>(ids.All.Count);
        foreach (var id in ids.All.AsSpan())
        {
            if (ids.All.Count > 1 && !listed.Add(id))
            {
                findings.Add(at / key, $"Load {at.Name} lists {Quoting.Of(id)} twice. List it once.",
                    $"Il carico {at.Name} elenca {Quoting.Of(id)} due volte. Elencarlo una volta sola.");
            }
            else if (findings.Refers(at, key, id, home, things)) found.Add(id);
        }
        foreach (var id in ids.All.AsSpan()) listed.Remove(id);
        return found;
    }

    private bool AreForces(LazyPath at, double fx, double fy, double fz, double mx, double my, double mz) =>
        findings.AreForces(at, ("fx", fx), ("fy", fy), ("fz", fz), ("mx", mx), ("my", my), ("mz", mz));

    private bool IsSound(LazyPath at, MemberLoad load)
    {
        switch (load)
        {
            case PointLoad { Axes: LoadAxes.Projected }:
                findings.Add(at / "axes", $"{at.Name} is a point load, which cannot be projected. Use global or local.",
                    $"{at.Name} è un carico concentrato e non può essere proiettato. Usare global o local.");
                return false;
            case PointLoad p:
                return AreForces(at, p.Fx, p.Fy, p.Fz, p.Mx, p.My, p.Mz);
            case LineLoad q:
                return findings.AreForces(at, ("qx", q.Qx.Start), ("qy", q.Qy.Start), ("qz", q.Qz.Start))
                    && findings.AreForces(at, ("qx", q.Qx.End), ("qy", q.Qy.End), ("qz", q.Qz.End));
            default:
                var heat = (TemperatureLoad)load;
                return findings.Within(at, "dT", heat.DT, -1500, 1500, "°C") & findings.Within(at, "dTz", heat.DTz, -1500, 1500, "°C");
        }
    }

    private void Check(LazyPath at, MemberLoad load, string id, MemberExtent span)
    {
        var end = span.Length + MemberRules.Overrun;
        if (load is PointLoad point && !(point.At >= 0 && point.At <= end))
        {
            findings.Add(at / "at",
                $"Load {at.Name} is at {point.At} m, off member {Quoting.Of(id)}. Place it between 0 and {span.Length:0.####} m.",
                $"Il carico {at.Name} è a {point.At} m, fuori dall'asta {Quoting.Of(id)}. Porlo tra 0 e {span.Length:0.####} m.");
        }
        else if (load is LineLoad line && !(line.From >= 0 && line.From < Math.Min(line.To ?? end, span.Length) && (line.To ?? 0) <= end))
        {
            var (from, to, member) = (line.From, line.To ?? span.Length, Quoting.Of(id));
            findings.Add(at,
                $"Load {at.Name} runs from {from:G6} to {to:G6} m. It must run forward within {member}, 0 to {span.Length:0.####} m.",
                $"Il carico {at.Name} va da {from:G6} a {to:G6} m. Deve avanzare entro {member}, da 0 a {span.Length:0.####} m.");
        }
        else if (load is TemperatureLoad heat) Check(at, heat, span.Member);
        if (IsPlane) OutOfPlane(at, PlaneLoads.KeyOutOfPlane(load, span.Member.Roll), span.Member.Roll == 0 ? null : id);
    }

    private void Check(LazyPath at, TemperatureLoad heat, Member member)
    {
        if (MaterialOf(member.Section) is { Alpha: null } material)
        {
            findings.Add(at, $"Load {at.Name} is thermal, but material {Quoting.Of(material.Name)} has no alpha. Give it one, per °C.",
                $"Il carico {at.Name} è termico, ma il materiale {Quoting.Of(material.Name)} non ha alpha. Indicarlo, per °C.");
        }
        if (heat.DT != 0 && structure.Floors.FirstOrDefault(floor => floor.Value.Rigid
            && floor.Value.Holds(structure.Nodes[member.From]) && floor.Value.Holds(structure.Nodes[member.To])).Key is { } rigid)
        {
            findings.Add(at / "dT",
                $"Load {at.Name} heats a member of the rigid floor {Quoting.Of(rigid)}, which cannot expand. Give the floor \"rigid: false\".",
                $"Il carico {at.Name} scalda un'asta del piano rigido {Quoting.Of(rigid)}, che non può dilatarsi. Impostare \"rigid: false\".");
        }
        if (heat.DTz != 0 && findings.Design.Sections.Find(member.Section) is Generic { H: null }
            && findings.IsIntact(SectionRules.Home / member.Section))
        {
            findings.Add(at / "dTz",
                $"Load {at.Name} is a gradient, but section {Quoting.Of(member.Section)} has no depth. Give it h, in mm.",
                $"Il carico {at.Name} è un gradiente, ma la sezione {Quoting.Of(member.Section)} non ha altezza. Indicare h, in mm.");
        }
    }

    private void Check(LazyPath at, Settlement s, List<string> held)
    {
        foreach (var (freedom, value) in StructureRules.ByFreedom(s.Ux, s.Uy, s.Uz, s.Rx, s.Ry, s.Rz))
        {
            var key = freedom.Keyword();
            var (most, unit) = freedom <= Freedoms.Uz ? (10_000, "mm") : (0.5, "rad");
            if (value == 0 || !findings.Within(at, key, value, -most, most, unit)) continue;
            if (IsPlane && freedom is Freedoms.Uy or Freedoms.Rx or Freedoms.Rz) OutOfPlane(at, key);
            else if (held.Find(id => !Holds(structure.Supports[id], freedom)) is { } free)
            {
                findings.Add(at / key,
                    $"Load {at.Name} moves {key} of support {Quoting.Of(free)}, which is free that way. Restrain {key}, or remove it here.",
                    $"Il carico {at.Name} impone {key} al vincolo {Quoting.Of(free)}, che non lo blocca. Bloccarlo, o toglierlo qui.");
            }
        }
    }

    private static bool Holds(Support support, Freedoms freedom) => support.Restrain.HasFlag(freedom)
        || Array.Exists(StructureRules.ByFreedom(support.Springs), spring => spring.Freedom == freedom && spring.Value != 0);

    private void OutOfPlane(LazyPath at, string? key, string? rolled = null)
    {
        if (key is null) return;
        var on = rolled is null ? new("", "") : Phrase.Of(
            $" on the rolled member {Quoting.Of(rolled)}", $" sull'asta ruotata {Quoting.Of(rolled)}");
        findings.Add(at / key,
            $"{key} of load {at.Name}{on} acts out of the frame's X-Z plane. Keep it in the plane (Z is up), or remove \"plane\".",
            $"{key} del carico {at.Name}{on} agisce fuori dal piano X-Z del telaio. Tenerlo nel piano (Z è in alto) o togliere \"plane\".");
    }
}
