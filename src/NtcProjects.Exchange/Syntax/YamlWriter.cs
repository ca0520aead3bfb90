using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace NtcProjects.Exchange.Syntax;

/// <summary>YAML as a person would lay it out: what fits on a line goes in braces, and the rest in blocks.</summary>
internal sealed class YamlWriter
{
    private const int Width = 120;
    private static readonly SearchValues<char> Punctuation = SearchValues.Create(" ._-+/()=×°");
    private readonly StringBuilder text = new();

    /// <param name="isBlock">Whether the map at a key of the format is always laid out an entry to a line.</param>
    public static string Of(JsonElement file, Func<string, bool> isBlock)
    {
        var yaml = new YamlWriter();
        yaml.Block(file, 0, false, isBlock);
        return yaml.text.ToString();
    }

    private void Block(JsonElement map, int indent, bool isKeyedById, Func<string, bool> isBlock)
    {
        foreach (var entry in map.EnumerateObject())
        {
            var (key, value) = (entry.Name, entry.Value);
            var start = text.Length;
            Word(text.Append(' ', indent), key).Append(':');
            var opensIds = !isKeyedById && isBlock(key);
            var afterKey = text.Length;
            if (!opensIds && Flow(value, start + Width, isBlock))
            {
                text.Insert(afterKey, ' ').Append('\n');
                continue;
            }
            text.Length = afterKey;
            if (value.ValueKind == JsonValueKind.Object && value.GetPropertyCount() > 0)
            {
                text.Append('\n');
                Block(value, indent + 2, opensIds, isBlock);
            }
            else Wrapped(value, indent + 2);
        }
    }

    /// <summary>A long list runs on over as many lines as it needs.</summary>
    private void Wrapped(JsonElement value, int indent)
    {
        text.Append(' ');
        if (value.ValueKind != JsonValueKind.Array) Flow(value, int.MaxValue, _ => false);
        else
        {
            var lineStart = int.MinValue / 2;
            text.Append('[');
            foreach (var item in value.EnumerateArray())
            {
                if (text.Length - lineStart > Width - 16) lineStart = text.Append('\n').Append(' ', indent).Length - indent;
                else text.Append(' ');
                Flow(item, int.MaxValue, _ => false);
                text.Append(',');
            }
            if (value.GetArrayLength() > 0) text.Length--;
            text.Append(']');
        }
        text.Append('\n');
    }

    /// <summary>False as soon as the value runs past the end, or proves to hold a block.</summary>
    private bool Flow(JsonElement value, int end, Func<string, bool> isBlock)
    {
        var separator = "";
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                text.Append('{');
                foreach (var entry in value.EnumerateObject())
                {
                    var key = entry.Name;
                    Word(text.Append(separator).Append(' '), key).Append(": ");
                    if (isBlock(key) || !Flow(entry.Value, end, isBlock)) return false;
                    separator = ",";
                }
                text.Append(separator == "" ? "}" : " }");
                break;
            case JsonValueKind.Array:
                text.Append('[');
                foreach (var item in value.EnumerateArray())
                {
                    text.Append(separator);
                    if (!Flow(item, end, isBlock)) return false;
                    separator = ", ";
                }
                text.Append(']');
                break;
            case JsonValueKind.String:
                Word(text, value.GetString()!);
                break;
            default:
                text.Append(Number(value.GetRawText()));
                break;
        }
        return text.Length < end;
    }

    // YAML 1.1 takes 1E-05 for text: it wants a point.
    private static string Number(string json) =>
        json == "-0" ? "0" : json.Contains('E') ? json.Replace("E", json.Contains('.') ? "e" : ".0e") : json;

    private static StringBuilder Word(StringBuilder text, string word)
    {
        if (IsPlain(word)) return text.Append(word);
        text.Append('"');
        foreach (var c in word)
        {
            if (c is '"' or '\\') text.Append('\\').Append(c);
            else if (char.IsControl(c) || (char.IsWhiteSpace(c) && c != ' ') || c >= '\uFEFF')
                text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else text.Append(c);
        }
        return text.Append('"');
    }

    /// <summary>Whether every YAML reader takes the word for text.</summary>
    private static bool IsPlain(string word)
    {
        if (word is [] or [.., ' '] || !char.IsLetterOrDigit(word[0])) return false;
        foreach (var c in word)
            if (!char.IsLetterOrDigit(c) && !Punctuation.Contains(c)) return false;
        if (char.IsAsciiDigit(word[0])) return word[0] != '0' && word.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
        return word.Length > 5 || word.ToLowerInvariant() is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off");
    }
}
