namespace NtcProjects.Reports.Tables;

/// <summary>A table for a spreadsheet.</summary>
/// <param name="Name">At most 31 characters, as a worksheet's name must be.</param>
internal sealed record DataSheet(string Name, IReadOnlyList<string> Titles, IEnumerable<IReadOnlyList<Datum>> Rows);

/// <summary>Text, a number, or an empty cell. Text stays text whatever it looks like.</summary>
internal readonly record struct Datum(string? Text, double? Number)
{
    public static implicit operator Datum(string? text) => new(text, null);

    public static implicit operator Datum(double? number) => new(null, number is { } value && double.IsFinite(value) ? value : null);
}
