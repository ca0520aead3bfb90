using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Buildings;

/// <summary>Panels that cannot pass their loads on, and shapes that the coefficients of snow and wind do not cover.</summary>
internal sealed class PanelRules(ProblemCollector findings, LazyPath structureAt, Structure structure)
{
    private const int MostNodes = 200;

    private readonly LazyPath nodes = structureAt / "nodes", panels = structureAt / "panels";

    private PanelBearings Bearings => field ??= new(structure);

    public static void CheckLoad(ProblemCollector findings, LazyPath at, PanelLoad load, bool isPlane)
    {
        if (load.BuildUp is { } buildUp) findings.Refers(at, "buildUp", buildUp, BuildingRules.BuildUps, findings.Design.BuildUps);
        if (!findings.IsIntact(at)) return;
        foreach (var (key, value) in (ReadOnlySpan<(string, double)>)[("px", load.Px), ("py", load.Py), ("pz", load.Pz)])
            findings.Within(at, key, value, -1e4, 1e4, "kN/m²");
        if (load.BuildUp is not null && load is not { Px: 0, Py: 0, Pz: 0, Axes: LoadAxes.Global })
        {
            findings.Add(at, $"Load {at.Name} has a build-up, which acts downward on the panel's own area. Give it no px, py, pz or axes.",
                $"Il carico {at.Name} ha una stratigrafia, che agisce verso il basso sull'area del pannello. Togliere px, py, pz e axes.");
        }
        else if (load is { Axes: LoadAxes.Local } and not { Px: 0, Py: 0 })
        {
            findings.Add(at, $"Load {at.Name} is local, so it acts along the panel's normal. Give pz alone, or use global axes.",
                $"Il carico {at.Name} è locale e agisce lungo la normale del pannello. Indicare solo pz, o usare gli assi globali.");
        }
        else if (isPlane && load is not { Py: 0, Axes: LoadAxes.Global })
        {
            findings.Add(at, $"In a plane frame, load {at.Name} may have only px and pz, in global axes. Change it, or remove \"plane\".",
                $"In un telaio piano il carico {at.Name} ammette solo px e pz, in assi globali. Cambiarlo, o togliere \"plane\".");
        }
    }

    /// <inheritdoc cref="BuildingRules.Check" path="/returns"/>
    public IReadOnlyList<string>? Check()
    {
        var sound = 0;
        findings.Each(panels, structure.Panels, (at, panel) => sound += IsSound(at, panel) ? 1 : 0, 200_000);
        if (sound < structure.Panels.Count || !findings.IsWhole(panels) || !findings.IsIntact(SiteRules.Home)) return null;
        if (structure.Panels.FirstOrDefault(panel => panel.Value.Surface is not null).Key is not { } first) return [];
        if (findings.Design.Site is not ({ Snow: not null } or { Wind: not null }) || structure.Plane is not null)
        {
            findings.Add(panels / first / "surface",
                $"Panel {Quoting.Of(first)} has a \"surface\", which needs a 3D structure and a site with \"snow\" or \"wind\".",
                $"Il pannello {Quoting.Of(first)} ha \"surface\", che richiede una struttura 3D e un sito con \"snow\" o \"wind\".");
            return null;
        }
        var (cladding, site) = (new Cladding(structure), findings.Design.Site);
        if ((cladding.RoofFault() ?? (site.Wind is { } wind ? cladding.BoxFault(wind) : null)) is var (id, why))
        {
            findings.Add(panels / id, Phrase.Join(" ",
            [
                Phrase.Of($"The coefficients of snow and wind do not cover the shape at panel {Quoting.Of(id)}: {why}.",
                    $"I coefficienti di neve e vento non coprono la forma al pannello {Quoting.Of(id)}: {why}."),
                new("Correct the panels, or remove \"surface\" and give these loads yourself.",
                    "Correggere i pannelli, o togliere \"surface\" e assegnare questi carichi a mano."),
            ]));
            return null;
        }
        List<string> cases = [.. cladding.Cases(site)];
        foreach (
            var name in structure.LoadCases.Keys.Concat(structure.Combinations.Keys).Intersect(cases, StringComparer.OrdinalIgnoreCase))
        {
            findings.Add(structureAt / (structure.LoadCases.Has(name) ? "loadCases" : "combinations") / name,
                $"{Quoting.Of(name)} is the name of a case generated from the site. Rename yours, or remove it.",
                $"{Quoting.Of(name)} è il nome di un caso generato dal sito. Rinominare il proprio, o toglierlo.");
        }
        return cases;
    }

