using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

internal static class ElementLookup
{
    public static bool Has(this Design design, string element) => MemberId.Parse(element) is { } member
        ? design.FindMember(member) is not null
        : StoreyId.Parse(element) is { } storey
            ? design.Structures.Find(storey.Structure) is { } structure && StoreyId.FloorsOf(structure).Contains(storey.Floor)
            : design.SectionChecks.Has(element) || design.Connections.Has(element);

    /// <summary>Null where the design has the element.</summary>
    public static Refusal? Missing(Design design, RevisionInfo revision, string element)
    {
        if (design.Has(element))
            return null;

        // A member's name is often typed without its structure's.
        var typed = design.Structures.Keys.Select(structure => $"{structure}/{element}").FirstOrDefault(design.Has) ?? element;
        var hint = Spelling.Hint(typed, design.Elements());
        return Refusal.NotFound(Phrase.Of(
            $"Revision {revision.Revision} has no element '{element}'. {hint}",
            $"La revisione {revision.Revision} non ha l'elemento '{element}'. {hint}"));
    }

    /// <summary>Null where this revision has the element, or an earlier one had.</summary>
    public static async Task<Refusal?> NeverIn(NpgsqlDataSource database, RevisionDesign upTo, string element, CancellationToken cancel)
    {
        var missing = Missing(upTo.Design, upTo.Revision, element);
        return missing is not null && TextRules.CanBeStored(element) && await database.Rows(
            """
            select from ntc.mt_events
            where stream_id = $1 and version <= $2 and type in ('member_defined', 'section_check_defined', 'connection_defined')
                and concat_ws('/', data ->> 'structure', data ->> 'id') = $3
            limit 1
            """,
            [upTo.Revision.Project, upTo.Revision.Version, element], _ => true, cancel) is not []
            ? null
            : missing;
    }
}
