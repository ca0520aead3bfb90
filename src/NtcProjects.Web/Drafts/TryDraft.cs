using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Drawing;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Drafts;

/// <summary>The live what-if: a draft calculated beside its base, and drawn. Nothing is stored.</summary>
/// <param name="Insists">Calculate even a design too large to be calculated at every change.</param>
internal sealed record TryDraft(
    string? Project, Draft Draft, DrawingChoice Choice, Language Language, bool Insists = false, string? Ticket = null)
    : DraftRequest<TriedDraft>(Project, Draft);

/// <param name="Drawing">A mere sketch where the draft has faults.</param>
/// <param name="Results">Null, as the comparison is, where the draft has faults or is large.</param>
internal sealed record TriedDraft(DrawnStructure? Drawing, Results? Results = null, Comparison? Comparison = null, bool IsLarge = false);

internal sealed class TryDraftUseCase(DesignReader designs, QuestionQueue questions, OnDemandRunner runner)
    : DraftUseCase<TryDraft, TriedDraft>(designs)
{
    /// <summary>Elements.</summary>
    public const int MostCalculatedLive = 5000;

    protected override Task<Reply<TriedDraft>> Handle(TryDraft request, OpenedDraft draft, CancellationToken cancel)
    {
        var outline = request.Choice with { Subject = Subject.Model };
        if (draft.Design is not { } design)
            return runner.Run(draft.Base, effort =>
                new TriedDraft(Draw(request, outline, PartialDrafts.Structures(draft.Tables), null, effort)), cancel);
        if (design.ElementCount() > MostCalculatedLive && !request.Insists)
            return runner.Run(design, effort => new TriedDraft(Draw(request, outline, design, null, effort), IsLarge: true), cancel);

        return Calculate(request, draft.Base, design, cancel);
    }

    private async Task<Reply<TriedDraft>> Calculate(TryDraft request, Design basis, Design design, CancellationToken cancel)
    {
        var located = await Designs.WithHazard(design, cancel);
        if (located.IsRefused) return located.Refusal;
        design = located.Value;

        // No project has an empty key, so a new one finds nobody's stored results.
        var question = new WhatIfQuestion(request.Project ?? "", request.Project is null ? null : basis, design);
        var worked = await questions.Ask(question, design, request.Ticket, cancel);
        if (worked.IsRefused) return worked.Refusal;

        var (before, after) = worked.Value;
        return await runner.Run(design, effort => new TriedDraft(
            Draw(request, request.Choice, design, after, effort), after, Comparison.Of(basis, before, design, after)), cancel);
    }

    private static DrawnStructure? Draw(TryDraft request, DrawingChoice choice, Design? design, Results? results, Effort effort)
    {
        var structures = design?.Structures.Only((_, structure) => structure.Nodes.Count > 0) ?? [];
        if (structures.Count == 0) return null;
        var drawn = new Drawn(request.Draft.Base, design! with { Structures = structures }, results);
        return new(new DrawStructure(request.Project ?? "", drawn, null, choice, request.Language), new PageText(request.Language), effort);
    }
}
