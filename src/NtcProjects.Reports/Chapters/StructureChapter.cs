using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>One structure: its model, loads and combinations, and what the analysis found.</summary>
internal static class StructureChapter
{
    /// <param name="drawn">Whether it has its drawings as well as its tables.</param>
    public static void Write(DocumentBuilder m, string id, bool drawn, Effort effort)
    {
        var (design, results) = (m.Version.Design, m.Version.Results);
        var (structure, result) = (design.Structures[id], results.Structures.Find(id));
        var figures = drawn && structure.Members.Count > 0 ? new StructureFigures(m, id) : null;
        var plane = structure.Plane is not null;
        m.Chapter(m[$"Structure “{id}”", $"Struttura «{id}»"]);
        if (!drawn)
        {
            m.Note("The project has too many structures for each to be drawn here; the pages of the project draw them all.",
                "Il progetto ha troppe strutture perché siano tutte disegnate qui; le pagine del progetto le disegnano tutte.");
        }

        m.Section(m["Model", "Modello"]);
        m.Say(Describe(structure, m) + ".");
        figures?.Model();
        ModelTables.Write(m, id, structure);
        BuildingTables.Model(m, id, structure);

        m.Section(m["Loads", "Carichi"]);
        if (structure.LoadCases.Count == 0)
            m.Notice(Status.Unchecked, m["The structure has no load case.", "La struttura non ha casi di carico."]);
        LoadTables.Cases(m, design.Code, id, BuildingTables.WithSiteCases(design, structure));
        BuildingTables.SiteCases(m, design, id);
        figures?.Loads();

        m.Section(m["Combinations", "Combinazioni"]);
        LoadTables.Combinations(m, id, structure, result);
        if (result is null)
        {
            m.Notice(Status.Unchecked, m["The structure could not be solved, so it has no results: the summary of outcomes says why.",
                "La struttura non è stata risolta e non ha risultati: il motivo è nella sintesi degli esiti."]);
            return;
        }

        figures?.Solve(effort);
        m.Section(m["Stability of the frame", "Stabilità del telaio"]);
        StabilitySection.Write(m, id, structure, result);
        figures?.Buckled(effort);
        if (result.Seismic is { } seismic) EarthquakeSection.Write(m, id, seismic, drawn, effort with { Progress = null });
        m.Section(m["Reactions and equilibrium", "Reazioni vincolari ed equilibrio"]);
        figures?.Reactions();
        ReactionTables.Reactions(m, id, structure, result, figures?.Solved);
        ReactionTables.Balance(m, id, result, plane);
        figures?.Responses(effort.Cancellation);
    }

    public static string Describe(Structure structure, Localiser t) =>
        $"{(structure.Plane is null ? t["Space frame", "Telaio spaziale"] : t["Plane frame in X-Z", "Telaio piano nel piano X-Z"])} "
        + $"{t["with", "con"]} {t.Count(structure.Nodes.Count, "node", "nodes", "nodo", "nodi")}, "
        + $"{t.Count(structure.Members.Count, "member", "members", "asta", "aste")}, "
        + $"{t.Count(structure.Supports.Count, "support", "supports", "vincolo", "vincoli")} {t["and", "e"]} "
        + t.Count(structure.LoadCases.Count, "load case", "load cases", "caso di carico", "casi di carico");
}
