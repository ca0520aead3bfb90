using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>The comparison for a change that is not committed. Both sides are by this server's engine, and nothing is stored.</summary>
internal sealed record WhatIf(string Project, ProposedDesign Proposal, RevisionRef Base = default, string? Ticket = null)
    : ProjectQuery<Supposition>(Project);

/// <summary>A proposed design with its results, beside its base.</summary>
internal sealed record Supposition(RevisionDesign Base, Results BaseResults, Design Design, Results Results, Comparison Comparison);

/// <param name="Before">Null for a project that does not exist yet.</param>
internal sealed record WhatIfQuestion(string Project, Design? Before, Design After) : Question<ResultsPair>(Project)
{
    public override async Task<ResultsPair> Answer(IServiceProvider services, Effort effort)
    {
        var calculator = services.GetRequiredService<PartCalculator>();
        // The base's results are nearly always stored.
        var before = Before is null ? null : await calculator.Results(Project, Before, effort.Share(0, 0.1));
        var after = await calculator.Results(Project, After, effort.Share(0.1, 1));
        return new(before ?? new Results(after.Code, after.Engine), after);
    }
}

internal sealed record ResultsPair(Results Before, Results After);

internal sealed class WhatIfUseCase(DesignReader designs, QuestionQueue questions) : IUseCase<WhatIf, Supposition>
{
    public async Task<Reply<Supposition>> Handle(WhatIf request, CancellationToken cancellationToken)
    {
        var basis = await designs.Of(request.Project, request.Base, cancellationToken);
        if (basis.IsRefused)
            return basis.Refusal;
        var proposed = await designs.WithHazard(request.Proposal.On(basis.Value.Design), cancellationToken);
        if (proposed.IsRefused)
            return proposed.Refusal;

        var (before, after) = (basis.Value.Design, proposed.Value);
        var worked = await questions.Ask(new WhatIfQuestion(request.Project, before, after), after, request.Ticket, cancellationToken);
        if (worked.IsRefused)
            return worked.Refusal;
        var (then, now) = worked.Value;
        return new Supposition(basis.Value, then, after, now, Comparison.Of(before, then, after, now));
    }
}
