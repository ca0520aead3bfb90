using NtcProjects.Calculation.Actions;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>A structure's floors and panels, and the load cases that the site puts on them.</summary>
internal static class BuildingTables
{
    public static void Model(DocumentBuilder m, string id, Structure structure)
    {
        m.Listing(m[$"Floors of {id}", $"Piani di {id}"],
            [
                m.Words("Floor", "Piano"), Localiser.Figures("Z [m]"), m.Figures("Nodes", "Nodi"),
                m.Words("In its plane", "Nel proprio piano"),
                m.Words("Infills below", "Tamponature sottostanti"),
            ],
            structure.Floors.OrderBy(floor => floor.Value.Level).Select(floor => new RichText[]
            {
                floor.Key, m.Exact(floor.Value.Level), $"{structure.NodesOn(floor.Value).Count()}",
                floor.Value.Rigid ? m["rigid", "rigido"] : m["not rigid", "non rigido"],
                (floor.Value.Infills ?? structure.Seismic?.Infills) is { } infills ? m[BuildingTerms.Of(infills)] : "",
            }));
        m.Listing(m[$"Panels of {id}", $"Pannelli di {id}"],
            [
                m.Words("Panel", "Pannello"), m.Words("Nodes", "Nodi"), m.Figures("Area [m²]", "Area [m²]"), m.Words("Span", "Orditura"),
                m.Words("Snow and wind", "Neve e vento"),
            ],
            structure.Panels.Select(panel => new RichText[]
            {
                panel.Key, panel.Value.Nodes.ToString(), m.Fixed(PanelShape.Of(structure, panel.Value).Area),
                m[BuildingTerms.Of(panel.Value.Span)],
                (panel.Value.Surface is { } surface ? m[BuildingTerms.Of(surface)]
                    : "") + (panel.Value.Parapet ? m[", with a parapet", ", con parapetto"] : ""),
            }));
    }

    /// <summary>For the table of load cases: the site's are listed too, and their loads are in their working.</summary>
    public static Structure WithSiteCases(Design design, Structure structure) => GeneratedCase.Of(design, structure)
        .Aggregate(structure, (all, made) => all with { LoadCases = all.LoadCases.With(made.Name, made.Case with { Loads = [] }) });

    /// <summary>A line that several cases share is given once.</summary>
    public static void SiteCases(DocumentBuilder m, Design design, string id)
    {
        HashSet<string> said = [];
        m.Listing(m[$"Snow and wind on {id}, from the site", $"Neve e vento su {id}, dal sito"],
            [m.Words("Case", "Caso"), m.Words("Working", "Calcolo")],
            GeneratedCase.Of(design, design.Structures[id]).SelectMany(made => made.Working.Select(line => m[line])
                .Where((line, i) => i > 0 || said.Add(line))
                .Select((line, i) => new[] { i == 0 ? made.Name : RichText.Muted(made.Name), line })));
    }
}
