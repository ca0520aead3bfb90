using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Equations;

namespace NtcProjects.Reports.Documents;

/// <summary>A report, already worded in one language. The PDF, Word and HTML writers only set it.</summary>
/// <param name="Imprint">Stands at the foot of every page: project, revision and hash.</param>
internal sealed record Document(Language Language, Cover Cover, string Imprint, IReadOnlyList<Block> Blocks)
{
    public string ContentsTitle => Language == Language.It ? "Indice" : "Contents";

    /// <summary>The headings that the contents list.</summary>
    public IEnumerable<Heading> Contents => Blocks.OfType<Heading>().Where(heading => heading.Level <= 2);

    public string Tag => Language == Language.It ? "it-IT" : "en-GB";
}

/// <param name="Kind">What the document is: Relazione di calcolo.</param>
/// <param name="Stamp">Said at the head of every page, such as that the revision is a draft; may be empty.</param>
/// <param name="Blocks">The title block.</param>
internal sealed record Cover(string Kind, string Project, string Subtitle, string Stamp, IReadOnlyList<Block> Blocks);

internal abstract record Block;

/// <param name="Level">1 to 3.</param>
/// <param name="Number">Such as 4.2 or A.1; no two headings share one.</param>
internal sealed record Heading(int Level, string Number, string Title, bool OnNewPage = false) : Block
{
    /// <summary>A name for links and bookmarks.</summary>
    public string Anchor => "_Toc_" + Number.Replace('.', '_');
}

internal enum ParagraphStyle { Plain, Note, Bullet, Lead }

/// <param name="Voice">A lead is a bold line that stays with what follows it.</param>
internal sealed record Paragraph(RichText Text, ParagraphStyle Voice = ParagraphStyle.Plain) : Block;

/// <summary>A statement that must not be missed, on the tint of a verdict.</summary>
internal sealed record Notice(RichText Text, Status Status) : Block;

/// <summary>With no titles at all, it is a list of facts: no header row, and the first column names the others.</summary>
internal sealed record Table(IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<RichText>> Rows, string Caption = "") : Block
{
    public bool HasHeader => Columns.Any(column => column.Title.Plain != "");

    /// <summary>In points: wide tables and long listings are set smaller.</summary>
    public double TypeSize => !HasHeader ? 8.5 : Columns.Count <= 7 && Rows.Count <= 200 ? 8 : 7;

    public static Table Facts(params IEnumerable<(string Name, RichText Value)> facts) =>
        new([new(""), new("")], [.. facts.Select(fact => new[] { RichText.Muted(fact.Name), fact.Value })]);
}

internal sealed record TableColumn(RichText Title, bool IsNumeric = false);

/// <summary>Drawings side by side, shrunk together if they are wider than the text.</summary>
internal sealed record Picture(IReadOnlyList<Scene> Scenes, string Caption = "") : Block
{
    /// <summary>Between two drawings, in their units.</summary>
    public const double Gap = 12;

    public double Width => Scenes.Sum(scene => scene.Width) + Gap * (Scenes.Count - 1);
    public double Height => Scenes.Max(scene => scene.Height);

    /// <summary>Points for each unit of the drawings.</summary>
    public double Scale => Math.Min(0.75, Math.Min(PageStyle.TextWidth / Width, 0.85 * PageStyle.TextHeight / Height));
}

/// <summary>A hand calculation: its title and clause, its lines, and the verdict that they lead to, if any.</summary>
internal sealed record HandCalculation(RichText Title, string Clause, IReadOnlyList<WorkedLine> Lines, Conclusion? Conclusion) : Block;

/// <param name="Equation">Null for a remark.</param>
internal sealed record WorkedLine(RichText Meaning, EquationNode? Equation);

internal sealed record Conclusion(EquationNode? Comparison, RichText Verdict, Status Status);

/// <summary>Empty boxes side by side, to be filled in by a person: a signature, a judgement.</summary>
/// <param name="Height">In points.</param>
internal sealed record FillInFields(IReadOnlyList<string> Labels, double Height) : Block;
