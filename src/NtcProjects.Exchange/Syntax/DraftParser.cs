using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Syntax;

/// <summary>A project file that is already a tree, and so has no lines.</summary>
internal static class DraftParser
{
    public static SyntaxNode Parse(JsonNode draft)
    {
        try
        {
            return Value(draft, 0, new());
        }
        // A parsed node meets its repeated keys and broken escapes only when it is first read.
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            throw new RefusalException(new Phrase(
                "The draft repeats a key or holds half of a character. Enter the last change again.",
                "La bozza ripete una chiave o contiene un carattere incompleto. Ripetere l'ultima modifica."));
        }
    }

    private static SyntaxNode Value(JsonNode? node, int depth, ParseLimits tally)
    {
        tally.Count(depth, 1);
        return node switch
        {
            null => new ScalarNode("null", false, 0),
            JsonObject map =>
                new MappingNode([.. map.Select(entry => new Entry(entry.Key.Trim(), 0, Value(entry.Value, depth + 1, tally)))], 0),
            JsonArray list => new SequenceNode([.. list.Select(item => Value(item, depth + 1, tally))], 0),
            JsonValue value when value.TryGetValue(out string? text) => new ScalarNode(text, true, 0),
            JsonValue value when value.TryGetValue(out JsonElement parsed) => new ScalarNode(parsed.GetRawText(), false, 0),
            JsonValue value when value.TryGetValue(out double number) =>
                new ScalarNode(number.ToString(CultureInfo.InvariantCulture), false, 0),
            _ => new ScalarNode(node.ToJsonString(), false, 0),
        };
    }
}
