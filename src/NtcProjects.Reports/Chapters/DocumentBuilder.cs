using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>A document as it is being written. It numbers headings, tables and figures, and keeps long listings for the annex.</summary>
internal sealed class DocumentBuilder(Language language, DesignVersion version) : Localiser(language)
{
    /// <summary>A longer table is a listing, and the Circolare (C10.2.1) wants those out of the body.</summary>
    public const int RowsInBody = 40;

    private readonly List<Block> blocks = [];
    private readonly List<(string Title, Table Table)> listings = [];
    private int chapters, annexes, sections, tables, figures;

    public IReadOnlyList<Block> Blocks => blocks;

    /// <summary>What is reported; in a change report, the later version.</summary>
    public DesignVersion Version => version;

    public CombinationKeys Combinations { get; } = new(version.Design, version.Results, language);

    public void Add(Block block) => blocks.Add(block);

    public void Chapter(string title, bool onNewPage = false)
    {
        sections = 0;
        Add(new Heading(1, $"{++chapters}", title, onNewPage || chapters == 1));
    }

    public void Section(string title) => Add(new Heading(2, $"{(annexes > 0 ? AnnexLetter : chapters)}.{++sections}", title));

    public void Annex(string title)
    {
        (annexes, sections) = (annexes + 1, 0);
        Add(new Heading(1, AnnexLetter, this[$"Annex: {title}", $"Allegato: {title}"], OnNewPage: true));
    }

    /// <summary>The kept listings as the first annex, if there are any.</summary>
    public void AnnexListings()
    {
        if (listings.Count > 0) Annex(this["listings", "tabulati"]);
        foreach (var (title, table) in listings)
        {
            Section(title);
            Add(table);
        }
    }

    public void Say(RichText text) => Add(new Paragraph(text));

    public void Say(string en, string it) => Say(this[en, it]);

    public void Note(string en, string it) => Add(new Paragraph(this[en, it], ParagraphStyle.Note));

    public void Lead(string text) => Add(new Paragraph(text, ParagraphStyle.Lead));

    public void Bullet(RichText text) => Add(new Paragraph(text, ParagraphStyle.Bullet));

    /// <summary>In the program's own words, which may hold symbols.</summary>
    public void Bullet(string en, string it) => Bullet(RichText.WithSymbols(this[en, it]));

    public void Notice(Status status, RichText text) => Add(new Notice(text, status));

    /// <summary>Nothing, if it has no rows. A column that is empty in every row is left out.</summary>
    public void Table(string title, IReadOnlyList<TableColumn> columns, IEnumerable<IReadOnlyList<RichText>> rows)
    {
        if (Trimmed(columns, rows) is { } table) Add(title == "" ? table : Numbered(table, title));
    }

    /// <summary>Here if it is short; otherwise in the annex, with a line here that says where.</summary>
    public void Listing(string title, IReadOnlyList<TableColumn> columns, IEnumerable<IReadOnlyList<RichText>> rows)
    {
        if (Trimmed(columns, rows) is not { } table) return;
        if (table.Rows.Count <= RowsInBody || annexes > 0)
        {
            Add(Numbered(table, title));
            return;
        }
        listings.Add((title, table));
        Note(
            $"{title}: see annex A.{listings.Count} ({table.Rows.Count} rows).",
            $"{title}: si veda l'allegato A.{listings.Count} ({table.Rows.Count} righe).");
    }

    public void Figure(string caption, params IReadOnlyList<Scene> scenes)
    {
        if (scenes.Count > 0) Add(new Picture(scenes, $"{this["Figure", "Figura"]} {++figures}. {caption}"));
    }

    private string AnnexLetter => $"{(char)('A' + annexes - 1)}";

    private Table Numbered(Table table, string title) => table with { Caption = $"{this["Table", "Tabella"]} {++tables}. {title}" };

    private static Table? Trimmed(IReadOnlyList<TableColumn> columns, IEnumerable<IReadOnlyList<RichText>> rows)
    {
        var all = rows.ToList();
        if (all.Count == 0) return null;
        var used = Enumerable.Range(0, columns.Count).Where(i => all.Exists(row => row[i].Plain != "")).ToList();
        return used.Count == columns.Count
            ? new(columns, all)
            : new([.. used.Select(i => columns[i])], [.. all.Select(row => used.Select(i => row[i]).ToList())]);
    }
}
