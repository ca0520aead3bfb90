using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Projects;

/// <summary>Closes a project to changes and takes it off the lists, or opens it again. Its history stays readable.</summary>
internal sealed record ArchiveProject(string Project, bool Archived = true) : IGuardedRequest<ProjectSummary>
{
    public Access Needs => Access.To(Project, Role.Admin);

    /// <summary>Null where the project takes changes.</summary>
    public static Refusal? Closed(ProjectHead head) => head.Archived
        ? Refusal.Conflict(new(
            $"'{head.Project}' is archived. One of its admins can reopen it.",
            $"'{head.Project}' è archiviato. Un suo amministratore può riaprirlo."))
        : null;
}

internal sealed class ArchiveProjectUseCase(LedgerWriter ledger, CurrentActor actor) : IUseCase<ArchiveProject, ProjectSummary>
{
    public async Task<Reply<ProjectSummary>> Handle(ArchiveProject request, CancellationToken cancellationToken)
    {
        return await ledger.Write(request.Project, async (transaction, head) =>
        {
            if (head.Archived != request.Archived)
            {
                LedgerEntry entry = request.Archived
                    ? new ProjectArchived(head.Revision, transaction.Now, actor.Name)
                    : new ProjectReopened(head.Revision, transaction.Now, actor.Name);
                head = await transaction.Append(head, entry, cancellationToken);
            }

            var summary = (await ProjectSummary.Of(transaction.Connection, [head], cancellationToken))[0];
            await transaction.Commit();
            return summary;
        }, cancellationToken);
    }
}
