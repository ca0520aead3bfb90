using System.Text;
using System.Text.RegularExpressions;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Drawings;

namespace NtcProjects.Reports.Documents;

/// <param name="Colour">#rrggbb</param>
internal sealed record TextRun(string Text, bool Bold = false, bool Lowered = false, string Colour = PageStyle.Ink);

/// <summary>A run of styled text. A string becomes one just as it is, so that nothing a user typed is ever read as markup.</summary>
internal sealed partial record RichText(IReadOnlyList<TextRun> Spans)
{
    public string Plain => Spans is [var only] ? only.Text : string.Concat(Spans.Select(span => span.Text));

    public static implicit operator RichText(string plain) => new([new TextRun(Printable(plain))]);

    public static RichText operator +(RichText a, RichText b) => new([.. a.Spans, .. b.Spans]);

    public static RichText Muted(RichText text) => text.In(PageStyle.Muted);

    public static RichText Strong(RichText text) => new([.. text.Spans.Select(span => span with { Bold = true })]);

    /// <summary>Anything but a pass is also bold, so that it shows on a grey print.</summary>
    public static RichText Judged(RichText text, Status status) =>
        (status == Status.Pass ? text : Strong(text)).In(PageStyle.ColourOf(status));

    /// <summary>For the program's own wording alone: an underscore opens a subscript, as in <c>f_cd</c>.</summary>
    public static RichText WithSymbols(string wording) =>
        new(
            [
                .. Subscript().Split(Printable(wording))
                    .Select((part, i) => new TextRun(part, Lowered: i % 2 == 1)).Where(span => span.Text != ""),
            ]);

    public static RichText Of(Label label)
    {
        var span = new TextRun("", label.Bold, Colour: Palette.Of(label.Ink)?.Colour ?? PageStyle.Ink);
        return new(
            [
                .. new[] { label.Text, label.Subscript, label.After }
                    .Select((part, i) => span with { Text = Printable(part), Lowered = i == 1 }),
            ]);
    }

    /// <summary>Line breaks become spaces. What XML cannot hold, and what would turn the text round, is shown by its code.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(c => char.IsControl(c) || char.IsSurrogate(c) || IsHidden(c))) return text;
        return string.Concat(text.EnumerateRunes().Select(rune =>
            rune.Value is '\n' or '\r' or '\t' ? " " : Rune.IsControl(rune) || IsHidden(rune.Value) ? CodeOf(rune) : rune.ToString()));
    }

    public static string CodeOf(Rune rune) => $"[U+{rune.Value:X4}]";

    public RichText In(string colour) => new([.. Spans.Select(span => span with { Colour = colour })]);

    private static bool IsHidden(int code) => code is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;

    [GeneratedRegex(@"(?<=(?<![\p{L}\d])d?\p{L}['′]?)_([\p{L}\d∥⊥]+(?:,[\p{L}\d]+)*)")]
    private static partial Regex Subscript();
}
