using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Sites;

internal static class SiteRules
{
    /// <summary>m. Above it the code asks for local data on snow and wind.</summary>
    private const double HighestTabulated = 1500;

    private static readonly Phrase InItaly = new(
        "Give decimal degrees in Italy; latitude and longitude may be swapped.",
        "Indicare gradi decimali in Italia; latitudine e longitudine potrebbero essere scambiate.");

    private static readonly Phrase InG = new(
        "It is in g; the ministry's table gives tenths of g.", "È in g; la tabella ministeriale dà decimi di g.");

    public static LazyPath Home { get; } = LazyPath.Root / "site";

    public static void Check(ProblemCollector findings)
    {
        if (findings.Design.Site is not { } site) return;
        findings.Each(Home / "hazard", site.Hazard, (at, hazard) => CheckHazard(findings, at, hazard));
        if (!findings.IsIntact(Home)) return;
        findings.Within(Home, "latitude", site.Latitude, 35, 48, "°", InItaly);
        findings.Within(Home, "longitude", site.Longitude, 6, 19, "°", InItaly);
        if (site.Latitude is null != site.Longitude is null)
            findings.Add(Home, new("Give both latitude and longitude, or neither.", "Indicare sia latitude sia longitude, o nessuna."));
        findings.Within(Home, "altitude", site.Altitude, -10, 4900, "m");
        findings.Within(Home, "nominalLife", site.NominalLife, 1, 500);
        if (site.HazardAt is { } source)
        {
            findings.Within(Home / "hazardAt", "latitude", source.Latitude, 35, 48, "°");
            findings.Within(Home / "hazardAt", "longitude", source.Longitude, 6, 19, "°");
            findings.Text(Home / "hazardAt" / "from", source.From ?? "", 200);
        }
        CheckClimate(findings, site);
    }

    private static void CheckHazard(ProblemCollector findings, LazyPath at, Hazard hazard)
    {
        if (Keywords.Parse<SeismicState>(at.Key) is null)
        {
            findings.Add(at, $"{at.Name} is not a seismic limit state. Use SLO, SLD, SLV or SLC.",
                $"{at.Name} non è uno stato limite sismico. Usare SLO, SLD, SLV o SLC.");
        }
        if (!findings.IsIntact(at)) return;
        findings.Within(at, "ag", hazard.Ag, 0.001, 1, "g", InG);
        findings.Within(at, "F0", hazard.F0, 2.2, 4);
        findings.Within(at, "TcStar", hazard.TcStar, 0.05, 1, "s");
        findings.Within(at, "TR", hazard.ReturnPeriod, 10, 20_000);
    }

    private static void CheckClimate(ProblemCollector findings, Site site)
    {
        if (site is { Altitude: null } and not { Snow: null, Wind: null })
        {
            findings.Add(Home, new(
                "Snow and wind depend on the site's altitude. Give \"altitude\", in m.",
                "Neve e vento dipendono dalla quota del sito. Indicare \"altitude\", in m."));
        }
        if (site.Snow is { } snow)
        {
            findings.Within(Home / "snow", "qsk", snow.Qsk, 0.1, 50, "kN/m²");
            if (site.Altitude > HighestTabulated && snow.Qsk is null) findings.Add(Home / "snow", NeedsLocalData("qsk", "kN/m²"));
        }
        if (site.Wind is not { } wind) return;
        var at = Home / "wind";
        findings.Within(at, "zone", wind.Zone, 1, 9);
        findings.Within(at, "returnPeriod", wind.ReturnPeriod, 5, 1000);
        findings.Within(at, "vb", wind.Vb, 10, 100, "m/s");
        findings.Within(at, "ct", wind.Ct, 1, 3);
        findings.Within(at, "cd", wind.Cd, 0.5, 3);
        findings.Within(at, "cf", wind.Cf, 0, 0.1);
        if (site.Altitude > HighestTabulated && wind.Vb is null) findings.Add(at, NeedsLocalData("vb", "m/s"));
    }

    private static Phrase NeedsLocalData(string key, string unit) => Phrase.Of(
        $"Above {HighestTabulated} m the code asks for local data. Give \"{key}\", in {unit}.",
        $"Sopra i {HighestTabulated} m la norma richiede dati locali. Indicare \"{key}\", in {unit}.");
}
