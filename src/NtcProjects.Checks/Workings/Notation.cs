using System.Runtime.CompilerServices;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Workings;

/// <summary>How a quantity is written in a working. Each is declared once, in the glossary of its subject.</summary>
/// <param name="Symbol">What follows the first underscore is the subscript; a # stands for the letter of an axis.</param>
/// <param name="Meaning">Null for a bare factor. It may hold {0} and {1}, for <see cref="Of"/>.</param>
/// <param name="Key">Its name among a check's <c>values</c>, if it belongs there.</param>
internal sealed record Notation(string Symbol, Unit Unit, Phrase? Meaning, string? Key)
{
    public Notation(string symbol, Unit unit, string en, string it, string? key = null) : this(symbol, unit, new Phrase(en, it), key) { }

    public Notation(string symbol, Unit unit, string? key = null) : this(symbol, unit, Meaning: null, key) { }

    /// <summary>With the details that its meaning leaves open, such as a grade's name. It allocates: keep it off the silent path.</summary>
    public Notation Of(params object[] details) => this with
    {
        Meaning = Phrase.Of(FormattableStringFactory.Create(Meaning!.En, details), FormattableStringFactory.Create(Meaning.It, details)),
    };

    /// <summary>Under another symbol, where the sheet shows symbols at all.</summary>
    public Notation As(CalcSheet sheet, string symbol) => sheet.IsWritten ? this with { Symbol = symbol } : this;
}
