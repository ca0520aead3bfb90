using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Connections;

/// <summary>Connections that cannot be built. One that merely breaks the code's least distances fails a check instead.</summary>
public static class ConnectionValidation
{
    private const int MostBolts = 400, MostPlanes = 10, MostBeads = 20;
    private const double Reach = 10_000;

    public static IEnumerable<Problem> Problems(Design design, string path, Connection connection)
    {
        var faults = connection switch
        {
            Bolted bolted => Faults(design, bolted),
            FilletWeld weld => Faults(design, weld),
            _ => [],
        };
        return faults.Append(Within("eccentricity", connection.Eccentricity, -Reach, Reach))
            .Where(fault => fault.Message is not null)
            .Select(fault => new Problem(JsonPointer.Under(path, fault.Key.Split('/')), fault.Message!));
    }

    private static IEnumerable<Fault> Faults(Design design, FilletWeld weld) =>
    [
        Steel(design, "material", weld.Material),
        Within("throat", weld.Throat, 1, 50),
        Within("length", weld.Length, 5, Reach),
        Counted("count", weld.Count, MostBeads),
        weld.Thickness is { } thickness ? Within("thickness", thickness, 1, 500) : default,
    ];

    private static IEnumerable<Fault> Faults(Design design, Bolted joint)
    {
        var (size, grade) = (Bolts.FindSize(joint.Bolt), Bolts.FindClass(joint.Class));
        if (size is null)
        {
            var sizes = string.Join(", ", Bolts.Sizes.Select(known => known.Name));
            yield return new("bolt", Phrase.Of(
                $"There is no bolt {Quoting.Of(joint.Bolt)}. Use one of: {sizes}.",
                $"Il bullone {Quoting.Of(joint.Bolt)} non esiste. Usare uno tra: {sizes}."));
        }
        if (grade is null || !Bolts.ClassesOf(design.Code).Contains(grade))
        {
            var (code, classes) = (design.Code.Keyword(), string.Join(", ", Bolts.ClassesOf(design.Code).Select(known => known.Name)));
            yield return new("class", Phrase.Of(
                $"{code} has no bolt class {Quoting.Of(joint.Class)}. Use one of: {classes}.",
                $"Le {code} non prevedono la classe {Quoting.Of(joint.Class)}. Usare una tra: {classes}."));
        }
        else if (joint.Slip is not null && !grade.CanBePreloaded)
        {
            yield return new("slip", Phrase.Of(
                $"Bolts of class {grade.Name} cannot be preloaded. Use 8.8 or 10.9, or remove slip.",
                $"I bulloni di classe {grade.Name} non si possono precaricare. Usare 8.8 o 10.9, oppure togliere slip."));
        }
        if (joint.Slip is { Under: not (LimitState.Uls or LimitState.Characteristic) })
            yield return new(
                "slip/under", new("Slip is checked under uls or characteristic.", "Lo scorrimento si verifica con uls o characteristic."));
        yield return Counted("planes", joint.Planes, MostPlanes);
        yield return Steel(design, "plate/material", joint.Plate.Material);
        yield return Within("plate/t", joint.Plate.T, 1, 500);
        yield return Edge("e1", joint.Plate.E1, size);
        yield return Edge("e2", joint.Plate.E2, size);
        yield return Layout(joint, size);
    }

    private static Fault Layout(Bolted joint, BoltSize? size)
    {
        var bolts = joint.Positions;
        if (bolts.Count is 0 or > MostBolts)
            return new(
                "positions",
                Phrase.Of($"Give from 1 to {MostBolts} bolts, each as [x, z].", $"Indicare da 1 a {MostBolts} bulloni, come [x, z]."));
        foreach (var (i, bolt) in bolts.Index())
        {
            if ((DimensionRange.Fault("x", bolt.X, -Reach, Reach) ?? DimensionRange.Fault("z", bolt.Z, -Reach, Reach)) is { } far)
                return new($"positions/{i}", far);
            for (var j = 0; j < i && size is not null; j++)
            {
                var apart = double.Hypot(bolt.X - bolts[j].X, bolt.Z - bolts[j].Z);
                if (apart > size.Hole) continue;
                var (pair, least) = (Phrase.Of($"{j + 1} and {i + 1}", $"{j + 1} e {i + 1}"), 2.4 * size.Hole);
                return new($"positions/{i}", Phrase.Of(
                    $"The {size.Hole} mm holes of bolts {pair} overlap, {apart:0.###} mm apart. Set them {least:0.#} mm apart.",
                    $"I fori da {size.Hole} mm dei bulloni {pair} si sovrappongono, a {apart:0.###} mm. Distanziarli di {least:0.#} mm."));
            }
        }
        return default;
    }

    private static Fault Edge(string key, double distance, BoltSize? size) => size is not null && distance >= 1 && distance <= size.Hole / 2
        ? new($"plate/{key}", Phrase.Of(
            $"A {size.Hole} mm hole {distance} mm from the edge breaks through it. Make {key} at least {1.2 * size.Hole:0.#} mm.",
            $"Un foro da {size.Hole} mm a {distance} mm dal bordo lo attraversa. Portare {key} ad almeno {1.2 * size.Hole:0.#} mm."))
        : Within($"plate/{key}", distance, 1, Reach);

    private static Fault Steel(Design design, string key, string material) => design.FindMaterial(material) is null or SteelGrade
        ? default
        : new(key, Phrase.Of(
            $"{material} is not a structural steel. Use a grade from S235 to S460.",
            $"{material} non è un acciaio da carpenteria. Usare una qualità da S235 a S460."));

    private static Fault Counted(string key, int count, int most) => count >= 1 && count <= most
        ? default
        : new(
            key, Phrase.Of($"{key} is {count}. Give a number from 1 to {most}.", $"{key} vale {count}. Indicare un numero da 1 a {most}."));

    private static Fault Within(string key, double value, double least, double greatest) =>
        new(key, DimensionRange.Fault(key.Split('/')[^1], value, least, greatest));

    /// <summary>The default value says that nothing is wrong.</summary>
    private readonly record struct Fault(string Key, Phrase? Message);
}
