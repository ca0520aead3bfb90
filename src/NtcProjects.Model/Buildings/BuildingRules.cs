using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Buildings;

/// <summary>Build-ups, floors and the seismic design of a structure.</summary>
internal static class BuildingRules
{
    public static LazyPath BuildUps { get; } = LazyPath.Root / "buildUps";

    public static void CheckBuildUps(ProblemCollector findings) => findings.Each(BuildUps, findings.Design.BuildUps, (at, buildUp) =>
    {
        findings.Each(at / "layers", buildUp.Layers, (place, layer) => CheckLayer(findings, place, layer), 100);
        if (!findings.IsIntact(at)) return;
        findings.Within(at, "partitions", buildUp.Partitions, 0, BuildUp.HeaviestPartitions, "kN/m", new(
            "Heavier partitions are line loads where they stand.", "I tramezzi più pesanti sono carichi lineari dove si trovano."));
        if (buildUp is { Layers.Count: 0, Partitions: 0 } && findings.IsWhole(at / "layers"))
            findings.Add(
                at, $"Build-up {at.Name} weighs nothing. Give it layers.", $"La stratigrafia {at.Name} non ha peso. Indicare gli strati.");
    }, 10_000);

    /// <returns>The names of the load cases that the site's snow and wind add; null where a fault keeps them from being known.</returns>
    public static IReadOnlyList<string>? Check(ProblemCollector findings, LazyPath at, Structure structure)
    {
        CheckFloors(findings, at, structure);
        if (structure.Seismic is { } seismic && findings.IsIntact(at)) CheckSeismic(findings, at, seismic, structure);
        return new PanelRules(findings, at, structure).Check();
    }

    private static void CheckLayer(ProblemCollector findings, LazyPath at, Layer layer)
    {
        if (!findings.IsIntact(at)) return;
        findings.Within(at, "thickness", layer.Thickness, 0.5, 5000, "mm", new("It is in mm, not in m.", "È in mm, non in m."));
        findings.Within(at, "weight", layer.Weight, 0.01, 200, "kN/m³",
            new("It is in kN/m³, not in kg/m³.", "È in kN/m³, non in kg/m³."));
        findings.Within(at, "load", layer.Load, 0, 100, "kN/m²", new("A weight is positive.", "Un peso è positivo."));
        if (layer is ({ }, { }, null) or (_, null, { })) return;
        findings.Add(at, $"Give layer {at.Name} either \"thickness\" in mm and \"weight\" in kN/m³, or \"load\" in kN/m².",
            $"Dare allo strato {at.Name} \"thickness\" in mm e \"weight\" in kN/m³, oppure \"load\" in kN/m².");
    }

    private static void CheckFloors(ProblemCollector findings, LazyPath structureAt, Structure structure)
    {
        if (structure.Floors.Count == 0) return;
        double[] levels = [.. structure.Nodes.Values.Select(node => node.Z).Distinct()];
        List<(LazyPath At, double Level)> placed = [];
        findings.Each(structureAt / "floors", structure.Floors, (at, floor) =>
        {
            if (!findings.IsIntact(at) || !findings.Within(at, "level", floor.Level, -1e7, 1e7, "m")) return;
            if (!Array.Exists(levels, z => floor.Holds(new(0, 0, z))))
            {
                if (!findings.IsWhole(structureAt / "nodes")) return;
                var nearest = levels.DefaultIfEmpty().MinBy(z => Math.Abs(z - floor.Level));
                findings.Add(at / "level",
                    $"Floor {at.Name} has no nodes: none lies within 1 mm of Z = {floor.Level} m. The nearest are at {nearest} m.",
                    $"Il piano {at.Name} non ha nodi: nessuno sta entro 1 mm da Z = {floor.Level} m. I più vicini sono a {nearest} m.");
            }
            else if (placed.Find(other => Math.Abs(other.Level - floor.Level) <= 2 * Floor.Tolerance).At is { } twin)
            {
                findings.Add(at / "level", $"Floors {twin.Name} and {at.Name} are at the same level. Remove one, or correct its level.",
                    $"I piani {twin.Name} e {at.Name} sono alla stessa quota. Toglierne uno, o correggerne la quota.");
            }
            else if (floor.Rigid) CheckSupports(findings, structureAt, at, floor, structure);
            placed.Add((at, floor.Level));
        }, 500);
    }

    private static void CheckSupports(ProblemCollector findings, LazyPath structureAt, LazyPath floorAt, Floor floor, Structure structure)
    {
        foreach (var (id, support) in structure.Supports)
        {
            if (support.Slope == 0 || !structure.Nodes.TryGet(id, out var node) || !floor.Holds(node)) continue;
            findings.Add(structureAt / "supports" / id / "slope",
                $"Support {Quoting.Of(id)} slopes and lies in the rigid floor {floorAt.Name}. Put it on a short member below the floor.",
                $"Il vincolo {Quoting.Of(id)} è inclinato e sta nel piano rigido {floorAt.Name}. Porlo su un'asta corta sotto il piano.");
        }
    }

    private static void CheckSeismic(ProblemCollector findings, LazyPath structureAt, Seismic seismic, Structure structure)
    {
        var at = structureAt / "seismic";
        static bool HasMass(LoadCase c) => c.Category is < Category.H or Category.SnowHigh && (c.SelfWeight || c.Loads.Count > 0);
        findings.Within(at, "q", seismic.Q, 1, 8);
        findings.Within(at, "modes", seismic.Modes, 1, Seismic.MostModes);
        findings.Within(
            at, "eccentricity", seismic.Eccentricity, 0, 0.3, "", new Phrase("Write 0.05 for 5 %.", "Scrivere 0.05 per il 5 %."));
        if (seismic is { Method: SeismicMethod.Static, Modes: not null })
        {
            findings.Add(at / "modes", new(
                "The static method uses no modes. Remove \"modes\", or use the modal method.",
                "L'analisi statica non usa i modi. Togliere \"modes\", o usare il metodo modale."));
        }
        if (findings.Design.Site?.Soil is null && findings.IsIntact(SiteRules.Home))
        {
            findings.Add(at, new(
                "The earthquake needs the site's soil. Add \"site\" with \"soil\", A to E.",
                "Il sisma richiede il sottosuolo del sito. Aggiungere \"site\" con \"soil\", da A a E."));
        }
        if (findings.IsWhole(structureAt / "loadCases") && !structure.LoadCases.Values.Any(HasMass))
        {
            findings.Add(at, new(
                "The structure has no mass. Masses come from the loads of G1, G2 and the categories of use: add such loads, or selfWeight.",
                "La struttura non ha massa. Le masse derivano dai carichi di G1, G2 e delle categorie d'uso: aggiungerne, o usare selfWeight."));
        }
        foreach (var name in structure.LoadCases.Keys.Concat(structure.Combinations.Keys).Where(SeismicCases.IsReserved))
        {
            findings.Add(at, $"The name {Quoting.Of(name)} is that of a generated seismic case. Rename the load case or the combination.",
                $"Il nome {Quoting.Of(name)} è quello di un caso sismico generato. Rinominare il caso di carico o la combinazione.");
        }
    }
}
