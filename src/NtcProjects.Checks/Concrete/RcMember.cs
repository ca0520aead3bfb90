using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Concrete;

/// <summary>A concrete element cut into segments by its zones. Given forces are one segment of no length.</summary>
internal sealed class RcMember
{
    // With fewer points than this, screening them costs more than it saves.
    private const int WorthScreening = 4;

    // ν = N/(Ac·fcd). NTC gives no figure: this is where EN 1998-1, 5.1.2, parts beams from columns.
    private const double MainlyCompressed = 0.1;

    private readonly RcSection own;
    private readonly BucklingLength aboutY, aboutZ;

    public RcMember(Subject subject, SolidSection shape)
    {
        (Subject, Rules, own) = (subject, ConcreteRules.Of(subject.Design.Code), RcSection.Of(subject.Design, shape));
        Whole = subject.Ultimate();
        Envelope = ForceEnvelope.Of(Whole);
        aboutY = BucklingLength.Of(subject, subject.Buckling?.Ly, frame => frame.AboutY);
        aboutZ = BucklingLength.Of(subject, subject.Buckling?.Lz, frame => frame.AboutZ);
        var joints = subject.Context?.BetweenJoints;
        JoinedEnvelope = joints is { } extent && extent.Length > subject.Length
            ? ForceEnvelope.Of(Whole.Select(diagram => diagram.Between(extent))) : Envelope;
        Segments = Divide(byCritical: false);
        Ultimate = Cut(Whole);
        var (before, after) = (Beyond(-1), Beyond(1));
        Shifted = Segments.Length == 1 && before is null && after is null ? Whole
            : [.. Whole.SelectMany(diagram => Segments.Select((_, i) => ShiftedSegment(diagram, i, before, after)))];
    }

    public Subject Subject { get; }
    public ConcreteRules Rules { get; }
    public ForceEnvelope Envelope { get; }

    /// <summary>The same from joint to joint, so that cutting a member changes none of the rules that apply to it.</summary>
    public ForceEnvelope JoinedEnvelope { get; }

    public NeighbourSections Neighbours => field ??= new(this);
    public Segment[] Segments { get; }
    public bool IsColumn => Subject.Role == Role.Column;

    /// <summary>§4.1.6.1.2 speaks of any element mainly under axial force, whatever its slope or role.</summary>
    public bool HasColumnRules => IsColumn || JoinedEnvelope.Compression > MainlyCompressed * own.Area * own.Materials.Fcd;

    /// <summary>A beam that is mainly compressed keeps the rules for beams too, if bending cracks it.</summary>
    public bool HasBeamRules => !HasColumnRules || (!IsColumn && Whole.Any(CracksBetweenJoints));

    public bool IsClassA => Subject.Design.Settings.DuctilityClass == DuctilityClass.A;

    /// <summary>The concrete outline is the same in every segment.</summary>
    public RcSection Section => Segments[0].Section;

    /// <summary>The ultimate diagrams, from end to end.</summary>
    public IReadOnlyList<Diagram> Whole { get; }

    /// <summary>The same, segment by segment.</summary>
    public IReadOnlyList<Diagram> Ultimate { get; }

    /// <summary>The same, with each segment reaching past its limits by the shift of the moment diagram.</summary>
    public IReadOnlyList<Diagram> Shifted { get; }

    public Segment[] SeismicSegments => field ??= Divide(byCritical: true);

    public static Diagram WholeOf(Diagram diagram) => diagram is SegmentDiagram part ? part.Whole : diagram;

    public RcSection SectionOf(Diagram diagram) => (diagram is SegmentDiagram part ? part.Section : Section).Under(diagram.State);

    public RcSection SectionAt(double x) => (Array.Find(Segments, segment => x <= segment.To) ?? Segments[^1]).Section;

    /// <summary>The diagrams of some service states, segment by segment.</summary>
    public IReadOnlyList<Diagram> Under(LimitState one, LimitState? other = null) =>
        Cut([.. Subject.Diagrams.Where(diagram => diagram.State == one || diagram.State == other)]);

