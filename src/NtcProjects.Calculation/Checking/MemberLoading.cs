using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;

namespace NtcProjects.Calculation.Checking;

/// <summary>Makes each member of a solved structure a subject for the checks: its forces, and what the frame knows of it.</summary>
internal sealed class MemberLoading(Design design, SolvedStructure solved, Effort effort)
{
    private readonly FrameKnowledge knowledge = new(design, solved, effort);
    private readonly CheckAnalysis analysis = new(solved);
    private readonly CaseKinds kinds = CaseKinds.Of(solved);

    public LoadedMember Load(int bar, Growth? growth)
    {
        var place = knowledge.Of(bar, growth);
        var (chain, view) = (new ChainResponses(knowledge.Frame, place, kinds), place.View);
        LoadedBar Loaded(int index) => new(
            state => analysis.CasesOf(chain.Forces(index), state), view.Chain.IsReversed[index] != view.IsReversed)
        {
            ZoneLimits = chain.ZoneLimits(index),
            Chords = index != view.Index ? [] : Array.ConvertAll(place.Chords, chord => (ChordLine)(loadCase =>
                chord.Line(node => solved.Solution.Displacements(loadCase)[node].Translation))),
        };

        var run = view.BarsIn(place.Reach);
        var selection = new Selection(solved.Set, run.ConvertAll(Loaded), run.IndexOf(view.Index), growth, effort.Exhaustive);
        return new(selection, combinations => SubjectOf(chain, combinations));
    }

    private Subject SubjectOf(ChainResponses chain, IReadOnlyList<FactoredCombination> combinations)
    {
        var (bar, context) = (chain.Place.View.Bar, chain.Place.Context);
        var (member, span) = (solved.Model.Members[bar], context.Spans[0]);
        var unbraced = context.AboutY.Length >= context.AboutZ.Length ? context.AboutY : context.AboutZ;
        return new(design, [.. combinations.SelectMany(analysis.StatesOf).Select(state => new MemberDiagram(chain, state))])
        {
            Member = member,
            Role = solved.Model.Structure.RoleOf(member),
            Length = Units.MmPerM * knowledge.Frame.LengthOf(bar),
            Frame = context,
            Span = new(span.Length, span.Free != FreeEnd.None),
            Unbraced = new(unbraced.Extent.Length, unbraced.Free != FreeEnd.None),
            Buckling = member.Buckling,
            InPlaneFrame = solved.Model.Frame.IsPlane,
            Exhaustive = effort.Exhaustive,
        };
    }
}
