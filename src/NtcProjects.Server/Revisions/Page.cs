using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <param name="Next">Give it as the cursor to get the following page; null on the last.</param>
internal sealed record Page<T>(IReadOnlyList<T> Items, string? Next);

/// <summary>Which page of a list is wanted.</summary>
internal readonly record struct Paging(string? Cursor = null, int? Limit = null)
{
    public const int Usual = 50;
    public const int Most = 500;

    public static Refusal BadCursor { get; } = Refusal.BadRequest(new(
        "The cursor is not one that this list gave as 'next'.", "Il cursore non è tra quelli che questo elenco ha dato come 'next'."));

    public int Size => Limit ?? Usual;

    /// <summary>For lists whose cursor is a number, and which run downwards from it.</summary>
    public int From => int.TryParse(Cursor, out var from) ? from : int.MaxValue;

    public Refusal? Vet(bool numbered = false) =>
        Size is < 1 or > Most ? Refusal.BadRequest(new($"'limit' is from 1 to {Most}.", $"'limit' va da 1 a {Most}."))
        : Cursor is not null && (numbered ? !int.TryParse(Cursor, out var from) || from < 1 : !TextRules.CanBeStored(Cursor)) ? BadCursor
        : null;

    /// <param name="rows">Fetched with one to spare, which tells whether there is more.</param>
    /// <param name="cursor">Of the page that begins with a row.</param>
    public Page<T> Of<T>(IReadOnlyList<T> rows, Func<T, string> cursor) =>
        new([.. rows.Take(Size)], rows.Count > Size ? cursor(rows[Size]) : null);
}
