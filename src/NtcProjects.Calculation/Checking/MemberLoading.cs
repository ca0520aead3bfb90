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

    // A tenth of the vertical resultant takes in the wind on any wall, and leaves out that on a roof alone.
    private readonly bool[] isLateral =
    [
        .. Enumerable.Range(0, solved.Solution.CaseCount).Select(c => solved.Solution.Equilibrium(c).Loads.Force)
            .Select(force => double.Hypot(force.X, force.Y) > 0.1 * Math.Abs(force.Z) + Units.RoundOff),
    ];

    public LoadedMember Load(int bar, Growth? growth)
    {
        var place = knowledge.Of(bar, growth);
        var (chain, view) = (new ChainResponses(solved, knowledge.Frame, place, isLateral), place.View);
        LoadedBar Loaded(int index) => new(_ => chain.Responses(index), view.Chain.IsReversed[index] != view.IsReversed)
        {
            ZoneLimits = chain.ZoneLimits(index),
            Chords = index != view.Index ? []
                : [.. place.Chords.Select(chord => (ChordLine)(loadCase => chord.Line(node => chain.Translation(node, loadCase))))],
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
        return new(design, [.. combinations.Select(combination => new MemberDiagram(chain, combination))])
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
