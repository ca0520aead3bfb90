using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>What a workbook holds, in our terms, before it meets any existing design.</summary>
/// <param name="Parts">A design of its sections and materials alone.</param>
/// <param name="LoadRows">The name of the row that each load comes from.</param>
/// <param name="WantsCode">Whether it leaves some combinations to the national standard.</param>
internal sealed record SafModel(Design Parts, Structure Frame, IReadOnlyDictionary<(string Case, string Load), string> LoadRows,
    bool WantsCode)
{
    public const string OmissionPrefix = "saf-";

    public static SafModel Empty { get; } = new(Design.Empty, new(), new Dictionary<(string, string), string>(), false);

    /// <summary>Not to be used if the log has problems afterwards.</summary>
    public static SafModel Read(SafBook book, SafConventions units, Language language, ImportLog log)
    {
        var geometry = new SafGeometry(book, units, log);
        var sections = new SafSections(book, units, log);
        var members = new SafMembers(book, geometry, sections, units, log);
        var supports = new SafSupports(geometry, members, units, log);
        var frame = new Structure(Supports: supports.Read(book), Members: members.Read(), Nodes: geometry.UsedNodes);

        var cases = new SafCases(book, log);
        var loads = new SafLoads(geometry, cases, sections.Defined, frame, units, log);
        loads.Read(book, supports.NodeOf);
        var combinations = new SafCombinations(cases, log);
        frame = frame with { LoadCases = cases.Finished(), Combinations = combinations.Read(book) };
        foreach (var sheet in book.Unread) Account(sheet, log);
        return new(sections.Defined, frame with { Omissions = log.Omissions(language) }, loads.Rows, combinations.WantsCode);
    }

    /// <summary>Any SAF object that is not known to be harmless counts as bearing on the forces.</summary>
    private static void Account(Worksheet sheet, ImportLog log)
    {
        var (plain, name) = (SheetHeading.Plain(sheet.Name), IdAllocator.Fit(sheet.Name[..Math.Min(sheet.Name.Length, 40)]));
        if (plain == SheetHeading.Plain(SafSheet.Source)) return;
        if (plain == SheetHeading.Plain(SafSheet.Results))
        {
            log.Say(NoteKind.Skipped, $"{name}: the forces are calculated anew. To check the file's own, import its forces (--forces).",
                $"{name}: le sollecitazioni sono ricalcolate. Per verificare quelle del file, importarne le sollecitazioni (--forces).");
            return;
        }
        var bears = (Starts("structural") || Starts("relconnects")) && !Starts("structuralstorey") && !Starts("structuralproxy");
        var what = Phrase.Of($"Rows of {name}", $"Righe di {name}");
        foreach (var row in sheet.Rows.Skip(1))
            log.Count(
                bears ? NoteKind.Omitted : NoteKind.Skipped, what, row[0].Text, bears ? IdAllocator.Fit(OmissionPrefix + plain) : null);

        bool Starts(string prefix) => plain.StartsWith(prefix, StringComparison.Ordinal);
    }
}
