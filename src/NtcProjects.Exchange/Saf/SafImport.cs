using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>A SAF model as a structure of a new design, or of an existing one.</summary>
internal static class SafImport
{
    private const string UsualId = "frame";

    public static Design Read(SafBook book, ImportOptions options, ImportLog log)
    {
        var units = new SafConventions(book, log);
        var source = SourceSheet.Read(book, log);
        var model = SafModel.Read(book, units, options.Language, log);
        if (log.Problems.Count > 0) return Design.Empty;
        if (model.Frame.Members.Count == 0)
        {
            throw new RefusalException(Phrase.Of(
                $"The workbook has no bars in {SafSheet.Members}. Export a model with beams or columns.",
                $"La cartella non ha aste in {SafSheet.Members}. Esportare un modello con travi o pilastri."));
        }
        // Only what is valid by itself is compared with anything.
        var alone = model.Parts with { Structures = [new(UsualId, model.Frame)] };
        if (Validator.Problems(alone).Count > 0) return alone;

        Describe(model, log);
        var name = IdAllocator.OneLine(units.Name ?? options.Name ?? "");
        var into = options.Into ?? source ?? new(name.Length > 200 ? IdAllocator.Fit(name) : name);
        if (options.Into is null && source is not null)
        {
            log.Say(NoteKind.Read, $"What SAF cannot hold comes from the workbook's sheet {SafSheet.Source}.",
                $"Ciò che SAF non può contenere viene dal foglio {SafSheet.Source} della cartella.");
        }
        var id = options.Structure?.Trim() ?? Target(into, source, model);
        id = into.Structures.Keys.FirstOrDefault(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)) ?? id;
        return new SafUpdate(into, id, model, units, isOurExport: source is not null, options.Language, log).Result();
    }

    /// <summary>The structure that was exported, or else the one that has most of the model's members.</summary>
    private static string Target(Design into, Design? source, SafModel model)
    {
        if (source?.Structures.Keys.FirstOrDefault() is { } exported && (into.Structures.Count == 0 || into.Structures.Has(exported)))
            return exported;
        if (into.Structures.Count == 0) return UsualId;
        var shared = into.Structures.Select(s => (s.Key, Count: model.Frame.Members.Keys.Count(s.Value.Members.Has)))
            .OrderByDescending(s => s.Count).ToList();
        if (shared is [{ Count: > 0 }] || (shared.Count > 1 && shared[0].Count > 2 * shared[1].Count)) return shared[0].Key;
        var ids = ImportLog.Some(into.Structures.Keys);
        throw new RefusalException(Phrase.Of(
            $"It is unclear which structure this model is. Name it (--structure): {ids} to replace one, or a new id to add one.",
            $"Non è chiaro di quale struttura si tratti. Indicarla (--structure): {ids} per sostituirla, o un id nuovo per aggiungerla."));
    }

    private static void Describe(SafModel model, ImportLog log)
    {
        var (frame, sections, loads) = (model.Frame, model.Parts.Sections.Count, model.LoadRows.Count);
        var (nodes, members, cases) = (frame.Nodes.Count, frame.Members.Count, frame.LoadCases.Count);
        log.Say(NoteKind.Read,
            $"Nodes: {nodes:N0}. Members: {members:N0}. Sections: {sections:N0}. Supports: {frame.Supports.Count:N0}.",
            $"Nodi: {nodes:N0}. Aste: {members:N0}. Sezioni: {sections:N0}. Vincoli: {frame.Supports.Count:N0}.");
        log.Say(NoteKind.Read,
            $"Load cases: {cases:N0}. Loads: {loads:N0}. Combinations with factors: {frame.Combinations.Count:N0}.",
            $"Casi di carico: {cases:N0}. Carichi: {loads:N0}. Combinazioni con coefficienti: {frame.Combinations.Count:N0}.");
    }
}
