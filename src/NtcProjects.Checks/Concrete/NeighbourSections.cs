using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete;

/// <summary>The concrete section at any place along a member and those that continue it. For one thread.</summary>
internal sealed class NeighbourSections(RcMember member)
{
    private readonly Dictionary<string, RcSection?> sections = [];
    private MemberPiece? last;

    /// <summary>Null past the last member, or where the member there is not of concrete.</summary>
    public (RcSection Section, MemberPiece Piece)? At(double x)
    {
        var subject = member.Subject;
        if (x >= 0 && x <= subject.Length)
            return (member.SectionAt(x), new(new(0, subject.Length.Value), subject.Member ?? new("", "", ""), false, false));
        if (last is not { } known || x < known.Extent.From || x > known.Extent.To) last = subject.Context?.PieceAt(x);
        if (last is not { } piece) return null;
        var along = (piece.IsReversed ? piece.Extent.To - x : x - piece.Extent.From) / 1000;
        var zone = piece.Member.Zones.Values.LastOrDefault(zone => zone.Section is not null && zone.From < along && along < zone.To);
        return Named(zone?.Section ?? piece.Member.Section) is { } section ? (section, piece) : null;
    }

    private RcSection? Named(string id)
    {
        if (sections.TryGetValue(id, out var known)) return known;
        var design = member.Subject.Design;
        return sections[id] = design.Sections[id] is SolidSection solid && design.MaterialOf(solid.Material) is ConcreteGrade
            ? RcSection.Of(design, solid) : null;
    }
}
