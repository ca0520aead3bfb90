using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>A member whose place is beyond doubt, so that what lies on it can be checked.</summary>
internal readonly record struct MemberExtent(Member Member, Node Start, Node End, double Length);

internal sealed class MemberRules(ProblemCollector findings, LazyPath structureAt, Structure structure)
{
    /// <summary>m.</summary>
    private const double Shortest = 1e-3, Longest = 1000;

    /// <summary>m by which a position may pass a member's end, since the length of a sloping member is typed rounded.</summary>
    public const double Overrun = 1e-3;

    private static readonly Phrase Metres = new("Lengths along a member are in m.", "Le lunghezze lungo un'asta sono in m.");
    private readonly LazyPath nodes = structureAt / "nodes";

    public Dictionary<string, MemberExtent> Sound { get; } = new(Math.Min(structure.Members.Count, Validator.MostThings));

    public static void CheckBuckling(ProblemCollector findings, LazyPath owner, Buckling? buckling, string section)
    {
        if (buckling is null) return;
        var at = owner / "buckling";
        findings.Within(at, "ly", buckling.Ly, 0, Longest, "m", Metres);
        findings.Within(at, "lz", buckling.Lz, 0, Longest, "m", Metres);
        findings.Within(at, "lt", buckling.Lt, 0, Longest, "m", Metres);
        findings.Within(at, "c1", buckling.C1, 0.5, 3);
        if (buckling is not { C1: null, Destabilising: false } && findings.Design.Sections.Find(section) is SolidSection)
        {
            findings.Add(at, $"\"c1\" and \"destabilising\" apply only to steel shapes. Remove them.",
                $"\"c1\" e \"destabilising\" valgono solo per i profili di acciaio. Toglierli.");
        }
    }

    public void Check(LazyPath at, Member member)
    {
        var hasEnds = findings.Refers(at, "from", member.From, nodes, structure.Nodes)
            & findings.Refers(at, "to", member.To, nodes, structure.Nodes);
        var hasSection = findings.Refers(at, "section", member.Section, SectionRules.Home, findings.Design.Sections);
        var isIntact = findings.IsIntact(at);
        var length = hasEnds && isIntact ? CheckSpan(at, member) : null;
        if (member.Zones.Count > 0) CheckZones(at, member, length, hasSection);
        if (!isIntact) return;

        findings.Within(at, "stiffness", member.Stiffness, 1e-3, 1000);
        CheckBuckling(findings, at, member.Buckling, member.Section);
        MemberEndRules.Check(findings, at, member, length);
        if (member.Deflection != default)
        {
            var hint = new Phrase("Write 250 for L/250.", "Scrivere 250 per L/250.");
            findings.Within(at / "deflection", "total", member.Deflection.Total, 10, 10_000, "", hint);
            findings.Within(at / "deflection", "variable", member.Deflection.Variable, 10, 10_000, "", hint);
            findings.Within(at / "deflection", "sway", member.Deflection.Sway, 10, 10_000, "", hint);
        }
        if (member.Truss && member.Releases != default)
        {
            findings.Add(at / "releases",
                $"Member {at.Name} has both \"truss\", which hinges both ends, and \"releases\". Keep one of the two.",
                $"L'asta {at.Name} ha sia \"truss\", che incerniera i due estremi, sia \"releases\". Tenere uno dei due.");
        }
    }

    private double? CheckSpan(LazyPath at, Member member)
    {
        var (start, end) = (structure.Nodes[member.From], structure.Nodes[member.To]);
        if (!StructureRules.IsPlaced(start) || !StructureRules.IsPlaced(end)) return null;
        if (structure.Plane is not null && (StructureRules.IsOffPlane(start) || StructureRules.IsOffPlane(end))) return null;
        var length = start.DistanceTo(end);
        if (length < Shortest * (1 - 1e-6))
        {
            var (from, to) = (Quoting.Of(member.From), Quoting.Of(member.To));
            findings.Add(at,
                $"Member {at.Name} has no length: its nodes {from} and {to} are less than 1 mm apart. Move one, or use another.",
                $"L'asta {at.Name} ha lunghezza nulla: i nodi {from} e {to} distano meno di 1 mm. Spostarne uno o usarne un altro.");
            return null;
        }
        if (length >= Longest)
        {
            findings.Add(at, $"Member {at.Name} is {length:N0} m long; it must be under {Longest} m. Coordinates are in m, not in mm.",
                $"L'asta {at.Name} è lunga {length:N0} m; deve stare sotto i {Longest} m. Le coordinate sono in m, non in mm.");
            return null;
        }
        if (findings.Within(at, "roll", member.Roll, -360, 360, "°")) Sound[at.Key] = new(member, start, end, length);
        return length;
    }

    private void CheckZones(LazyPath memberAt, Member member, double? length, bool hasSection)
    {
        List<(LazyPath At, Zone Zone)> placed = [];
        findings.Each(memberAt / "zones", member.Zones, (at, zone) =>
        {
            var hasOwn = zone.Section is not null
                && findings.Refers(at, "section", zone.Section, SectionRules.Home, findings.Design.Sections);
            if (!findings.IsIntact(at)) return;
            if (hasOwn && hasSection && !AreAlike(findings.Design.Sections[member.Section], findings.Design.Sections[zone.Section!]))
            {
                var (own, whole) = (Quoting.Of(zone.Section!), Quoting.Of(member.Section));
                findings.Add(at / "section",
                    $"A zone may differ only in reinforcement, but {own} is not shaped or made like {whole}. Split {memberAt.Name} instead.",
                    $"Una zona può cambiare solo l'armatura, ma {own} ha forma o materiale diversi da {whole}. Dividere {memberAt.Name}.");
            }
            if (length is null) return;
            if (zone.From >= 0 && zone.From < zone.To && zone.From < length && zone.To <= length + Overrun) placed.Add((at, zone));
            else
            {
                findings.Add(at,
                    $"Zone {at.Name} is from {zone.From} to {zone.To} m. It must run forward in {memberAt.Name}, 0 to {length:0.####} m.",
                    $"La zona {at.Name} va da {zone.From} a {zone.To} m. Deve avanzare in {memberAt.Name}, da 0 a {length:0.####} m.");
            }
        }, 100);

        placed.Sort((a, b) => a.Zone.From.CompareTo(b.Zone.From));
        foreach (var (first, second) in placed.Zip(placed.Skip(1)).Where(pair => pair.Second.Zone.From < pair.First.Zone.To - 1e-9))
        {
            findings.Add(second.At,
                $"Zones {first.At.Name} and {second.At.Name} of {memberAt.Name} overlap. End the first by {second.Zone.From} m.",
                $"Le zone {first.At.Name} e {second.At.Name} di {memberAt.Name} si sovrappongono. Accorciarne una.");
        }
    }

    private bool AreAlike(Section a, Section b) =>
        Bare(a) == Bare(b) && (findings.SoundMaterial(a.Material), findings.SoundMaterial(b.Material)) is var (x, y)
            && (x is null || y is null || x == y);

    private static Section Bare(Section section) =>
        (section is SolidSection solid ? solid with { Reinforcement = null, Exposure = null } : section) with { Material = "" };
}
