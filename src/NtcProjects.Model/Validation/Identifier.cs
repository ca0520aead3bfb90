using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>The rule for ids: 1 to 64 characters of any script, with no slash and no control character.</summary>
public static class Identifier
{
    public const int Longest = 64;

    /// <summary>Null for a good id.</summary>
    public static Phrase? Fault(string id)
    {
        if (string.IsNullOrWhiteSpace(id)) return new("An id is empty. Give it a name.", "Un id è vuoto. Dargli un nome.");
        if (id.Length > Longest && id.EnumerateRunes().Count() > Longest)
        {
            return Phrase.Of(
                $"The id {Quoting.Of(id)} is longer than {Longest} characters. Shorten it.",
                $"L'id {Quoting.Of(id)} supera i {Longest} caratteri. Accorciarlo.");
        }
        if (id.Contains('/'))
        {
            return Phrase.Of(
                $"The id {Quoting.Of(id)} holds a slash. Use another sign, such as a hyphen.",
                $"L'id {Quoting.Of(id)} contiene una barra. Usare un altro segno, ad esempio un trattino.");
        }
        return Quoting.IsPrintable(id) && id.AsSpan().Trim().Length == id.Length ? null : Phrase.Of(
            $"The id {Quoting.Of(id)} holds a control or invisible character, or a space at an end. Type it again.",
            $"L'id {Quoting.Of(id)} contiene un carattere di controllo o invisibile, o uno spazio a un estremo. Riscriverlo.");
    }

    public static Phrase DifferOnlyInCase(string first, string second) => Phrase.Of(
        $"The ids {Quoting.Of(first)} and {Quoting.Of(second)} differ only in letter case. Rename or remove one of the two.",
        $"Gli id {Quoting.Of(first)} e {Quoting.Of(second)} differiscono solo per le maiuscole. Rinominare o togliere uno dei due.");
}
