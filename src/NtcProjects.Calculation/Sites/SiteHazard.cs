using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Sites;

/// <summary>Looks a site's hazard up, and tells when the stored values no longer belong to it.</summary>
public static class SiteHazard
{
    /// <summary>Return periods are typed rounded.</summary>
    private const double SamePeriod = 0.02;

    /// <summary>km.</summary>
    private const double SamePlace = 0.005;

    /// <summary>The site with the hazard of all four limit states, or why there is none. An island needs no grid.</summary>
    public static (Site? Site, Problem? Problem) LookUp(Site site, HazardGrid? grid)
    {
        if (site is not { Latitude: { } latitude, Longitude: { } longitude })
        {
            return (null, new("/site", new(
                "The hazard is looked up by coordinates. Give the site's latitude and longitude, or type its hazard.",
                "La pericolosità si ricava dalle coordinate. Indicare latitude e longitude del sito, o scrivere hazard.")));
        }
        var point = Position.OnGrid(latitude, longitude, site.Datum);
        if (Islands.At(point) is var (island, constant)) return (Filled([(constant, 1)], island), null);
        if (grid is null) return (null, new("/site/hazard", NoTable));
        if (grid.Around(point) is [_, ..] corners)
            return (Filled([.. corners.Select(c => (c.Node.Hazards, c.Weight))], string.Join(", ", corners.Select(c => c.Node.Id))), null);
        return (null, new("/site", Phrase.Of(
            $"The site at {latitude} N, {longitude} E ({site.Datum}) is outside the hazard grid. Check the coordinates, or type its hazard.",
            $"Il sito a {latitude} N, {longitude} E ({site.Datum}) è fuori dal reticolo. Controllare le coordinate, o scrivere hazard.")));

        Site Filled(List<(IReadOnlyList<Hazard> Tabulated, double Weight)> sources, string from) => site with
        {
            Hazard = Enum.GetValues<SeismicState>().ToMap(state => state.Keyword(), state =>
            {
                var period = ReturnPeriods.Of(site, state);
                double Mean(Func<Hazard, double> p) =>
                    Math.Round(sources.Sum(s => s.Weight * p(ReturnPeriods.Interpolate(s.Tabulated, period))), 6);
                return new Hazard(Mean(h => h.Ag), Mean(h => h.F0), Mean(h => h.TcStar), Math.Round(period, 1));
            }),
            HazardAt = new(latitude, longitude, site.Datum, from),
        };
    }

    public static Phrase NoTable { get; } = new(
        "The ministry's hazard table is needed, and is not shipped with ntc. It is Allegato B of the decree of 14 January 2008, which the "
        + "Ministry of Infrastructure publishes as \"Parametri spettrali sismici\" (spettri2008.csv). "
        + "Give it with --grid, or type the hazard.",
        "Serve la tabella ministeriale di pericolosità, che non è distribuita con ntc. È l'Allegato B del decreto 14 gennaio 2008, che il "
        + "Ministero delle infrastrutture pubblica come \"Parametri spettrali sismici\" (spettri2008.csv). "
        + "Indicarla con --grid, o scrivere hazard.");

    /// <summary>It has coordinates, and its hazard is missing, or was looked up for another place or other return periods.</summary>
    public static bool NeedsLookUp(Site site) =>
        site.Latitude is not null && (site.Hazard.Count == 0 || (site.HazardAt is not null && Warnings(site).Any()));

    /// <summary>Whether the hazard was looked up somewhere else than where the site now is.</summary>
    public static bool HasMoved(Site site) => site is { Latitude: { } latitude, Longitude: { } longitude, HazardAt: { } was }
        && Position.OnGrid(latitude, longitude, site.Datum).DistanceTo(Position.OnGrid(was.Latitude, was.Longitude, was.Datum)) > SamePlace;

    /// <summary>
    /// The stored return period over the one that the life and the use class ask for; 1 where they agree or none is stored.
    /// </summary>
    public static double PeriodRatio(Site site, SeismicState state) =>
        site.HazardOf(state)?.ReturnPeriod is { } stored && ReturnPeriods.Held(stored) / ReturnPeriods.Of(site, state) is var ratio
        && Math.Abs(ratio - 1) > SamePeriod ? ratio : 1;

    public static IEnumerable<Problem> Warnings(Site site)
    {
        if (HasMoved(site))
        {
            var was = site.HazardAt!;
            yield return new("/site/hazard", Phrase.Of(
                $"The coordinates changed and the hazard did not: it is that of {was.Latitude} N, {was.Longitude} E. Run ntc site again.",
                $"Le coordinate sono cambiate e la pericolosità no: è quella di {was.Latitude} N, {was.Longitude} E. Ripetere ntc site."));
        }
        foreach (var state in Enum.GetValues<SeismicState>().Where(state => PeriodRatio(site, state) != 1).TakeLast(1))
            yield return new("/site/hazard", WrongPeriod(site, state));
    }

    internal static Phrase WrongPeriod(Site site, SeismicState state)
    {
        var (stored, asked) = (site.HazardOf(state)!.ReturnPeriod, ReturnPeriods.Of(site, state));
        return Phrase.Of(
            $"The hazard at {state} is for {stored:0} years, but the nominal life and the use class ask for {asked:0}. Run ntc site again.",
            $"La pericolosità allo {state} vale per {stored:0} anni, ma vita nominale e classe d'uso ne richiedono {asked:0}. Ripetere ntc site.");
    }
}
