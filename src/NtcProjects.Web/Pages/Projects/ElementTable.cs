using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

internal enum ElementOrder { Utilisation, Element, Section, Check }

/// <param name="Result">Null while the calculation is pending.</param>
/// <param name="Check">The name of the one that governs.</param>
internal sealed record ElementRow(string Id, string Section, ElementResult? Result, string Check);

/// <summary>A revision's elements, filtered, sorted and paged as the address asks. By default the worst come first.</summary>
internal sealed class ElementTable
{
    public const string Part = "elements";
    private const int PageSize = 20;

    public ElementTable(ReviewPage page, Design design, Results? results)
    {
        (Key, Revision) = (page.Key, page.IsLatest ? null : page.Number);
        Order = Keywords.Parse<ElementOrder>(page.Query("sort")?.TrimStart('-') ?? "") ?? ElementOrder.Utilisation;
        Reversed = page.Query("sort")?.StartsWith('-') == true;
        var status = Keywords.Parse<Status>(page.Query("status") ?? "");
        var terms = page.Query("q")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

        var rows = design.Elements()
            .Select(id => (Id: id, Result: results?.Elements.Find(id)))
            .Where(element => status is null || element.Result?.Status == status)
            .Select(e => new ElementRow(
                e.Id, design.SectionOf(e.Id) ?? "", e.Result, e.Result is null ? "" : page.Text.Check(e.Result.Governing.Id)))
            .Where(row => terms.All(term => $"{row.Id} {row.Section} {row.Check}".Contains(term, StringComparison.OrdinalIgnoreCase)))
            .OrderByDescending(row => row.Result?.Severity)
            .ToList();
        IEnumerable<ElementRow> sorted = Order switch
        {
            ElementOrder.Element => rows.OrderBy(row => row.Id, NaturalOrder.Instance),
            ElementOrder.Section => rows.OrderBy(row => row.Section, NaturalOrder.Instance),
            ElementOrder.Check => rows.OrderBy(row => row.Check, NaturalOrder.Instance),
            _ => rows,
        };
        Pager = Pager.For(page, "page", Part, PageSize, rows.Count);
        Rows = [.. Pager.Of(Reversed ? sorted.Reverse() : sorted)];
    }

    public string Key { get; }

    /// <summary>Null for the latest.</summary>
    public int? Revision { get; }

    public ElementOrder Order { get; }
    public bool Reversed { get; }
    public Pager Pager { get; }
    public IReadOnlyList<ElementRow> Rows { get; }

    /// <summary>The value of aria-sort for a column.</summary>
    public string? Direction(ElementOrder column) =>
        column != Order ? null : Reversed == (column == ElementOrder.Utilisation) ? "ascending" : "descending";

    /// <summary>The sort that a click on its heading asks for.</summary>
    public string Toggled(ElementOrder column) => (column == Order && !Reversed ? "-" : "") + column.Keyword();
}
