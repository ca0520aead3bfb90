using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>The wording of mistakes in keys, shared by whole files and patches.</summary>
internal static class KeyErrors
{
    public static Phrase UnknownKey(string key, IEnumerable<string> known)
    {
        var cure = key.Contains(':') ? new(
            "Put a space after the colon.", "Mettere uno spazio dopo i due punti.") : Spelling.Hint(key, known);
        return Phrase.Of($"Unknown key {Quoting.Of(key)}. {cure}", $"Chiave sconosciuta {Quoting.Of(key)}. {cure}");
    }

    public static Phrase MissingKey(string key) => Phrase.Of($"\"{key}\" is missing. Add it.", $"Manca \"{key}\". Va aggiunto.");

    public static Phrase Repeated(Entry first, Entry again)
    {
        var where = first.Line > 0 ? Phrase.Of($" (first on line {first.Line})", $" (la prima alla riga {first.Line})") : new("", "");
        return first.Key != again.Key ? Identifier.DifferOnlyInCase(first.Key, again.Key) : Phrase.Of(
            $"{Quoting.Of(again.Key)} is given twice{where}. Rename or remove one of the two.",
            $"{Quoting.Of(again.Key)} compare due volte{where}. Rinominare o togliere uno dei due.");
    }

    public static Phrase CommaInBraces(MappingNode mapping, int decimals)
    {
        var (key, whole) = (mapping.Entries[decimals - 1].Key, ((ScalarNode)mapping.Entries[decimals - 1].Value).Text);
        var (typed, cured) =
            (Quoting.Of($"{key}: {whole},{mapping.Entries[decimals].Key}"), Quoting.Of($"{whole}.{mapping.Entries[decimals].Key}"));
        return Phrase.Of(
            $"Inside braces a comma separates entries, so {typed} is cut in two. Write a decimal point: {cured}. A list goes in [ ].",
            $"Tra graffe la virgola separa le voci e spezza {typed} in due. Usare il punto decimale: {cured}. Un elenco va tra [ ].");
    }
}
