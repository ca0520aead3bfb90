using System.Globalization;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>A comment on one element of a revision or, with no element, on the whole of it. It cannot be edited or withdrawn.</summary>
internal sealed record AddComment(string Project, RevisionRef Revision, string? Text, string? Element = null) : IGuardedRequest<Comment>
{
    public Access Needs => Access.To(Project, Role.Designer);
}

/// <summary>Newest first: all of a project's comments, or those on one revision, one element, or both.</summary>
internal sealed record ListComments(string Project, RevisionRef? Revision = null, string? Element = null, Paging Paging = default)
    : ProjectQuery<Page<Comment>>(Project);

internal sealed record Comment(int Revision, string? Element, string Author, DateTimeOffset At, string Text)
{
    public static Comment Of(CommentMade made) => new(made.Revision, made.Element, made.Author, made.At, made.Text);
}

internal sealed class CommentsUseCase(NpgsqlDataSource database, DesignReader designs, ReviewWriter reviews)
    : IUseCase<AddComment, Comment>, IUseCase<ListComments, Page<Comment>>
{
    private static readonly Phrase NoText = new("Write the comment.", "Scrivi il commento.");

    public async Task<Reply<Comment>> Handle(AddComment request, CancellationToken cancellationToken)
    {
        if (TextRules.Vet("text", request.Text, TextRules.LongestComment, NoText) is { } malformed)
            return malformed;
        var found = await database.Revision(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found.Refusal;

        var element = string.IsNullOrEmpty(request.Element) ? null : request.Element;
        if (element is not null
            && ElementLookup.Missing(await designs.Of(found.Value, cancellationToken), found.Value, element) is { } missing)
            return TextRules.Refuse("element", missing.Reason);

        CommentMade? made = null;
        var recorded = await reviews.Record(
            request.Project, found.Value.Revision,
            at => made = new CommentMade(at.Number, at.Now, at.Actor, TextRules.Tidy(request.Text)!, element), cancellationToken);
        return recorded.IsRefused ? recorded.Refusal : Comment.Of(made!);
    }

    public async Task<Reply<Page<Comment>>> Handle(ListComments request, CancellationToken cancellationToken)
    {
        if ((request.Paging.Vet(numbered: true) ?? TextRules.Vet("element", request.Element, TextRules.LongestMessage)) is { } malformed)
            return malformed;
        var revision = request.Revision is { } wanted ? await database.Revision(request.Project, wanted, cancellationToken) : null;
        if (revision is { IsRefused: true })
            return revision.Refusal;

        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        var rows = await connection.Entries(
            """
            where project = $1 and kind = 'comment_made' and version <= $2
                and ($3::integer is null or revision = $3) and ($4::text is null or subject = $4)
            order by version desc limit $5
            """,
            [request.Project, request.Paging.From, revision?.Value.Revision, request.Element, request.Paging.Size + 1], cancellationToken);
        var page = request.Paging.Of(rows, row => row.Version.ToString(CultureInfo.InvariantCulture));
        return new Page<Comment>([.. page.Items.Select(row => Comment.Of((CommentMade)row.Entry))], page.Next);
    }
}
