using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>The comparison for a change that is not committed. Both sides are by this server's engine, and nothing is stored.</summary>
internal sealed record WhatIf(string Project, ProposedDesign Proposal, RevisionRef Base = default) : ProjectQuery<Supposition>(Project);

/// <summary>A proposed design with its results, beside its base.</summary>
internal sealed record Supposition(RevisionDesign Base, Results BaseResults, Design Design, Results Results, Comparison Comparison);

internal sealed class WhatIfUseCase(DesignReader designs, PartCalculator calculator, OnDemandRunner runner) : IUseCase<WhatIf, Supposition>
{
    public async Task<Reply<Supposition>> Handle(WhatIf request, CancellationToken cancellationToken)
    {
        var basis = await designs.Of(request.Project, request.Base, cancellationToken);
        if (basis.IsRefused)
            return basis.Refusal;
        var proposed = request.Proposal.On(basis.Value.Design);
        if (proposed.IsRefused)
            return proposed.Refusal;

        var (before, after) = (basis.Value.Design, proposed.Value);
        return await runner.Run(after, async effort =>
        {
            var then = await calculator.Results(request.Project, before, effort);
            var now = await calculator.Results(request.Project, after, effort);
            return new Supposition(basis.Value, then, after, now, Comparison.Of(before, then, after, now));
        }, cancellationToken);
    }
}
