using Npgsql;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>Brings back the design of an earlier revision, as a new one. Nothing is erased.</summary>
/// <param name="Base">The latest revision, as the author knows it.</param>
internal sealed record RevertTo(string Project, RevisionRef Revision, int Base, string? Message = null, string? IdempotencyKey = null)
    : IGuardedRequest<Committed>
{
    public Access Needs => Access.To(Project, Role.Designer);
}

internal sealed class RevertToUseCase(NpgsqlDataSource database, DesignReader designs, Committer committer) : IUseCase<RevertTo, Committed>
{
    public async Task<Reply<Committed>> Handle(RevertTo request, CancellationToken cancellationToken)
    {
        var earlier = await database.Revision(request.Project, request.Revision, cancellationToken);
        if (earlier.IsRefused)
            return earlier.Refusal;

        var number = earlier.Value.Revision;
        var proposal = new ProposedDesign.Whole(await designs.Of(earlier.Value, cancellationToken));
        var message = TextRules.Tidy(request.Message) ?? $"Back to revision {number}";
        return await committer.Commit(
            new(request.Project, request.Base, message, proposal, request.IdempotencyKey), number, cancellationToken);
    }
}
