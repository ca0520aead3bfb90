using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Sheets;

/// <summary>Holds a file to its limits on cells while it is read.</summary>
internal sealed class CellLimits
{
    private long spent;

    public void Spend(int cells, int line)
    {
        if (cells <= Limits.Columns && (spent += cells) <= Limits.Cells) return;
        throw new RefusalException(Phrase.Of(
            $"The file passes the limit of {Limits.Cells:N0} cells or {Limits.Columns:N0} columns. Remove what is not needed, or split it.",
            $"Il file supera il limite di {Limits.Cells:N0} celle o {Limits.Columns:N0} colonne. Togliere il superfluo o dividerlo."),
            line);
    }
}
