using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Tables;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>A workbook's own results as section checks, with the sections and limit states that its other sheets give.</summary>
internal static class SafResults
{
    public static Design Read(SafBook book, ImportOptions options, ImportLog log)
    {
        if (!book.Has(SafSheet.Results))
        {
            throw new RefusalException(Phrase.Of(
                $"The workbook has no sheet {SafSheet.Results}. Export it with its results, or import its model.",
                $"La cartella non ha il foglio {SafSheet.Results}. Esportarla con i risultati, o importarne il modello."));
        }
        var units = new SafConventions(book, log);
        // The forces are given, so a section that could not be read is only unchecked, and nothing here is an omission.
        var sectionLog = new ImportLog();
        var (bars, sections, combinations) =
            (book.Index(SafSheet.Members), new SafSections(book, units, sectionLog), book.Index(SafSheet.Combinations));
        var sectionOf = bars.All.ToDictionary(bar => bar, sections.At);
        if (log.Problems.Count > 0) return Design.Empty;
        foreach (var note in sectionLog.Notes) log.Say(NoteKind.Assumed, note.Text);

        var before = options.Into ?? new(IdAllocator.OneLine(options.Name ?? ""));
        var users = before.SectionChecks.Where(check => bars.Find(check.Key.Split(" @ ")[0]) is not null).Select(check => check.Key)
            .ToHashSet();
        var library = new SectionLibrary(before, sections.Defined, Design.Empty, users.Contains, "saf", log);
        var source = new TableSource(book.Take(SafSheet.Results))
        {
            Units = book.Has(SafSheet.Model) ? units.IsImperial ? "kip-ft" : "kNm" : null,
            HasDecimalPoints = true,
            QuarterTurns = units.QuarterTurns,
            TypeOf = name => combinations.Find(name) is { } row ? SafCombinations.StateOf(row) : null,
            // A tapered bar has no one section to be checked with.
            SectionOf = name =>
                bars.Find(name) is not { } bar ? null : bar.Has("Arbitrary definition")
                    ? PlaceholderSections.Id : library.IdOf(sectionOf[bar]),
        };
        return library.Pruned(TableImport.Read(source, options with { Into = library.Merged }, log));
    }
}
