using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>What a comparison says of the earthquake as a whole.</summary>
internal static class SeismicChanges
{
    /// <summary>Adds to the likeliest cause what became of the base shear: <c>site: soil B → C: base shear +21 %</c>.</summary>
    public static List<WordedChange> WithBaseShear(List<WordedChange> changes, Results before, Results after)
    {
        if (before.Engine != after.Engine) return changes;
        foreach (var (id, result) in after.Structures)
        {
            if (Move(before.Structures.Find(id)?.Seismic, result.Seismic) is not { } move) continue;
            var causes = changes.Index().Select(change => (change.Index, Rank: Likelihood(change.Item.Path, id))).Where(c => c.Rank > 0)
                .ToList();
            if (causes.Count == 0) continue;
            var (at, of) =
                (causes.MaxBy(cause => cause.Rank).Index, after.Structures.Count > 1 ? Phrase.Of($" of {id}", $" di {id}") : new("", ""));
            var shared = causes.Count > 1 ? new Phrase("with the other changes, ", "con le altre modifiche, ") : new("", "");
            var text = changes[at].Text;
            changes[at] = changes[at] with
            {
                Text = Phrase.Of($"{text}: {shared}base shear{of} {move}", $"{text}: {shared}taglio alla base{of} {move}"),
            };
        }
        return changes;
    }

    /// <summary>A typed hazard does not say what it is for, so only a comparison can see that it was left behind.</summary>
    public static IEnumerable<Problem> Warnings(Design before, Design after)
    {
        if ((before.Site, after.Site) is not ({ } was, { Hazard.Count: > 0 } site) || was.Hazard != site.Hazard) yield break;
        if (site.HazardAt is null && was.Latitude is not null && site.Latitude is not null
            && SiteHazard.HasMoved(site with { HazardAt = new(was.Latitude.Value, was.Longitude ?? 0, was.Datum) }))
        {
            yield return new("/site/hazard", new(
                "The coordinates changed and the typed hazard did not. Type the hazard of the new site, or run ntc site.",
                "Le coordinate sono cambiate e la pericolosità scritta no. Scrivere quella del nuovo sito, o eseguire ntc site."));
        }
        var (then, now) = (ReturnPeriods.Reference(was), ReturnPeriods.Reference(site));
        if (then != now && site.Hazard.Values.All(hazard => hazard.ReturnPeriod is null))
        {
            yield return new("/site/hazard", Phrase.Of(
                $"The reference period went from {then} to {now} years and the typed hazard did not change. Type it anew, or run ntc site.",
                $"Il periodo di riferimento passa da {then} a {now} anni, ma la pericolosità scritta è la stessa. Aggiornarla."));
        }
    }

    // 0 for a change that cannot move a structure's base shear.
    private static int Likelihood(string path, string structure) => JsonPointer.Steps(path) switch
    {
        ["site", "hazard", "SLV", "ag"] or ["site", "soil" or "topography"] => 4,
        ["structures", var id, "seismic", ..] when id == structure => 3,
        ["site", "hazard", ..] => 2,
        ["structures", var id, ..] => id == structure ? 1 : 0,
        ["site" or "buildUps" or "sections" or "materials" or "code", ..] => 1,
        _ => 0,
    };

    private static Phrase? Move(SeismicSummary? before, SeismicSummary? after)
    {
        var moves = (
            from now in after?.Directions ?? []
            from was in before?.Directions ?? []
            where was.Axis == now.Axis && was.BaseShear > 0 && now.BaseShear is not null
            select (now.Axis, Percent: (int)Math.Round(100 * (now.BaseShear!.Value / was.BaseShear!.Value - 1)))).ToList();
        static string Signed(int percent) => FormattableString.Invariant($"{(percent < 0 ? '−' : '+')}{Math.Abs(percent)} %");
        return moves.TrueForAll(move => move.Percent == 0) ? null
            : moves.TrueForAll(move => move.Percent == moves[0].Percent) ? Phrase.Of($"{Signed(moves[0].Percent)}")
            : Phrase.Join(", ",
                moves.Select(m => Phrase.Of($"{Signed(m.Percent)} along {m.Axis}", $"{Signed(m.Percent)} secondo {m.Axis}")));
    }
}
