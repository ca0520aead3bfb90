using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Connections.BoltGlossary;
using static NtcProjects.Checks.Connections.WeldGlossary;

namespace NtcProjects.Checks.Connections;

/// <summary>The bolt size or the weld throat that a connection needs.</summary>
public static class ConnectionSizing
{
    private const int GreatestThroat = 25;

    private static readonly double[] Plates = [6, 8, 10, 12, 15, 20, 25, 30, 35, 40];

    private static readonly Phrase MoreBolts = new(
        "No bolt up to M36 passes in this pattern. Add bolts, raise their class, or widen the plate or the member.",
        "Nessun bullone fino a M36 verifica così disposto. Aggiungere bulloni, aumentarne la classe, o allargare piastra o asta.");

    private static readonly Phrase MoreBeads = Phrase.Of(
        $"No throat up to {GreatestThroat} mm passes. Lengthen the beads, or add some.",
        $"Nessuna gola fino a {GreatestThroat} mm verifica. Allungare i cordoni o aggiungerne.");

    public static Needs<Connection> Needs(Subject subject, Connection connection) => connection switch
    {
        Bolted bolted => OfBolts(subject with { Explain = false }, bolted),
        FilletWeld weld => OfWeld(subject with { Explain = true }, weld),
        _ => throw new ArgumentOutOfRangeException(nameof(connection)),
    };

    private static Needs<Connection> OfBolts(Subject subject, Bolted joint)
    {
        var (sheet, checks) = (new CalcSheet(written: true), new BoltChecks(subject, joint));
        if (subject.Ultimate().MaxBy(diagram => checks.OnEachPlane(CalcSheet.Silent, diagram.Stations[0].Forces).Value) is { } worst)
        {
            sheet.Remark(Phrase.Of($"Combination {worst.Combination}.", $"Combinazione {worst.Combination}."));
            var force = checks.OnEachPlane(sheet, worst.Stations[0].Forces);
            var area = sheet.Let(StressAreaNeeded, force / checks.Strength(sheet));
            if (Bolts.Sizes.FirstOrDefault(size => size.Area >= area.Value) is { } least)
                sheet.Let(SmallestBolt, least.Diameter);
        }
        var inPlace = Bolts.Sizes.Select(size => joint with { Bolt = size.Name });
        var redrawn = Bolts.Sizes.SelectMany(
            size => Plates.Where(t => t > joint.Plate.T).Prepend(joint.Plate.T).Select(t => Redrawn(joint, size, t)));
        var candidates = inPlace.Concat(redrawn).Where(candidate => !ConnectionValidation.Problems(subject.Design, "", candidate).Any()
            && ConnectionChecks.Run(subject, candidate).All(check => check.Status != Status.Fail));
        return new([.. sheet.Values], new([.. sheet.Steps]), candidates, MoreBolts);
    }

    // The same pattern, spread as far as the bolt needs for a spacing of 3·d0 and edge distances of 1.5·d0.
    private static Bolted Redrawn(Bolted joint, BoltSize size, double thickness)
    {
        var bolts = joint.Positions;
        var nearest = bolts.SelectMany((a, i) => bolts.Take(i).Select(b => double.Hypot(a.X - b.X, a.Z - b.Z)))
            .DefaultIfEmpty(double.MaxValue).Min();
        var (spread, edge) = (Math.Max(Math.Ceiling(3 * size.Hole / 5) * 5 / nearest, 1), Math.Ceiling(1.5 * size.Hole / 5) * 5);
        return joint with
        {
            Bolt = size.Name,
            Positions = [.. bolts.Select(bolt => new BoltPosition(Math.Round(bolt.X * spread, 1), Math.Round(bolt.Z * spread, 1)))],
            Plate = joint.Plate with { T = thickness, E1 = Math.Max(joint.Plate.E1, edge), E2 = Math.Max(joint.Plate.E2, edge) },
        };
    }

    private static Needs<Connection> OfWeld(Subject subject, FilletWeld weld)
    {
        var sheet = new CalcSheet(written: true);
        var worst = new WeldChecks(subject, weld).Stresses().MaxBy(check => check?.Utilisation);
        if (worst?.Utilisation is { } utilisation)
        {
            var used = sheet.Let(PresentUtilisation, utilisation);
            sheet.Let(ThroatNeeded, used * sheet.Mm("a", weld.Throat));
        }
        var throats = Enumerable.Range((int)WeldChecks.LeastThroat, GreatestThroat - (int)WeldChecks.LeastThroat + 1);
        return new(
            [.. sheet.Values], new([.. worst?.Working?.Steps ?? [], .. sheet.Steps]), throats.Select(a => weld with { Throat = a }),
            MoreBeads);
    }
}
