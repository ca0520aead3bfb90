using System.Text;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Demo;

/// <summary>
/// The steps of one example project, through the real use cases. A step that was taken in an earlier run is not taken again.
/// </summary>
internal sealed class DemoProject(IServiceProvider services, string key, CancellationToken cancel)
{
    private static readonly Actor Designer = new("designer", IsServerAdmin: true);
    private static readonly Actor Checker = new("checker", IsServerAdmin: true);
    private static readonly TimeSpan Wait = TimeSpan.FromMinutes(1);

    private int revision;

    public async Task Begin(string example, string message)
    {
        await using var file = typeof(DemoProject).Assembly.GetManifestResourceStream($"examples/{example}.yaml")!;
        using var bytes = new MemoryStream();
        await file.CopyToAsync(bytes, cancel);
        await Commit(new ProposedDesign.File(bytes.ToArray()), message);
    }

    public Task Change(string message, string mergePatch) => Commit(new ProposedDesign.Patch(Encoding.UTF8.GetBytes(mergePatch)), message);

    public async Task<RevisionComparison> Comparison() => Ready(await Send(Designer, new CompareRevisions(key, To: revision, Wait: Wait)));

    public async Task Submit(string label, string purpose, string note)
    {
        if ((await Now()).ReviewSteps.Count > 0)
            return;
        await Send(Designer, new LabelRevision(key, revision, label, purpose));
        await Send(Designer, new SubmitRevision(key, revision, note));
    }

    public async Task Approve()
    {
        if ((await Now()).ReviewSteps.Count == 1)
            await Send(Checker, new ApproveRevision(key, revision));
    }

    public async Task Return(string reason)
    {
        if ((await Now()).ReviewSteps.Count == 1)
            await Send(Checker, new ReturnRevision(key, revision, reason));
    }

    public Task Query(string element, string text) => Comment(Checker, element, text);

    public Task Answer(string element, string text) => Comment(Designer, element, text);

    private static T Ready<T>(ReadyOrPending<T> answer) where T : class =>
        answer.Ready ?? throw new DemoStoppedException(new("No worker has calculated it yet.", "Nessun worker lo ha ancora calcolato."));

    private async Task Comment(Actor by, string element, string text)
    {
        if ((await Send(by, new ListComments(key, revision, element))).Items.All(comment => comment.Text != text))
            await Send(by, new AddComment(key, revision, text, element));
    }

    private async Task Commit(ProposedDesign proposal, string message) =>
        revision = (await Send(Designer, new CommitRevision(key, revision, message, proposal, $"demo {revision + 1}"))).Revision;

    private async Task<RevisionInfo> Now() => Ready(await Send(Designer, new GetResults(key, revision, Wait))).Revision;

    private async Task<T> Send<T>(Actor by, IGuardedRequest<T> request) =>
        await services.SendAs(by, request, cancel) is var reply && reply.IsRefused
            ? throw new DemoStoppedException(reply.Refusal.Reason)
            : reply.Value;
}

/// <summary>An example cannot go on, as when its key names somebody's own project.</summary>
internal sealed class DemoStoppedException(Phrase reason) : Exception(reason.En);
