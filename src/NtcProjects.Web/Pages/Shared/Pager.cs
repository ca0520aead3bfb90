namespace NtcProjects.Web.Pages.Shared;

/// <summary>Where a table that is shown a page at a time has got to.</summary>
/// <param name="Parameter">The one in the address that holds the page's number, from 1.</param>
/// <param name="Part">The id of the part to redraw.</param>
internal sealed record Pager(string Parameter, string? Part, int Number, int Size, int Total)
{
    public int Skipped => (Number - 1) * Size;

    public int Last => Math.Min(Total, Skipped + Size);

    /// <summary>A number past either end means that end.</summary>
    public static Pager For(UseCasePage page, string parameter, string? part, int size, int total) =>
        new(parameter, part, Math.Clamp(page.QueryNumber(parameter) ?? 1, 1, Math.Max(1, (total + size - 1) / size)), size, total);

    public IEnumerable<T> Of<T>(IEnumerable<T> all) => all.Skip(Skipped).Take(Size);
}
