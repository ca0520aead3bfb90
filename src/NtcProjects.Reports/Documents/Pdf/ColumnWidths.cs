namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>Shares the text's width among a table's columns, by what they hold.</summary>
internal static class ColumnWidths
{
    /// <summary>On each side of a cell, in points.</summary>
    public const double Padding = 3.5;

    /// <summary>
    /// Each column gets its longest word, and then as much of its longest cell as there is room for. Numbers never wrap first.
    /// </summary>
    public static double[] Of(Table table)
    {
        if (!table.HasHeader) return [PageStyle.MeaningShare * PageStyle.TextWidth, (1 - PageStyle.MeaningShare) * PageStyle.TextWidth];
        var needs = table.Columns.Select((column, i) => Needs(table, column, i)).ToList();
        var (least, most) = (needs.Sum(need => need.Least), needs.Sum(need => need.Most));
        if (most <= PageStyle.TextWidth) return [.. needs.Select(need => need.Most * PageStyle.TextWidth / most)];
        if (least <= PageStyle.TextWidth) return Filled([.. needs.Select(need => (need.Least, need.Most))]);
        // Some words must be cut: those of the widest columns, such as a long name, before any number.
        return Filled([.. needs.Select(need => (0.0, need.Least))]);
    }

    private static (double Least, double Most) Needs(Table table, TableColumn column, int index)
    {
        var (size, title) = (table.TypeSize, RichText.Strong(column.Title));
        var (least, most) = (LineBreaker.LongestWord(title, size), column.IsNumeric ? 0 : LineBreaker.Width(title, size));
        foreach (var row in table.Rows)
        {
            var width = LineBreaker.Width(row[index], size);
            most = Math.Max(most, width);
            if (width > least) least = Math.Max(least, column.IsNumeric ? width : LineBreaker.LongestWord(row[index], size));
        }
        least = Math.Min(least, 0.3 * PageStyle.TextWidth);
        return (least + 2 * Padding, Math.Max(least, most) + 2 * Padding);
    }

    // Raises all columns to one level, each within its own bounds, until together they fill the width.
    private static double[] Filled(IReadOnlyList<(double Least, double Most)> bounds)
    {
        double low = 0, high = PageStyle.TextWidth;
        double[] At(double level) => [.. bounds.Select(bound => Math.Clamp(level, bound.Least, bound.Most))];
        while (high - low > 0.001)
        {
            var level = (low + high) / 2;
            (low, high) = At(level).Sum() > PageStyle.TextWidth ? (low, level) : (level, high);
        }
        return At(low);
    }
}
