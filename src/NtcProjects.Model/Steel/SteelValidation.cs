using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Steel;

/// <summary>Steel sections that cannot exist.</summary>
public static class SteelValidation
{
    private const double LeastSize = 5, GreatestSize = 10_000, LeastThickness = 0.4, GreatestThickness = 500;

    public static IEnumerable<Problem> Problems(Design design, string path, SteelSection section)
    {
        var faults = section is Profile profile ? Named(profile) : Faults(section);
        if (design.FindMaterial(section.Material) is RebarGrade)
        {
            faults = faults.Append(new("material", Phrase.Of(
                $"{section.Material} is a reinforcing steel. Use a structural steel, such as S275.",
                $"{section.Material} è un acciaio per armature. Usare un acciaio da carpenteria, come S275.")));
        }
        return faults.Select(fault => new Problem(JsonPointer.Under(path, fault.Key), fault.Message));
    }

    private static IEnumerable<Fault> Named(Profile profile)
    {
        if (Profiles.Find(profile) is not { } shape)
        {
            var (name, hint) = (Quoting.Of(profile.Name), Profiles.Hint(profile.Name));
            return [new("name", Phrase.Of($"There is no profile {name}. {hint}", $"Il profilo {name} non esiste. {hint}"))];
        }
        if (profile.Forming == Forming.Hot && Profiles.FormingInName(profile.Name) == Forming.Cold)
        {
            return [new("forming", Phrase.Of(
                $"{profile.Name} names a cold-formed section. Remove the CF or forming: hot.",
                $"{profile.Name} indica un profilo formato a freddo. Togliere CF oppure forming: hot."))];
        }
        return Faults(shape).Select(fault => new Fault("name", Phrase.Of($"{profile.Name}: {fault.Message}")));
    }

    // Plates are held against each other only once each has a possible size.
    private static IEnumerable<Fault> Faults(SteelSection shape)
    {
        List<Fault> sizes = [.. Sizes(shape).OfType<Fault>()];
        return sizes.Count > 0 ? sizes : Fit(shape).OfType<Fault>().Take(1);
    }

    private static Fault?[] Sizes(SteelSection shape) => shape switch
    {
        WeldedI i =>
        [
            Size("h", i.H), Size("b", i.B), Thickness("tw", i.Tw), Thickness("tf", i.Tf),
            i.Weld is { } weld ? Within("weld", weld, 1, 50) : null,
            i.Stiffeners is { } spacing ? Within("stiffeners", spacing, 100, 100_000) : null,
        ],
        RolledI i => [Size("h", i.H), Size("b", i.B), Thickness("tw", i.Tw), Thickness("tf", i.Tf), Radius(i.R)],
        Channel c => [Size("h", c.H), Size("b", c.B), Thickness("tw", c.Tw), Thickness("tf", c.Tf), Radius(c.R)],
        Chs tube => [Size("d", tube.D), Thickness("t", tube.T)],
        Rhs box => [Size("h", box.H), Size("b", box.B), Thickness("t", box.T)],
        Angle a => [Size("h", a.H), Size("b", a.B), Thickness("t", a.T), Radius(a.R)],
        _ => [],
    };

    private static Fault?[] Fit(SteelSection shape) => shape switch
    {
        WeldedI i => Flanged(i.H, i.B, i.Tw, i.Tf, "weld", (i.Weld ?? 0) * Math.Sqrt(2), sides: 2),
        RolledI i => Flanged(i.H, i.B, i.Tw, i.Tf, "r", i.R, sides: 2),
        Channel c => Flanged(c.H, c.B, c.Tw, c.Tf, "r", c.R, sides: 1),
        Chs tube => [Wall(tube.T, tube.D)],
        Rhs box => [Wall(box.T, Math.Min(box.H, box.B))],
        Angle a =>
        [
            2 * a.T <= Math.Min(a.H, a.B) ? null : new("t", Phrase.Of(
                $"Legs {a.T} mm thick are too thick for an angle of {a.H} × {a.B} mm. Make t at most half the shorter leg.",
                $"Ali spesse {a.T} mm sono troppo grosse per un angolare di {a.H} × {a.B} mm. Ridurre t a metà dell'ala minore.")),
            a.T + a.R + SteelOutline.ToeRadius(a) < Math.Min(a.H, a.B) ? null : Crowded("r"),
        ],
        _ => [],
    };

    private static Fault?[] Flanged(double h, double b, double tw, double tf, string filletKey, double fillet, int sides) =>
    [
        2 * tf < h ? null : new("tf", Phrase.Of(
            $"Two flanges of {tf} mm leave no web in a depth of {h} mm. Reduce tf or raise h, the overall depth.",
            $"Due ali di {tf} mm non lasciano anima in un'altezza di {h} mm. Ridurre tf o aumentare h, l'altezza totale.")),
        tw < b ? null : new("tw", Phrase.Of(
            $"A web of {tw} mm is as wide as the flanges ({b} mm) or wider. Reduce tw or raise b.",
            $"Un'anima di {tw} mm è larga quanto le ali ({b} mm) o di più. Ridurre tw o aumentare b.")),
        2 * (tf + fillet) < h && tw + sides * fillet < b ? null : Crowded(filletKey),
    ];

    private static Fault Crowded(string key) => new(key, Phrase.Of(
        $"The fillets do not fit between the plates. Reduce {key}.", $"I raccordi non trovano posto tra i piatti. Ridurre {key}."));

    private static Fault? Wall(double t, double across) => 2 * t < across ? null : new("t", Phrase.Of(
        $"Walls of {t} mm leave no hollow in {across} mm. Reduce t.", $"Pareti di {t} mm non lasciano vuoto in {across} mm. Ridurre t."));

    private static Fault? Size(string key, double value) => Within(key, value, LeastSize, GreatestSize);

    private static Fault? Thickness(string key, double value) => Within(key, value, LeastThickness, GreatestThickness);

    private static Fault? Radius(double value) => Within("r", value, 0, GreatestThickness);

    private static Fault? Within(string key, double value, double least, double greatest) =>
        DimensionRange.Fault(key, value, least, greatest) is { } message ? new(key, message) : null;

    private sealed record Fault(string Key, Phrase Message);
}
