using System.Text;
using System.Text.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Syntax;

/// <summary>JSON, with the comments and trailing commas that editors allow.</summary>
internal ref struct JsonParser
{
    private readonly ReadOnlySpan<byte> utf8;
    private readonly ParseLimits tally = new();
    private Utf8JsonReader reader;
    private int line = 1;
    private int counted;

    private JsonParser(ReadOnlySpan<byte> utf8)
    {
        this.utf8 = utf8;
        reader = new(utf8, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = Limits.Nesting + 2 });
    }

    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static SyntaxNode Parse(ReadOnlySpan<byte> utf8)
    {
        var syntax = new JsonParser(utf8);
        syntax.Next();
        var value = syntax.Value(0);
        syntax.reader.Read();
        return value;
    }

    private JsonTokenType Next()
    {
        reader.Read();
        var start = (int)reader.TokenStartIndex;
        line += utf8[counted..start].Count((byte)'\n');
        counted = start;
        return reader.TokenType;
    }

    private SyntaxNode Value(int depth)
    {
        var start = line;
        tally.Count(depth, line);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                List<Entry> entries = [];
                while (Next() != JsonTokenType.EndObject)
                {
                    var (key, keyLine) = (Text().Trim(), line);
                    tally.Count(depth, line);
                    Next();
                    entries.Add(new(key, keyLine, Value(depth + 1)));
                }
                return new MappingNode([.. entries], start);
            case JsonTokenType.StartArray:
                List<SyntaxNode> items = [];
                while (Next() != JsonTokenType.EndArray) items.Add(Value(depth + 1));
                return new SequenceNode([.. items], start);
            case JsonTokenType.String:
                return new ScalarNode(Text(), true, start);
            default:
                return new ScalarNode(Encoding.UTF8.GetString(reader.ValueSpan), false, start);
        }
    }

    private readonly string Text()
    {
        try
        {
            Span<char> text = stackalloc char[128];
            return reader.ValueSpan.Length <= text.Length ? tally.Word(text[..reader.CopyString(text)]) : reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw new RefusalException(new Phrase(
                "A \\u escape here is half of a character (a lone surrogate). Type the text again.",
                "Qui una sequenza \\u è solo metà di un carattere (surrogato isolato). Riscrivere il testo."), line);
        }
    }
}
