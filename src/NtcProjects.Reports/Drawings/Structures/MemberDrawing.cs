using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>One member laid flat, with its start on the left.</summary>
public static class MemberDrawing
{
    /// <summary>In kN or kNm: a force that stays below this is not worth a diagram.</summary>
    private const double Least = 0.005;

    /// <summary>A diagram of each force that acts in it.</summary>
    public static IEnumerable<Figure> Forces(Design design, MemberId id, Effects effects, Language language)
    {
        var member = design.FindMember(id)!;
        var nodes = Map.Of((member.From, new Node(0, 0, 0)), (member.To, new Node(design.Structures[id.Structure].LengthOf(member), 0, 0)));
        foreach (var force in new[] { Quantity.My, Quantity.Vz, Quantity.N, Quantity.Mz, Quantity.Vy, Quantity.T })
        {
            // A quarter turn brings local y into the paper.
            var flat = member with { Roll = force is Quantity.Mz or Quantity.Vy ? 90 : 0 };
            var frame = new VisibleFrame(new(Plane.Xz, nodes, Members: Map.Of((id.Member, flat))), slice: null);
            var diagram = new DiagramMarks(new(frame, effects), earlier: null, force);
            if (diagram.Largest < Least) continue;

            var ends = frame.Nodes
                .Select(node => new Note(node.Value, node.Value - frame.Box.Centre, FrameMarks.Short(node.Key), Pen.Faint, Gap: 6));
            yield return new($"{force} [{DiagramMarks.UnitOf(force)}]", Camera.Front,
                [.. diagram.Marks(diagram.Largest, language), .. frame.Members(Pen.Member), .. frame.Joints(), .. ends])
            { MarginY = 22 };
        }
    }
}
