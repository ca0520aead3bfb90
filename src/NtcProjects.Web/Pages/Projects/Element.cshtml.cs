using Microsoft.AspNetCore.Mvc;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Drawing;
using NtcProjects.Web.Pages.Shared;
using ProposedDesign = NtcProjects.Server.Revisions.ProposedDesign;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class ElementModel : ReviewPage
{
    private const int RevisionsCharted = 30;

    public override string Element => Query("id") ?? "";

    public Design Design { get; private set; } = null!;

    /// <summary>Null while the calculation is pending, like <see cref="Drawings"/>.</summary>
    public ElementResult? Result { get; private set; }

    public ElementFigures? Drawings { get; private set; }

    /// <summary>Null until it is asked for, like <see cref="History"/> and <see cref="Sizing"/>.</summary>
    public Reply<ReadyOrPending<Blamed>>? Blame { get; private set; }

    /// <summary>Newest first, up to the revision shown.</summary>
    public Page<ElementMoment>? History { get; private set; }

    public Reply<Sized>? Sizing { get; private set; }

    /// <summary>What the proposal would do to the whole design.</summary>
    public Comparison? Proposed { get; private set; }

    private double? Ductility => QueryDecimal("ductility");

    /// <summary>Sizing gives the same proposal each time, so it is made again and never taken from the form.</summary>
    public async Task<IActionResult> OnPostAdopt([FromForm] int number, string? message)
    {
        var sized = (await Ask(new SizeElement(Key, Element, number, Ductility))).Sized;
        return sized.Proposal is not { } proposal ? await Show() : await Do(
            new CommitRevision(Key, number, message, new ProposedDesign.Whole(proposal.Design)),
            made => (Text[$"The proposal is revision {made.Revision}.", $"La proposta è la revisione {made.Revision}."],
                Links.Element(Key, null, Element)));
    }

    protected override async Task<IActionResult> Show()
    {
        (Revision, Design) = await Ask(new GetDesign(Key, Wanted));
        if (ElementLookup.Missing(Design, Revision, Element) is { } missing) return missing.ToPage();

        var explained = await Ask(new GetElement(Key, Number, Element, Moment));
        Pending = explained.Pending;
        if (!explained.IsPending)
        {
            (Revision, Result) = (explained.Ready.In.Revision, explained.Ready.Result);
            if (Shows("main")) Drawings = await Ask(new DrawElement(Key, explained.Ready, Text.Language));
        }

        await ReadComments();
        if (IsAskedFor("blame")) Blame = await Try(new BlameElement(Key, Element, Number, TimeSpan.FromSeconds(20), Ticket));
        if (IsAskedFor("history")) History = await Ask(new GetElementHistory(Key, Element, new($"{Number}", RevisionsCharted)));
        if (Shows("sizing") && Query("size") is not null) await Size();
        return Page();
    }

    private async Task Size()
    {
        var reply = await Try(new SizeElement(Key, Element, Number, Ductility));
        Sizing = reply.IsRefused ? reply.Refusal : reply.Value.Sized;
        if (!reply.IsRefused && reply.Value.Sized.Proposal is { } proposal)
            Proposed = (await Ask(new WhatIf(Key, new ProposedDesign.Whole(proposal.Design), Number))).Comparison;
    }
}
