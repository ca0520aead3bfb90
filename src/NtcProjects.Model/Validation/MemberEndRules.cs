using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>A member's rigid ends, its semi-rigid joints and its one-way action.</summary>
internal static class MemberEndRules
{
    /// <summary>The share of a member that must be left to bend.</summary>
    private const double LeastFlexible = 0.01;

    private const Freedoms Rotations = Freedoms.Rx | Freedoms.Ry | Freedoms.Rz;

    private static readonly Phrase Metres = new("Rigid ends are in m.", "I tratti rigidi sono in m.");

    private static readonly Phrase Hinge = new(
        "For a hinge use \"releases\"; for a rigid joint leave the spring out.",
        "Per una cerniera usare \"releases\"; per un nodo rigido omettere la molla.");

    /// <param name="length">Null if the member's place is in doubt.</param>
    public static void Check(ProblemCollector findings, LazyPath at, Member member, double? length)
    {
        if (member.RigidEnds != default) CheckRigidEnds(findings, at, member.RigidEnds, length);
        if (member.Springs != default)
        {
            var hinges = member.Truss ? Rotations : Freedoms.None;
            CheckSprings(findings, at, "start", member.Springs.Start, member.Releases.Start | hinges);
            CheckSprings(findings, at, "end", member.Springs.End, member.Releases.End | hinges);
        }
        if (member.Only is not null && (member.Releases.Start | member.Releases.End).HasFlag(Freedoms.Ux))
        {
            findings.Add(at / "only",
                $"Member {at.Name} is released in ux, so it has no axial force for \"only\" to act on. Keep one of the two.",
                $"L'asta {at.Name} è svincolata in ux, quindi non ha uno sforzo normale su cui agisca \"only\". Tenere uno dei due.");
        }
    }

    private static void CheckRigidEnds(ProblemCollector findings, LazyPath member, RigidEnds ends, double? length)
    {
        var at = member / "rigidEnds";
        var areLengths = findings.Within(at, "start", ends.Start, 0, 1000, "m", Metres)
            & findings.Within(at, "end", ends.End, 0, 1000, "m", Metres);
        var rigid = ends.Start + ends.End;
        if (!areLengths || length is null || rigid <= (1 - LeastFlexible) * length) return;
        findings.Add(at,
            $"The rigid ends of {member.Name} take {rigid:0.###} m of its {length:0.###} m and leave nothing to bend. They are in m.",
            $"I tratti rigidi di {member.Name} occupano {rigid:0.###} m su {length:0.###} m e nulla resta flessibile. Sono in m.");
    }

    private static void CheckSprings(ProblemCollector findings, LazyPath member, string end, JointSprings springs, Freedoms released)
    {
        var at = member / "springs" / end;
        foreach (var (freedom, stiffness) in springs.Given())
        {
            var key = freedom.Keyword();
            if (!findings.Within(at, key, stiffness, 1e-3, 1e15, freedom <= Freedoms.Uz ? "kN/m" : "kNm/rad", Hinge)) continue;
            if (!released.HasFlag(freedom)) continue;
            findings.Add(at / key,
                $"Member {member.Name} is released in {key} at that end, so a spring there would do nothing. Keep one of the two.",
                $"L'asta {member.Name} è svincolata in {key} a quell'estremo, quindi la molla non avrebbe effetto. Tenere uno dei due.");
        }
    }
}
