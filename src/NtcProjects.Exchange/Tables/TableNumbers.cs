using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>
/// A table's numbers. One such as 1,250 or 1.250 is read by the decimal mark that the others show, and refused if they show none.
/// </summary>
internal sealed class TableNumbers(TableSource source, bool? decimalComma)
{
    private readonly DecimalMark stated = decimalComma switch
    {
        true => DecimalMark.Comma,
        false => DecimalMark.Point,
        null => source.HasDecimalPoints ? DecimalMark.Point : DecimalMark.Unknown,
    };

    private DecimalMark? shown;
    private bool isMixed;

    /// <summary>Null if the cell is a number, and otherwise what is wrong with it.</summary>
    public Phrase? Read(Cell cell, out double value)
    {
        value = cell.Number;
        if (cell.IsNumber) return null;
        var text = cell.Text;
        var hasPoint = TypedNumber.MayGroupThousands(text, '.');
        var mark = DecimalMark.Unknown;
        if (hasPoint || TypedNumber.MayGroupThousands(text, ','))
        {
            mark = stated != DecimalMark.Unknown ? stated : shown ??= Shown();
            // Between commas, a point needs no more proof.
            if (mark == DecimalMark.Unknown && !(hasPoint && source.IsCommaSeparated && !isMixed))
            {
                var cause = TypedNumber.Explain(NumberFault.Ambiguous, text);
                return Phrase.Of(
                    $"{cause} Or state the table's decimal mark (--decimal).",
                    $"{cause} Oppure indicare il separatore decimale (--decimal).");
            }
        }
        return TypedNumber.Parse(text, out value, mark) is not NumberFault.None and var fault ? TypedNumber.Explain(fault, text) : null;
    }

    private DecimalMark Shown()
    {
        var (hasPoints, hasCommas) = (false, false);
        foreach (var (_, header, row) in source.DataRows(new ImportLog()))
        {
            for (var force = 0; force <= TableHeader.ForceCount; force++)
            {
                var cell = row[header[force < TableHeader.ForceCount ? (ColumnRole)force : ColumnRole.Station]];
                if (cell.IsNumber || !cell.Text.AsSpan().ContainsAny(hasPoints ? "," : hasCommas ? "." : ",.")) continue;
                var mark = TypedNumber.MarkShownBy(cell.Text);
                (hasPoints, hasCommas) = (hasPoints || mark == DecimalMark.Point, hasCommas || mark == DecimalMark.Comma);
            }
        }
        isMixed = hasPoints && hasCommas;
        return hasPoints == hasCommas ? DecimalMark.Unknown : hasPoints ? DecimalMark.Point : DecimalMark.Comma;
    }
}