    /// <summary>The buckling length for bending in a plane; 0 where the member is held, or stability is not to be checked.</summary>
    public BucklingLength LengthIn(BendingPlane plane) => plane == BendingPlane.Z ? aboutY : aboutZ;

    /// <summary>The forces at every station of every ultimate combination.</summary>
    public IEnumerable<(Diagram Diagram, Forces Forces)> Points() =>
        Whole.SelectMany(diagram => diagram.Stations.ToArray().Select(station => (diagram, station.Forces)));

    /// <summary>The screen, if there are enough points to be worth it.</summary>
    public UpperBound? Screen(UpperBound bound) => Subject.Length is null && Whole.Count < WorthScreening ? null : bound;

    /// <summary>
    /// The planes in which a beam works as one: that of its greatest bending stress, and the other too if it cracks or needs stirrups.
    /// The trifling sideways forces of a space frame do not make the rules for beams apply sideways.
    /// </summary>
    public BendingPlane[] BeamPlanes()
    {
        var all = JoinedEnvelope;
        double Stress(BendingPlane plane) =>
            all.Moment(plane) / Math.Min(Section.FaceOf(plane, 1).Modulus, Section.FaceOf(plane, -1).Modulus);
        var isSideways = Stress(BendingPlane.Y) == Stress(BendingPlane.Z) ? all.Shear(BendingPlane.Y) > all.Shear(BendingPlane.Z)
            : Stress(BendingPlane.Y) > Stress(BendingPlane.Z);
        var (main, other) = isSideways ? (BendingPlane.Y, BendingPlane.Z) : (BendingPlane.Z, BendingPlane.Y);
        return NeedsStirrups(other) || Stress(other) > Section.Materials.Fctm ? [main, other] : [main];
    }

    /// <summary>Those of its planes in which the rules on stirrups apply: cracking sideways asks for bars, but not for a web.</summary>
    public BendingPlane[] WebPlanes(BendingPlane[] planes) =>
        Array.FindAll(planes, plane => plane == planes[0] || plane == BendingPlane.Z || NeedsStirrups(plane));

    /// <summary>A rule that depends on no one combination, reported for the worst of some cases, each in its own segment.</summary>
    public CheckResult? Worst<T>(CheckKind kind, IEnumerable<(Segment Segment, T Case)> cases, Func<CalcSheet, Segment, T, Outcome> rule)
    {
        static double Severity(Outcome outcome) => outcome.IsUnchecked ? 1 + 1e-9 : outcome.Utilisation;
        var all = cases.ToList();
        if (all.Count == 0) return null;
        var (segment, worst) = all.Count == 1 ? all[0] : all.MaxBy(one => Severity(rule(CalcSheet.Silent, one.Segment, one.Case)));
        var isWhole = segment.From == 0 && segment.To == (Subject.Length ?? 0);
        return Subject.Once(kind, sheet => rule(sheet, segment, worst) with { X = isWhole ? null : (segment.From + segment.To) / 2 });
    }

    public CheckResult? Worst(CheckKind kind, IEnumerable<Segment> segments, Func<CalcSheet, Segment, Outcome> rule) =>
        Worst(kind, segments.Select(segment => (segment, 0)), (sheet, segment, _) => rule(sheet, segment));

    private bool CracksBetweenJoints(Diagram diagram) => Array.Exists(
        (Subject.Context is { } frame ? diagram.Between(frame.BetweenJoints) : diagram).Stations.ToArray(), at => own.Cracks(at.Forces));

    private bool NeedsStirrups(BendingPlane plane) =>
        Segments.Any(segment =>
            (Segments.Length == 1 ? JoinedEnvelope : segment.Envelope)
                .Shear(plane) > ShearResistance.LeastWithoutStirrups(segment.Section, plane));

    private IReadOnlyList<Diagram> Cut(IReadOnlyList<Diagram> diagrams) => Segments.Length == 1 ? diagrams
        : [.. diagrams.SelectMany(diagram =>
            Segments.Select(segment => new SegmentDiagram(diagram, segment.Section, segment.From, segment.To)))];

