using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace NtcProjects.Exchange.Syntax;

/// <summary>One YAML document, with its anchors, aliases and merge keys.</summary>
internal sealed class YamlParser
{
    private readonly Dictionary<AnchorName, (SyntaxNode Value, long Size)> anchors = [];
    private readonly ParseLimits tally = new();
    private readonly Parser parser;
    private long aliased;
    private int line = 1;

    private YamlParser(string text) => parser = new(new StringReader(text));

    public static SyntaxNode Parse(string text)
    {
        var syntax = new YamlParser(text);
        try
        {
            return syntax.OnlyDocument();
        }
        // The parser meets some malformed text with exceptions of other kinds than its own.
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            var line = Math.Max(syntax.line, (int)((fault as YamlException)?.End.Line ?? 0));
            // The parser does not tell where it met a tab.
            var tab = fault.Message.Contains(" tab", StringComparison.Ordinal) ? Array.FindIndex(text.Split('\n'), IsTabIndented) + 1 : 0;
            throw new RefusalException(Malformed(fault is YamlException ? fault.Message : null, tab > 0), tab > 0 ? tab : line);
        }
    }

    private static bool IsTabIndented(string line) => line.AsSpan().TrimStart(' ') is ['\t', ..];

    private static Phrase Malformed(string? detail, bool hasTab)
    {
        var cure = hasTab
            ? new Phrase("Indent with spaces alone, not with tabs and spaces together.", "Rientrare solo con spazi, senza tabulazioni.")
            : new Phrase(
                "Check the indentation, a space after each colon, and that brackets and quotes are closed.",
                "Controllare i rientri, lo spazio dopo i due punti e la chiusura di parentesi e virgolette.");
        var said = detail is null ? "" : $" ({Quoting.Printable(detail, 160).TrimEnd('.')})";
        return Phrase.Of($"The YAML is malformed here or just above{said}. {cure}", $"Il testo YAML è malformato qui o poco sopra. {cure}");
    }

    private SyntaxNode OnlyDocument()
    {
        SyntaxNode? only = null;
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var document = Value(0);
            parser.Consume<DocumentEnd>();
            if (document.IsBlank) continue;
            only = only is null ? document : throw new RefusalException(new(
                "A second YAML document starts here, after \"---\". A file holds one project: join the two or split the file.",
                "Qui, dopo \"---\", inizia un secondo documento YAML. Un file contiene un solo progetto: unirli o dividere il file."),
                document.Line);
        }
        return only ?? new ScalarNode("", false, 1);
    }

    private SyntaxNode Value(int depth)
    {
        var next = parser.Consume<ParsingEvent>();
        var start = line = (int)next.Start.Line;
        if (next is AnchorAlias alias) return Aliased(alias.Value, depth);

        // After a stray "?", the parser may close a map where a value is due.
        var node = next as NodeEvent ?? throw new InvalidOperationException();
        if (!node.Tag.IsEmpty
            && node.Tag.Value.Replace("tag:yaml.org,2002:", "") is not ("str" or "int" or "float" or "bool" or "map" or "seq"))
        {
            throw new RefusalException(Phrase.Of(
                $"The YAML tag {Quoting.Of(node.Tag.Value)} has no meaning here. Remove it, or put text that starts with ! in quotes.",
                $"Il tag YAML {Quoting.Of(node.Tag.Value)} qui non ha significato. Toglierlo, o mettere il testo tra virgolette."), line);
        }
        var before = tally.Values;
        tally.Count(depth, line);
        SyntaxNode value = node switch
        {
            YamlScalar scalar => new ScalarNode(tally.Word(scalar.Value), scalar.Style != ScalarStyle.Plain, start),
            SequenceStart => new SequenceNode(Items(depth + 1), start),
            _ => new MappingNode(Entries(depth + 1), start),
        };
        if (!node.Anchor.IsEmpty) anchors[node.Anchor] = (value, tally.Values - before);
        return value;
    }

    private SyntaxNode Aliased(AnchorName name, int depth)
    {
        if (!anchors.TryGetValue(name, out var anchor))
        {
            throw new RefusalException(Phrase.Of(
                $"The alias {Quoting.Of("*" + name)} has no complete anchor above it. Define the anchor first, with &.",
                $"L'alias {Quoting.Of("*" + name)} non è preceduto da un'ancora completa. Definire prima l'ancora, con &."), line);
        }
        if ((aliased += anchor.Size) > Limits.AliasedValues)
        {
            throw new RefusalException(Phrase.Of(
                $"The YAML aliases expand past the limit of {Limits.AliasedValues:N0} values. Use fewer aliases inside aliases.",
                $"Gli alias YAML si espandono oltre il limite di {Limits.AliasedValues:N0} valori. Usare meno alias annidati."), line);
        }
        tally.Count(depth, line, anchor.Size);
        return anchor.Value;
    }

    private SyntaxNode[] Items(int depth)
    {
        List<SyntaxNode> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _)) items.Add(Value(depth));
        return [.. items];
    }

    private Entry[] Entries(int depth)
    {
        List<Entry> entries = [];
        MappingNode[]? merged = null;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Value(depth) as ScalarNode ?? throw new RefusalException(new(
                "A key is a list or a map here. Write a single word before the colon, and remove any doubled braces.",
                "Qui una chiave è un elenco o una mappa. Scrivere una sola parola prima dei due punti e togliere le graffe doppie."), line);
            var value = Value(depth);
            var sources = key is { Text: "<<", IsQuoted: false } && merged is null ? (value as SequenceNode)?.Items ?? [value] : null;
            if (sources is not null && sources.All(source => source is MappingNode)) merged = [.. sources.Cast<MappingNode>()];
            else entries.Add(new(key.Text.Trim(), key.Line, value));
        }
        if (merged is null) return [.. entries];

        // A map's own keys win over merged ones, and an earlier source over a later one.
        var taken = entries.Select(entry => entry.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var source in merged)
        {
            entries.AddRange(source.Entries.Where(entry => !taken.Contains(entry.Key)));
            taken.UnionWith(source.Entries.Select(entry => entry.Key));
        }
        return [.. entries];
    }
}
