using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Validation;

/// <summary>Nodes, supports and combinations; members and loads have rules of their own.</summary>
internal static class StructureRules
{
    /// <summary>m. Wide enough for map coordinates.</summary>
    private const double Farthest = 1e7;

    public static void Check(ProblemCollector findings, LazyPath at, Structure structure)
    {
        findings.Each(at / "nodes", structure.Nodes, (place, node) => CheckNode(findings, place, node, structure.Plane));
        findings.Each(at / "supports", structure.Supports, (place, support) =>
        {
            findings.Refers(place, "", place.Key, at / "nodes", structure.Nodes);
            if (findings.IsIntact(place)) CheckSupport(findings, place, support);
        });
        foreach (var node in structure.Analysis.Apart) findings.Refers(at / "analysis", "apart", node, at / "nodes", structure.Nodes);
        var members = new MemberRules(findings, at, structure);
        findings.Each(at / "members", structure.Members, members.Check);
        var generated = BuildingRules.Check(findings, at, structure);
        findings.Each(at / "loadCases", structure.LoadCases, new LoadRules(findings, at, structure, members.Sound).Check, 2_000);
        var cases = structure.LoadCases.Keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        findings.Each(at / "combinations", structure.Combinations, (place, combination) =>
        {
            if (cases.Contains(place.Key))
            {
                findings.Add(place, $"{place.Name} names both a load case and a combination. Rename one of the two.",
                    $"{place.Name} è il nome sia di un caso di carico sia di una combinazione. Rinominare uno dei due.");
            }
            CheckFactors(findings, place, combination, at, structure, generated);
        }, 50_000);
        ElementRules.CheckOmissions(findings, at, structure.Omissions);
    }

    public static bool IsPlaced(Node node) => Math.Abs(node.X) <= Farthest && Math.Abs(node.Y) <= Farthest && Math.Abs(node.Z) <= Farthest;

    public static bool IsOffPlane(Node node) => Math.Abs(node.Y) > 1e-10;

    public static (Freedoms Freedom, double Value)[] ByFreedom(double ux, double uy, double uz, double rx, double ry, double rz) =>
        [(Freedoms.Ux, ux), (Freedoms.Uy, uy), (Freedoms.Uz, uz), (Freedoms.Rx, rx), (Freedoms.Ry, ry), (Freedoms.Rz, rz)];

    public static (Freedoms Freedom, double Value)[] ByFreedom(Springs k) => ByFreedom(k.Ux, k.Uy, k.Uz, k.Rx, k.Ry, k.Rz);

    private static void CheckNode(ProblemCollector findings, LazyPath at, Node node, Plane? plane)
    {
        if (!IsPlaced(node))
        {
            findings.Add(at, $"Node {at.Name} lies more than {Farthest:N0} m from the origin. Coordinates are in m.",
                $"Il nodo {at.Name} dista più di {Farthest:N0} m dall'origine. Le coordinate sono in m.");
        }
        else if (plane is not null && IsOffPlane(node))
        {
            findings.Add(at, $"Node {at.Name} has y = {node.Y}, off the frame's X-Z plane. Write [x, 0, z], or remove \"plane\".",
                $"Il nodo {at.Name} ha y = {node.Y}, fuori dal piano X-Z del telaio. Scrivere [x, 0, z], o togliere \"plane\".");
        }
    }

    private static void CheckSupport(ProblemCollector findings, LazyPath at, Support support)
    {
        findings.Within(at, "slope", support.Slope, -360, 360, "°");
        foreach (var (freedom, stiffness) in ByFreedom(support.Springs))
        {
            var key = freedom.Keyword();
            if (stiffness == 0 || !findings.Within(at / "springs", key, stiffness, 0, 1e15, freedom <= Freedoms.Uz ? "kN/m" : "kNm/rad"))
                continue;
            if (!support.Restrain.HasFlag(freedom)) continue;
            findings.Add(at / "springs" / key,
                $"Support {at.Name} restrains {key}, so a spring there would do nothing. Keep one of the two.",
                $"Il vincolo {at.Name} blocca {key}, quindi la molla non avrebbe effetto. Tenere uno dei due.");
        }
        if (support.Restrain == Freedoms.None && support.Springs == default)
        {
            findings.Add(at, $"Support {at.Name} holds nothing. Give it restraints or springs, or remove it.",
                $"Il vincolo {at.Name} non blocca nulla. Indicare gradi bloccati o molle, oppure toglierlo.");
        }
    }

    private static void CheckFactors(
        ProblemCollector findings, LazyPath at, Combination combination, LazyPath structureAt, Structure structure,
        IReadOnlyList<string>? generated)
    {
        if (combination.Factors.Count == 0 && findings.IsIntact(at) && findings.IsWhole(at / "factors"))
        {
            findings.Add(at, $"Combination {at.Name} has no factors. Give one for each load case in it.",
                $"La combinazione {at.Name} non ha coefficienti. Indicarne uno per ogni caso di carico che contiene.");
        }
        foreach (var (loadCase, factor) in combination.Factors)
        {
            if (!structure.LoadCases.Has(loadCase) && generated?.Contains(loadCase) == false)
                findings.Refers(at, "factors", loadCase, structureAt / "loadCases", structure.LoadCases);
            findings.Within(at / "factors", Quoting.Printable(loadCase, Identifier.Longest), factor, -1000, 1000);
        }
    }
}
