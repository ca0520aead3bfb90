using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>Makes a revision of a proposal, and queues its calculation.</summary>
/// <param name="Base">The revision that the author started from, which must be the latest; 0 creates the project.</param>
/// <param name="IdempotencyKey">A repeat of the request under the same key gets the first answer and stores nothing.</param>
internal sealed record CommitRevision(string Project, int Base, string? Message, ProposedDesign Proposal, string? IdempotencyKey = null)
    : IGuardedRequest<Committed>
{
    public Access Needs => Base == 0 ? Access.ToCreate(Project) : Access.To(Project, Role.Designer);
}

/// <param name="Created">False where nothing changed, and the revision is the base.</param>
internal sealed record Committed(int Revision, string Hash, bool Created);

internal sealed class CommitRevisionUseCase(Committer committer) : IUseCase<CommitRevision, Committed>
{
    public Task<Reply<Committed>> Handle(CommitRevision request, CancellationToken cancellationToken) =>
        committer.Commit(request, restores: null, cancellationToken);
}
