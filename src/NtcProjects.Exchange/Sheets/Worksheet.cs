using System.Globalization;

namespace NtcProjects.Exchange.Sheets;

/// <summary>A sheet of a workbook, or a whole CSV file. Its rows are read anew each time that they are enumerated.</summary>
public sealed record Worksheet(string Name, IEnumerable<Row> Rows)
{
    /// <summary>For writing: row 1 holds the headings, and is shaded, frozen and filtered.</summary>
    public bool IsTable { get; init; }
}

/// <summary>A row that is not empty.</summary>
/// <param name="IsDelimited">Whether it comes from text, where even empty cells are written out.</param>
public readonly record struct Row(int Line, Cell[] Cells, bool IsDelimited = false)
{
    /// <summary>Blank past the end, and at −1, which stands for a column that is not there.</summary>
    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : default;
}

/// <summary>Blank, a number, or text without spaces around it.</summary>
public readonly struct Cell
{
    private static readonly string NumberMark = new('#', 1);
    private readonly string? text;

    private Cell(string? text, double number) => (this.text, Number) = (text, number);

    public double Number { get; }
    public bool IsBlank => text is null;
    public bool IsNumber => ReferenceEquals(text, NumberMark);

    /// <summary>A number as its shortest text, so that the id 1 stays 1.</summary>
    public string Text => IsNumber ? Number.ToString(CultureInfo.InvariantCulture) : text ?? "";

    public static implicit operator Cell(string? text) => new(string.IsNullOrWhiteSpace(text) ? null : text.Trim(), 0);

    public static implicit operator Cell(double? number) => number is { } value ? new(NumberMark, value + 0) : default;
}
