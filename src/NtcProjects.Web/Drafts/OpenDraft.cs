using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Web.Drafts;

/// <summary>A draft's tables, and its design or its faults.</summary>
internal sealed record OpenDraft(string? Project, Draft Draft) : DraftRequest<OpenedDraft>(Project, Draft);

internal sealed class OpenDraftUseCase(DesignReader designs) : DraftUseCase<OpenDraft, OpenedDraft>(designs)
{
    protected override Task<Reply<OpenedDraft>> Handle(OpenDraft request, OpenedDraft draft, CancellationToken cancel) =>
        Task.FromResult<Reply<OpenedDraft>>(draft);
}
