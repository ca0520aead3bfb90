using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;

namespace NtcProjects.Calculation.Checking;

/// <summary>Makes each member of a solved structure a subject for the checks: its forces, and what the frame knows of it.</summary>
internal sealed class MemberLoading(Design design, SolvedStructure solved, FrameKnowledge knowledge, Effort effort)
{
    private readonly CaseKinds kinds = CaseKinds.Of(solved);

    public CheckAnalyses Analyses { get; } = new(design, solved, knowledge, effort);

    public CheckAnalysis AnalysisFor(int bar, Growth? growth, bool forConnection)
    {
        var (frame, ends) = (knowledge.Frame, solved.Model.Frame.Bars[bar]);
        return Analyses.Under(growth, forConnection && (frame.HangsFrom(bar, ends.Start) || frame.HangsFrom(bar, ends.End)));
    }

    public LoadedMember Load(int bar, Growth? growth, CheckAnalysis analysis)
    {
        var place = knowledge.Of(bar, growth);
        var (chain, view) = (new ChainResponses(knowledge.Frame, place, kinds), place.View);
        LoadedBar Loaded(int index) => new(
            state => analysis.CasesOf(chain.Forces(index), state), view.Chain.IsReversed[index] != view.IsReversed)
        {
            ZoneLimits = chain.ZoneLimits(index),
            Chords = index != view.Index ? [] : Array.ConvertAll(place.Chords, chord => (ChordLine)(loadCase =>
                chord.Line(node => solved.Solution.Displacements(loadCase)[node].Translation))),
            Sways = index != view.Index ? [] : Array.ConvertAll(place.Gauges, gauge => (Func<int, double>)(loadCase =>
                gauge.LateralOnly && !kinds.Lateral[loadCase] ? 0 : gauge.Direction.Dot(
                    solved.Solution.Displacements(loadCase)[gauge.Upper].Translation
                    - solved.Solution.Displacements(loadCase)[gauge.Lower].Translation))),
        };

        var run = view.BarsIn(place.Reach);
        var selection = new Selection(solved.Set, run.ConvertAll(Loaded), run.IndexOf(view.Index), growth, effort.Exhaustive);
        return new(selection, combinations => SubjectOf(chain, analysis, combinations));
    }

    private Subject SubjectOf(ChainResponses chain, CheckAnalysis analysis, IReadOnlyList<FactoredCombination> combinations)
    {
        var (bar, context) = (chain.Place.View.Bar, chain.Place.Context);
        var (member, span) = (solved.Model.Members[bar], context.Spans[0]);
        var unbraced = context.AboutY.Length >= context.AboutZ.Length ? context.AboutY : context.AboutZ;
        var states = combinations.SelectMany(combination => analysis.StatesOf(combination, bar));
        return new(design, [.. states.Select(state => new MemberDiagram(chain, state))])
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
