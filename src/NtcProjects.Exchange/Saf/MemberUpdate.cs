using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>Members take their place, section, axes and hinges from the file, and keep their buckling lengths, zones and limits.</summary>
/// <param name="seen">The design's structure as it comes back from SAF unchanged.</param>
internal sealed class MemberUpdate(
    Structure mine, Structure theirs, Structure seen, SectionLibrary library, Func<string, bool> ignores, Language language, ImportLog log)
{
    private const string LostZones = "zones-removed";

    private static readonly Phrase Zones = new(
        "Zones of reinforcement that no longer fit their member and were removed",
        "Zone di armatura non più compatibili con la loro asta, eliminate");

    private readonly bool keepsHinges = ignores(SafSheet.Hinges);
    private readonly Dictionary<(string, string), bool> keepsSection = [];
    private int zonesLost;

    /// <param name="frame">With its nodes merged already.</param>
    public Structure Apply(Structure frame)
    {
        if (ignores(SafSheet.Members)) return frame;
        var barLengths = mine.Members.Where(member => member.Value.Buckling is not null).GroupBy(member => BarOf(member.Key))
            .ToDictionary(bar => bar.Key, bar => bar.Sum(piece => mine.LengthOf(piece.Value)));
        var members = theirs.Members.Convert((id, given) => mine.Members.Find(id) is { } own
            ? Merge(id, own, given, frame, barLengths.GetValueOrDefault(BarOf(id)))
            : given with { Section = library.IdOf(given.Section) });
        return frame with
        {
            Members = members,
            Omissions = zonesLost == 0 ? frame.Omissions : frame.Omissions.With(LostZones, new Omission(Zones.In(language), zonesLost)),
        };
    }

    private static string BarOf(string piece) => piece.LastIndexOf('.') is > 0 and var dot ? piece[..dot] : piece;

    private Member Merge(string id, Member own, Member given, Structure frame, double barLength)
    {
        var image = seen.Members.Find(id);
        var areEndsAlike = (image?.Releases, image?.Truss, image?.Springs) == (given.Releases, given.Truss, given.Springs);
        var hinged = keepsHinges || areEndsAlike ? own : given;
        var merged = own with
        {
            From = given.From,
            To = given.To,
            Section = SectionOf(own.Section, library.IdOf(given.Section)),
            Roll = image?.Roll == given.Roll ? own.Roll : given.Roll,
            Releases = hinged.Releases,
            Truss = hinged.Truss,
            Springs = hinged.Springs,
            Only = image?.Only == given.Only ? own.Only : given.Only,
            Role = own.Role ?? given.Role,
        };
        var length = frame.Nodes.Has(merged.From) && frame.Nodes.Has(merged.To) ? frame.LengthOf(merged) : 0;

        // Lengths that an earlier import gave to the pieces of a bar follow that bar; the designer's own stay.
        var isTheBars = own.Buckling is { Ly: { } ly } && own.Buckling == new Buckling(ly, ly, ly) && Math.Abs(ly - barLength) < 1e-5;
        if (isTheBars && given.Buckling is not null) merged = merged with { Buckling = given.Buckling };
        else if (own.Buckling is not null && Math.Abs(length - mine.LengthOf(own)) > SafGeometry.Tolerance)
        {
            log.Count(NoteKind.Assumed, new(
                "Members whose length changed and that keep their buckling lengths",
                "Aste di lunghezza cambiata che conservano le lunghezze libere"), id);
        }

        var isReversed = own.From == given.To && own.To == given.From;
        var zones = own.Zones.Only((_, zone) => !isReversed && zone.From < length && zone.To <= length + SafGeometry.Tolerance
            && (zone.Section is null || SectionEquivalence.AreAlike(library.Merged, zone.Section, library.Merged, merged.Section)));
        foreach (var lost in own.Zones.Keys.Where(zone => !zones.Has(zone))) log.Count(NoteKind.Omitted, Zones, $"{id}/{lost}");
        zonesLost += own.Zones.Count - zones.Count;
        return merged with { Zones = zones };
    }

    /// <summary>A section that the designer made from the file's, to reinforce it differently, stays while the outline does.</summary>
    private string SectionOf(string own, string given)
    {
        if (own == given) return own;
        if (!keepsSection.TryGetValue((own, given), out var keeps))
        {
            keepsSection[(own, given)] = keeps = !library.IsFromFile(own)
                && SectionEquivalence.AreAlike(library.Merged, own, library.Merged, given);
        }
        return keeps ? own : given;
    }
}
