using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Pages.Editing;

/// <summary>The section or the connection of the row that is being edited.</summary>
internal sealed record RowDetail(string Title, Scene? Drawing, string Caption)
{
    public static RowDetail Of(DraftTables tables, IdKind family, string id, Shared.PageText words)
    {
        var later = words["It is drawn once its cells are in order.", "Il disegno compare appena le sue celle sono a posto."];
        if (family == IdKind.Connection)
        {
            var name = $"{words["Connection", "Collegamento"]} {id}";
            return PartialDrafts.Connection(tables, id) is { } connection
                ? new(name, ElementDrawings.Of(connection, words.Language), words.Capital(SectionWords.Describe(connection)))
                : new(name, null, later);
        }

        var title = $"{words["Section", "Sezione"]} {id}";
        return PartialDrafts.Section(tables, id) is { } section
            ? new(title, ElementDrawings.Of(section, words.Language), words.Capital(SectionWords.Shape(section)))
            : new(title, null, later);
    }
}
