using System.Buffers.Text;
using System.Globalization;
using System.Text;
using Npgsql;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>What fails now, or is unchecked, in the latest revisions of all the open projects that I may see, worst first.</summary>
/// <param name="Check">An id such as rc.shear-z, which need not be the check that governs.</param>
/// <param name="Section">A section's id in the project file.</param>
/// <param name="Above">The least utilisation.</param>
internal sealed record ListFindings(
    Status Status = Status.Fail, string? Check = null, string? Section = null, double? Above = null, Paging Paging = default)
    : IGuardedRequest<Findings>
{
    public Access Needs => Access.SignedIn;
}

/// <param name="Failing">With <paramref name="Unchecked"/>, the count of elements over all the projects, whatever the filters.</param>
/// <param name="NotCalculated">Projects whose latest revision has no results. Nothing is known of them, and nothing is listed.</param>
internal sealed record Findings(
    IReadOnlyList<Finding> Items, string? Next, int Failing, int Unchecked, IReadOnlyList<string> NotCalculated);

/// <param name="Checks">Those with the element's status, worst first.</param>
internal sealed record Finding(
    string Project, int Revision, string Element, Status Status, double? Utilisation, string? Section, IReadOnlyList<string> Checks);

internal sealed class ListFindingsUseCase(NpgsqlDataSource database, Rights rights) : IUseCase<ListFindings, Findings>
{
    private const string Visible = "not p.archived and ($1::text[] is null or p.project = any ($1))";
    private const string Current =
        $"from history.findings f join history.projects p using (project) where p.calculated = p.revision and {Visible}";

    public async Task<Reply<Findings>> Handle(ListFindings request, CancellationToken cancellationToken)
    {
        var from = request.Paging.Cursor is { } cursor ? Place.Parse(cursor) : new Place(double.PositiveInfinity, "", "");
        if ((Vet(request) ?? (from is null ? Paging.BadCursor : null)) is { } refusal)
            return refusal;

        var visible = await rights.VisibleProjects(cancellationToken);
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var unchanging = await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellationToken);
        var rows = await connection.Rows(
            $"""
            select project, element, utilisation, p.revision, section, checks {Current}
                and fails = $2 and ($3::text is null or checks @> array[$3]) and ($4::text is null or section = $4)
                and utilisation between $5 and $6 and (utilisation < $6 or (project, element) >= ($7, $8))
            order by utilisation desc, project, element limit $9
            """,
            [
                visible, request.Status == Status.Fail, request.Check, request.Section, request.Above ?? 0,
                from!.Utilisation, from.Project, from.Element, request.Paging.Size + 1,
            ],
            row => Read(row, request.Status), cancellationToken);
        var counts = await connection.Rows(
            $"select count(*) filter (where fails)::integer, count(*) filter (where not fails)::integer {Current}", [visible],
            row => (Failing: row.GetInt32(0), Unchecked: row.GetInt32(1)), cancellationToken);
        var unknown = await connection.Rows(
            $"select project from history.projects p where calculated is distinct from revision and {Visible} order by project", [visible],
            row => row.GetString(0), cancellationToken);

        var page = request.Paging.Of(rows, row => row.Place.ToString());
        return new Findings([.. page.Items.Select(row => row.Finding)], page.Next, counts[0].Failing, counts[0].Unchecked, unknown);
    }

    private static Refusal? Vet(ListFindings request)
    {
        if (request.Status == Status.Pass)
            return Refusal.BadRequest(new("'status' is fail or unchecked.", "'status' è fail oppure unchecked."));
        if (request.Above is { } above && !(above >= 0))
            return Refusal.BadRequest(new("'above' is a utilisation, such as 1.2.", "'above' è un tasso di sfruttamento, come 1.2."));

        // A mistyped check would otherwise read as "nothing fails".
        var known = CheckKind.All.Select(kind => kind.Id);
        return request.Check is { } check && !known.Contains(check)
            ? Refusal.BadRequest(Phrase.Of(
                $"There is no check '{check}'. {Spelling.Hint(check, known)}",
                $"La verifica '{check}' non esiste. {Spelling.Hint(check, known)}"))
            : request.Paging.Vet() ?? TextRules.Vet("section", request.Section, TextRules.LongestMessage);
    }

    private static (Place Place, Finding Finding) Read(NpgsqlDataReader row, Status status)
    {
        var place = new Place(row.GetDouble(2), row.GetString(0), row.GetString(1));
        return (place, new Finding(
            place.Project, row.GetInt32(3), place.Element, status,
            status == Status.Fail && place.Utilisation is > 0 and < double.PositiveInfinity ? place.Utilisation : null,
            row.IsDBNull(4) ? null : row.GetString(4), row.GetFieldValue<string[]>(5)));
    }

    /// <summary>Where a page begins.</summary>
    private sealed record Place(double Utilisation, string Project, string Element)
    {
        public static Place? Parse(string cursor) =>
            Base64Url.IsValid(cursor) && Encoding.UTF8.GetString(Base64Url.DecodeFromChars(cursor)) is var text
                && TextRules.CanBeStored(text)
            && text.Split('\n') is [var number, var project, var element]
            && double.TryParse(number, CultureInfo.InvariantCulture, out var utilisation)
                ? new(utilisation, project, element)
                : null;

        public override string ToString() =>
            Base64Url.EncodeToString(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{Utilisation:R}\n{Project}\n{Element}")));
    }
}
