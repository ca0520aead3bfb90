using System.Globalization;
using System.Text.RegularExpressions;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>Text broken into lines: at spaces, and inside a word only when it is longer than a line.</summary>
internal static partial class LineBreaker
{
    private const double LoweredSize = 0.75, Drop = 0.2, Ascent = 1.0, Descent = 0.36;
    private const int LongName = 28;

    /// <summary>At least one line, even for no text.</summary>
    public static List<InlineBox> Of(RichText text, double size, double width)
    {
        var spans = Settable(text);
        if (Width(spans, size) <= width + 0.01) return [Set(spans, size)];
        List<InlineBox> lines = [];
        List<TextRun> line = [];
        var used = 0.0;
        var words = Words(spans).SelectMany(word => InkWidth(word, size) > width + 0.01 ? Parts(word) : [word]);
        foreach (var word in words.SelectMany(part => InkWidth(part, size) > width + 0.01 ? Letters(part) : [part]))
        {
            if (line.Count > 0 && used + InkWidth(word, size) > width + 0.01)
            {
                lines.Add(Set(line, size));
                (line, used) = ([], 0);
            }
            line.AddRange(word);
            used += Width(word, size);
        }
        return [.. lines, Set(line, size)];
    }

    public static InlineBox Block(RichText text, double size, double width, double share = 0) =>
        InlineBox.Stack([.. Of(text, size, width).Select(line => line.Within(width, share))]);

    /// <summary>One line, ending in an ellipsis where the text is cut short.</summary>
    public static InlineBox Shortened(RichText text, double size, double width)
    {
        if (Width(text, size) <= width) return Of(text, size, width)[0];
        var (kept, used) = (new List<TextRun>(), size);
        foreach (var letter in Letters(Settable(text)).TakeWhile(letter => (used += Width(letter, size)) <= width)) kept.AddRange(letter);
        return Set([.. kept, text.Spans[^1] with { Text = "…" }], size);
    }

    public static double Width(RichText text, double size) => Width(Settable(text), size);

    public static double LongestWord(RichText text, double size) => Words(Settable(text))
        .SelectMany(word => word.Sum(span => span.Text.Length) > LongName ? Parts(word) : [word]).Max(word => InkWidth(word, size));

    private static Typeface FaceOf(TextRun span) => span.Bold ? Typeface.Bold : Typeface.Sans;

    private static double SizeOf(TextRun span, double size) => span.Lowered ? size * LoweredSize : size;

    private static IReadOnlyList<TextRun> Settable(RichText text) => text.Spans.All(span => FaceOf(span).Has(span.Text))
        ? text.Spans
        : [.. text.Spans.Select(span => span with { Text = FaceOf(span).Settable(span.Text) })];

    private static double Width(IReadOnlyList<TextRun> spans, double size) =>
        spans.Sum(span => FaceOf(span).Width(span.Text, SizeOf(span, size)));

    private static double InkWidth(List<TextRun> word, double size) => Width(Trimmed(word), size);

    private static IReadOnlyList<TextRun> Trimmed(IReadOnlyList<TextRun> spans) => spans is [.., var last] && last.Text.EndsWith(' ')
        ? [.. spans.SkipLast(1), last with { Text = last.Text.TrimEnd(' ') }]
        : spans;

    // Each with the spaces that follow it.
    private static IEnumerable<List<TextRun>> Words(IReadOnlyList<TextRun> spans)
    {
        List<TextRun> word = [];
        foreach (var span in spans)
        {
            foreach (var part in AfterSpaces().Split(span.Text))
            {
                if (word is [.., var last] && last.Text.EndsWith(' '))
                {
                    yield return word;
                    word = [];
                }
                word.Add(span with { Text = part });
            }
        }
        yield return word;
    }

    // A long name parts best after its own hyphens, underscores and slashes.
    private static IEnumerable<List<TextRun>> Parts(List<TextRun> word) =>
        word.SelectMany(span => AfterJoiners().Split(span.Text).Select(part => new List<TextRun> { span with { Text = part } }));

    // An accent stays with its letter.
    private static IEnumerable<List<TextRun>> Letters(IReadOnlyList<TextRun> word)
    {
        foreach (var span in word)
        {
            var letters = StringInfo.GetTextElementEnumerator(span.Text);
            while (letters.MoveNext()) yield return [span with { Text = letters.GetTextElement() }];
        }
    }

    private static InlineBox Set(IReadOnlyList<TextRun> line, double size)
    {
        var spans = Merged(Trimmed(line));
        return new(Width(spans, size), Ascent * size, Descent * size, (canvas, x, y) =>
        {
            foreach (var span in spans)
            {
                canvas.Write(span.Text, FaceOf(span), SizeOf(span, size), span.Colour, x, span.Lowered ? y + Drop * size : y);
                x += FaceOf(span).Width(span.Text, SizeOf(span, size));
            }
        });
    }

    private static IReadOnlyList<TextRun> Merged(IReadOnlyList<TextRun> spans)
    {
        if (spans.Count < 2) return spans;
        List<TextRun> merged = [];
        foreach (var span in spans)
        {
            if (merged is [.., var last] && last with { Text = span.Text } == span)
                merged[^1] = last with { Text = last.Text + span.Text };
            else merged.Add(span);
        }
        return merged;
    }

    [GeneratedRegex("(?<= )(?=[^ ])")]
    private static partial Regex AfterSpaces();

    [GeneratedRegex("(?<=[-_/])(?=[^ ])")]
    private static partial Regex AfterJoiners();
}
