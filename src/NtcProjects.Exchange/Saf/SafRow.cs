using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Exchange.Saf;

/// <summary>One SAF object. A cell that cannot be read is refused, and a harmless value stands in so that the reading goes on.</summary>
internal sealed class SafRow(string sheet, SafColumns columns, Row row, ImportLog log)
{
    /// <summary>Larger than any figure of a structure in any of SAF's units, and small enough never to overflow.</summary>
    private const double Largest = 1e30;

    public string Name => Text("Name");

    public SafColumns Columns => columns;

    public bool Has(string heading) => !row[columns[heading]].IsBlank;

    public string Text(string heading) => row[columns[heading]].Text;

    /// <summary>A keyword, without case, spaces or punctuation.</summary>
    public string Word(string heading) => SheetHeading.Plain(Text(heading));

    public string[] List(string heading) =>
        Text(heading).Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public string Required(string heading)
    {
        if (!Has(heading)) Refuse(heading, new("the value is missing. Fill it in.", "manca il valore. Compilarlo."));
        return Text(heading);
    }

    /// <summary>The index of the cell's keyword among the given ones. An empty cell has the first.</summary>
    public int Choice(string heading, params ReadOnlySpan<string> words)
    {
        if (!Has(heading)) return 0;
        var word = Word(heading);
        for (var i = 0; i < words.Length; i++)
            if (SheetHeading.Plain(words[i]) == word) return i;
        var all = string.Join(", ", words);
        Refuse(heading, Phrase.Of(
            $"{Quoting.Of(Text(heading))} is not one of {all}.", $"{Quoting.Of(Text(heading))} non è uno tra {all}."));
        return 0;
    }

    public double Number(string heading) => Required(heading) == "" ? 0 : Optional(heading) ?? 0;

    public double? Optional(string heading) => row[columns[heading]] switch
    {
        { IsBlank: true } => null,
        { IsNumber: true, Number: > -Largest and < Largest and var number } => number,
        var cell => Parse(heading, cell.Text),
    };

    /// <summary>Numbers with semicolons between them.</summary>
    public double[] Numbers(string heading, string? text = null) =>
        [.. (text ?? Text(heading)).Trim('(', ')', ' ', ';').Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(part => Parse(heading, part) ?? 0)];

    /// <summary>Written as <c>(x;y;z)</c>.</summary>
    public Vec3 Vector(string heading)
    {
        if (Numbers(heading) is [var x, var y, var z]) return new(x, y, z);
        Refuse(heading, new("a vector is needed. Write it as (x;y;z).", "serve un vettore. Scriverlo come (x;y;z)."));
        return default;
    }

    public void Refuse(string heading, Phrase fault) =>
        log.Refuse(sheet, row.Line, Phrase.Of($"{(Name == "" ? "" : Quoting.Of(Name) + ", ")}{heading}: {fault}"));

    private double? Parse(string heading, string text)
    {
        var fault = TypedNumber.Parse(text, out var value);
        if (fault == NumberFault.None && Math.Abs(value) < Largest) return value;
        Refuse(heading, TypedNumber.Explain(fault == NumberFault.None ? NumberFault.NotFinite : fault, text));
        return null;
    }
}
