using System.Text;
using System.Text.Json;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Syntax;

/// <summary>From a file's bytes to what is written in it, whether YAML or JSON.</summary>
internal static class FileParser
{
    public static SyntaxNode Parse(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new RefusalException(new(
                "This is a workbook or an archive, not a project file. Import a workbook first, with ntc import.",
                "Questa è una cartella di lavoro o un archivio, non un file di progetto. Una cartella va prima importata, con ntc "
                    + "import."));
        }
        var text = TextDecoder.Decode(bytes);
        return text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..] ? Json(text) : Yaml(text);
    }

    private static SyntaxNode Json(string text)
    {
        try
        {
            return JsonParser.Parse(Encoding.UTF8.GetBytes(text));
        }
        catch (JsonException fault)
        {
            // Braces may also open YAML in flow style, which explains a decimal comma better too.
            try
            {
                return Yaml(text);
            }
            catch (RefusalException) when (text.AsSpan().TrimStart().TrimStart('{').TrimStart() is ['"' or '/', ..])
            {
                throw new RefusalException(Phrase.Of(
                    $"The JSON is malformed or cut short at column {fault.BytePositionInLine + 1}. Check its commas, quotes and brackets.",
                    $"Il testo JSON è malformato o troncato alla colonna {fault.BytePositionInLine + 1}. Controllare virgole e parentesi."),
                    (int?)fault.LineNumber + 1);
            }
        }
    }

    private static SyntaxNode Yaml(string text)
    {
        // Text pasted from a page or a word processor has no-break spaces.
        var tidy = WithoutTabIndents(text.Replace('\u00A0', ' '));
        return FastYamlParser.Parse(tidy) ?? YamlParser.Parse(tidy);
    }

    /// <summary>YAML forbids tabs in indentation, but their meaning is plain as long as no line is indented with spaces.</summary>
    private static string WithoutTabIndents(string text)
    {
        if (!text.Contains("\n\t", StringComparison.Ordinal)) return text;
        var lines = text.Split('\n');
        if (lines.Any(line => line.TrimStart('\t') is [' ', ..] && line.TrimStart() is not ([] or ['#', ..])))
            return string.Join('\n', lines.Select(line => string.IsNullOrWhiteSpace(line) ? "" : line));
        return string.Join('\n',
            lines.Select(line => line.TrimStart('\t') is var rest ? rest.PadLeft(2 * line.Length - rest.Length) : line));
    }
}
