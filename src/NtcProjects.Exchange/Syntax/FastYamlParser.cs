using System.Buffers;
using System.Runtime.InteropServices;

namespace NtcProjects.Exchange.Syntax;

/// <summary>
/// The YAML that we write and that most people type: nested maps, one-line scalars, braces, brackets and comments. It is several times
/// faster than the full parser and starts at once. It gives up at anything else, faults included, and leaves that to the full parser.
/// </summary>
internal sealed class FastYamlParser
{
    private const string Indicators = "?:,[]{}#&*!|>'\"%@`<\n";

    private static readonly SearchValues<char> Unusual = SearchValues.Create(
        [.. Enumerable.Range(0, 0xA0).Select(c => (char)c).Where(c => char.IsControl(c) && c != '\n'), '\u2028', '\u2029', '\uFEFF',
            '\uFFFE', '\uFFFF']);

    private static readonly SearchValues<char> FlowStops = SearchValues.Create(",[]{}:#?\n");
    private readonly string text;
    private readonly ParseLimits tally = new();

    // The unfinished collections, innermost last.
    private readonly List<Entry> entries = [];
    private readonly List<SyntaxNode> items = [];
    private int at, lineStart, line = 1;

    private FastYamlParser(string text) => this.text = text;

    private char Next => at < text.Length ? text[at] : '\n';

    /// <summary>Of the next thing on its line; −1 at the end of the text.</summary>
    private int Column => at < text.Length ? at - lineStart : -1;

    /// <summary>Null if the text is anything more than plain.</summary>
    public static SyntaxNode? Parse(string text)
    {
        if (text.AsSpan().ContainsAny(Unusual)) return null;
        var yaml = new FastYamlParser(text);
        yaml.SkipBlanks();
        return yaml.Column == 0 && yaml.Block(0) is { } file && yaml.Column < 0 ? file : null;
    }

    /// <summary>Passes spaces, comments and line ends.</summary>
    private void SkipBlanks()
    {
        while (at < text.Length)
        {
            if (Next == ' ') at++;
            else if (Next == '\n') (lineStart, line) = (++at, line + 1);
            else if (Next == '#' && (at == lineStart || text[at - 1] == ' '))
                at = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;
            else return;
        }
    }

    private MappingNode? Block(int depth)
    {
        var (indent, first, start) = (Column, entries.Count, line);
        tally.Count(depth, line);
        while (Column == indent)
        {
            if (Key(isFlow: false) is not { } key) return null;
            var keyLine = line;
            SkipBlanks();
            var isBelow = line > keyLine;
            SyntaxNode? value;
            if (Column <= indent) value = new ScalarNode("", false, keyLine);
            else if (isBelow && Next is not ('{' or '[')) value = Block(depth + 1);
            else
            {
                value = Value(depth + 1, indent, isFlow: false);
                var valueEnd = line;
                SkipBlanks();
                if (line == valueEnd && Column >= 0) return null;
            }
            if (value is null) return null;
            entries.Add(new(key, keyLine, value));
        }
        return Column < indent ? new(Take(entries, first), start) : null;
    }

    private string? Key(bool isFlow)
    {
        var start = at;
        if (Word(isFlow) is not { } key || at - start > Limits.TextLength || Next != ':') return null;
        at++;
        tally.Count(0, line);
        return Next == ' ' || (Next == '\n' && !isFlow) ? key.Trim() : null;
    }

    /// <param name="indent">Of the block that holds the value; a collection runs on only over lines that are indented further.</param>
    private SyntaxNode? Value(int depth, int indent, bool isFlow)
    {
        tally.Count(depth, line);
        var (opening, start) = (Next, line);
        if (opening is not ('{' or '[')) return Word(isFlow) is { } word ? new ScalarNode(word, opening is '"' or '\'', start) : null;

        var (closing, first) = opening == '{' ? ('}', entries.Count) : (']', items.Count);
        for (at++; Continues(indent) && Next != closing; at += Next == ',' ? 1 : 0)
        {
            var (keyLine, key) = (line, opening == '{' ? Key(isFlow: true) : "");
            if (key is null || !Continues(indent) || Value(depth + 1, indent, isFlow: true) is not { } value) return null;
            if (!Continues(indent) || (Next != ',' && Next != closing)) return null;
            if (opening == '{') entries.Add(new(key, keyLine, value));
            else items.Add(value);
        }
        if (Column <= indent) return null;
        at++;
        return opening == '{' ? new MappingNode(Take(entries, first), start) : new SequenceNode(Take(items, first), start);
    }

    private bool Continues(int indent)
    {
        SkipBlanks();
        return Column > indent;
    }

    /// <summary>A scalar on one line, with no escapes.</summary>
    private string? Word(bool isFlow)
    {
        var rest = text.AsSpan(at);
        if (Next is '"' or '\'')
        {
            var length = rest[1..].IndexOfAny(Next, '\\', '\n');
            if (length < 0 || rest[length + 1] != Next) return null;
            at += length + 2;
            return tally.Word(rest.Slice(1, length));
        }
        if (Indicators.Contains(Next) || (Next is '-' or '.' && !(rest.Length > 1 && char.IsAsciiLetterOrDigit(rest[1])))) return null;
        var end = (isFlow ? rest.IndexOfAny(FlowStops) : rest.IndexOfAny(':', '#', '\n')) is >= 0 and var stop ? stop : rest.Length;
        at += end;
        return tally.Word(rest[..end].TrimEnd(' '));
    }

    private static T[] Take<T>(List<T> unfinished, int first)
    {
        var taken = CollectionsMarshal.AsSpan(unfinished)[first..].ToArray();
        unfinished.RemoveRange(first, taken.Length);
        return taken;
    }
}
