using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>A revision with its design and its stored results.</summary>
/// <param name="Engine">The run wanted; null for the newest.</param>
internal sealed record GetResults(string Project, RevisionRef Revision = default, TimeSpan Wait = default, string? Engine = null)
    : ProjectQuery<ReadyOrPending<CalculatedRevision>>(Project);

/// <summary>One element's stored results, with the working of its checks.</summary>
internal sealed record GetElement(string Project, RevisionRef Revision, string Element, TimeSpan Wait = default, string? Engine = null)
    : ProjectQuery<ReadyOrPending<ExplainedElement>>(Project);

internal sealed record ExplainedElement(CalculatedRevision In, string Element, ElementResult Result);

internal sealed class ReadResultsUseCase(RevisionReader reader, OnDemandRunner runner)
    : IUseCase<GetResults, ReadyOrPending<CalculatedRevision>>, IUseCase<GetElement, ReadyOrPending<ExplainedElement>>
{
    public Task<Reply<ReadyOrPending<CalculatedRevision>>> Handle(GetResults request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, request.Engine, request.Wait, cancellationToken);

    public Task<Reply<ReadyOrPending<ExplainedElement>>> Handle(GetElement request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, request.Engine, request.Wait, cancellationToken)
            .Then(calculated => Explain(calculated, request.Element, cancellationToken));

    private async Task<Reply<ReadyOrPending<ExplainedElement>>> Explain(CalculatedRevision at, string element, CancellationToken cancel)
    {
        if (ElementLookup.Missing(at.Design, at.Revision, element) is { } missing)
            return missing;

        // What failed to calculate in a worker is not tried again in a server.
        return at.Run is null
            ? ReadyOrPending.Ready(new ExplainedElement(at, element, at.Results.Elements[element]))
            : await runner
                .Run(
                    at.Design, effort => new ExplainedElement(at, element, Calculator.Explain(at.Design, at.Results, element, effort)),
                    cancel)
                .AsReady();
    }
}
