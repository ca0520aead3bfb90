using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Words;
using NtcProjects.Server.Drafts;
using NtcProjects.Server.Drafts.Grids;

namespace NtcProjects.Server.Pages.Editing;

/// <summary>The section or the connection of the row that is being edited.</summary>
internal sealed record Detail(string Title, Scene? Drawing, string Caption)
{
    public static Detail Of(Tables tables, Family family, string id, Shared.Words words)
    {
        var later = words["It is drawn once its cells are in order.", "Il disegno compare appena le sue celle sono a posto."];
        if (family == Family.Connection)
        {
            var name = $"{words["Connection", "Collegamento"]} {id}";
            return Sketches.Connection(tables, id) is { } connection
                ? new(name, ElementDrawings.Of(connection, words.Language), words.Capital(SectionWords.Describe(connection)))
                : new(name, null, later);
        }

        var title = $"{words["Section", "Sezione"]} {id}";
        return Sketches.Section(tables, id) is { } section
            ? new(title, ElementDrawings.Of(section, words.Language), words.Capital(SectionWords.Shape(section)))
            : new(title, null, later);
    }
}