    private SegmentDiagram ShiftedSegment(Diagram diagram, int i, RcSection? before, RcSection? after)
    {
        var (segment, bay) = (Segments[i], diagram.Between(Subject.Context!.Bay));
        double Shift(double x, RcSection? neighbour) => neighbour is null ? 0
            : Math.Max(ShearResistance.Shift(segment.Section, diagram.At(x)), ShearResistance.Shift(neighbour, diagram.At(x)));
        return new(
            bay, segment.Section, segment.From, segment.To, Shift(segment.From, i == 0 ? before : Segments[i - 1].Section),
            Shift(segment.To, i == Segments.Length - 1 ? after : Segments[i + 1].Section));
    }

    // The section just past the start (−1) or the end (+1), if the bay goes on there with other bars.
    private RcSection? Beyond(int side)
    {
        if (Subject is not { Context.Bay: var bay, Length: { } length }) return null;
        var (x, section) = side < 0 ? (-0.01, Segments[0].Section) : (length + 0.01, Segments[^1].Section);
        return x > bay.From && x < bay.To && Neighbours.At(x) is var (next, _)
            && next.Shape with { Exposure = null } != section.Shape with { Exposure = null }
            ? next : null;
    }

    // A zone is as exposed as its member, unless its section says otherwise.
    private RcSection ZoneSection(string id)
    {
        var shape = (SolidSection)Subject.Design.Sections[id];
        return RcSection.Of(Subject.Design, shape with { Exposure = shape.Exposure ?? own.Shape.Exposure });
    }

    private Segment[] Divide(bool byCritical)
    {
        if (Subject.Length is not { } length) return [new(0, 0, own, Subject.Critical, Envelope)];
        if (!byCritical && Subject.Member is not { Zones.Count: > 0 }) return [new(0, length, own, false, Envelope)];
        var zones = Subject.Member?.Zones.Values.ToList() ?? [];
        var joints = Subject.Context!.BetweenJoints;
        var critical = byCritical ? CriticalLength(joints.Length) : 0;
        var limits = zones.SelectMany(zone => new[] { zone.From * 1000, zone.To * 1000 })
            .Concat([joints.From + critical, joints.To - critical])
            .Where(x => x > 1e-3 && x < length - 1e-3).Append(length).Order();
        List<(double From, double To, RcSection Section, bool Critical)> parts = [];
        foreach (var to in limits)
        {
            var from = parts.Count == 0 ? 0 : parts[^1].To;
            if (to - from < 1e-3 && parts.Count > 0) continue;
            var middle = (from + to) / 2;
            var here = zones.FindAll(zone => zone.From * 1000 < middle && middle < zone.To * 1000);
            var section = here.FindLast(zone => zone.Section is not null) is { Section: { } id } ? ZoneSection(id) : own;
            var isCritical = byCritical
                && (here.Max(zone => zone.Critical) ?? Math.Min(middle - joints.From, joints.To - middle) < critical);
            var continues = parts.Count > 0 && parts[^1].Section.Shape == section.Shape && parts[^1].Critical == isCritical;
            if (continues) parts[^1] = parts[^1] with { To = to };
            else parts.Add((from, to, section, isCritical));
        }
        return [.. parts.Select(part => new Segment(part.From, part.To, part.Section, part.Critical,
            parts.Count == 1 ? Envelope
                : ForceEnvelope.Of(Whole.Select(diagram => new SegmentDiagram(diagram, part.Section, part.From, part.To)))))];
    }

    // §7.4.6.1.1 and §7.4.6.1.2, from the nodes; the member's length stands for the clear height.
    private double CriticalLength(double length)
    {
        var plane = BendingPlanes.Both.MaxBy(JoinedEnvelope.Moment);
        var (ofBeam, side) = (HasBeamRules ? (IsClassA ? 1.5 : 1) * own.DepthAlong(plane) : 0, Math.Max(own.Width, own.Depth));
        return Math.Max(ofBeam, !HasColumnRules ? 0 : length < 3 * side ? length : Math.Max(side, Math.Max(length / 6, 450)));
    }
}