    private bool IsSound(LazyPath at, Panel panel)
    {
        var hasNodes = panel.Nodes.All.Take(MostNodes).All(node => findings.Refers(at, "nodes", node, nodes, structure.Nodes));
        if (!hasNodes || !findings.IsIntact(at)) return false;
        if (panel.Nodes.All.Count is < 3 or > MostNodes || panel.Nodes.All.Distinct().Count() < panel.Nodes.All.Count)
        {
            findings.Add(at / "nodes", $"Panel {at.Name} needs 3 to {MostNodes} nodes in order round its outline, each listed once.",
                $"Il pannello {at.Name} richiede da 3 a {MostNodes} nodi in ordine lungo il contorno, ciascuno una volta sola.");
            return false;
        }
        if (!panel.Nodes.All.All(node => StructureRules.IsPlaced(structure.Nodes[node]))) return false;
        if (Fault(at.Name, panel, PanelShape.Of(structure, panel)) is not { } fault) return true;
        findings.Add(at, fault);
        return false;
    }

    private Phrase? Fault(string name, Panel panel, PanelShape shape) => shape switch
    {
        { Area: >= 1e-4, Warp: var (node, distance) } when distance > PanelShape.Tolerance => Phrase.Of(
            $"Panel {name} is warped: node {Quoting.Of(node)} lies {1000 * distance:0} mm off its plane. Move it, or split the panel in triangles.",
            $"Il pannello {name} non è piano: il nodo {Quoting.Of(node)} dista {1000 * distance:0} mm dal piano. Spostarlo, o dividere il pannello in triangoli."),
        _ when shape.Area < 1e-4 || shape.Crossing() is not null => Phrase.Of(
            $"The outline of panel {name} crosses itself or has no area. List its nodes in order round it.",
            $"Il contorno del pannello {name} si interseca o non ha area. Elencare i nodi in ordine lungo il bordo."),
        { IsLevel: true } when panel.Span == PanelSpan.Z => Phrase.Of(
            $"Panel {name} is level, so it cannot span along z. Use x, y or both.",
            $"Il pannello {name} è orizzontale e non può essere ordito secondo z. Usare x, y o both."),
        _ when panel.Surface is { } surface && shape.IsVertical != (surface == Surface.Wall) => Phrase.Of(
            $"Panel {name} slopes at {shape.Slope:0.#}°. A wall is vertical and a roof is not: correct \"surface\".",
            $"Il pannello {name} è inclinato di {shape.Slope:0.#}°. Una parete è verticale, una copertura no: correggere \"surface\"."),
        _ when panel is { Parapet: true, Surface: not Surface.Roof } => Phrase.Of(
            $"\"parapet\" holds the snow on a roof. Give panel {name} \"surface: roof\", or remove it.",
            $"\"parapet\" trattiene la neve su una copertura. Dare al pannello {name} \"surface: roof\", o toglierlo."),
        _ when findings.IsWhole(structureAt / "members") && Bearings.Of(shape, panel.Span).BareEdge is var (from, to) => Phrase.Of(
            $"Panel {name} loads its edge from {Quoting.Of(from)} to {Quoting.Of(to)}, but no member runs all along it. Add one, or change \"span\".",
            $"Il pannello {name} carica il bordo da {Quoting.Of(from)} a {Quoting.Of(to)}, ma nessuna asta lo percorre tutto. Aggiungerne una, o cambiare \"span\"."),
        _ => null,
    };
}
