using NtcProjects.Model;
using NtcProjects.Model.Loads;

namespace NtcProjects.Reports.Chapters;

/// <summary>The assumptions on floors, panels and the earthquake, for the structures that have them.</summary>
internal static class BuildingMethod
{
    public static void Write(DocumentBuilder m, Design design)
    {
        var structures = design.Structures.Values.ToList();
        if (structures.Exists(structure => structure.Floors.Values.Any(floor => floor.Rigid)))
        {
            m.Bullet(
                "The nodes of a rigid floor move in its plane as one body, and its members take no axial force from it. The floor's own "
                + "strength is not checked.",
                "I nodi di un piano rigido si muovono nel suo piano come un solo corpo, e le sue aste non ne ricevono sforzo normale. La "
                + "resistenza dell'impalcato non è verificata.");
        }
        if (structures.Exists(structure => structure.Panels.Count > 0))
        {
            m.Bullet(
                "Panels have no stiffness and no weight of their own. They pass their loads to the members along their edges.",
                "I pannelli non hanno rigidezza né peso proprio. Trasmettono i loro carichi alle aste lungo i bordi.");
        }
        var isDesigned = structures.Exists(structure => structure.Seismic is not null);
        if (isDesigned)
        {
            m.Bullet(
                "The seismic action is that of the site's spectra, on masses lumped at the nodes. Each direction leads in turn, with 30 % "
                + "of the others (§7.3.5). After a modal analysis, members are checked in every pairing of the signs of N, M_y, M_z and T. "
                + "Where θ is above 0.1, the effects are multiplied by 1/(1 − θ).",
                "L'azione sismica è quella degli spettri del sito, su masse concentrate nei nodi. Ogni direzione è a turno dominante, con "
                + "il 30 % delle altre (§7.3.5). Dopo un'analisi modale le aste sono verificate con tutte le combinazioni dei segni di N, "
                + "M_y, M_z e T. Se θ supera 0,1, gli effetti sono moltiplicati per 1/(1 − θ).");
        }
        if (structures.SelectMany(structure => structure.LoadCases.Values).Any(loadCase => loadCase.Category == Category.Seismic))
        {
            m.Bullet(
                "The seismic load cases are static loads given by the designer: no modal or spectral analysis is made for them.",
                "I casi di carico sismici sono carichi statici assegnati dal progettista: per essi non è svolta alcuna analisi modale o "
                + "spettrale.");
        }
        else if (!isDesigned) m.Bullet("The model holds no seismic action.", "Il modello non comprende l'azione sismica.");
    }
}
