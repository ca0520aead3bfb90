using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The site with its earthquake, snow and wind, and the analysis of loads of the build-ups.</summary>
internal static class SiteChapter
{
    private static readonly string[] SpectrumHeadings = ["a_g [g]", "F_0", "T_C * [s]", "S", "T_B [s]", "T_C [s]", "T_D [s]"];

    public static void Write(DocumentBuilder m, Design design)
    {
        if (design is { Site: null, BuildUps.Count: 0 }) return;
        m.Chapter(design.Site is null ? m["Analysis of loads", "Analisi dei carichi"] : m["Site and actions", "Sito e azioni"]);
        if (design.Site is { } site)
        {
            m.Section(m["Site", "Sito"]);
            m.Add(Table.Facts(Facts(m, site)));
            Hazard(m, site);
        }
        if (design is { Site: not null, BuildUps.Count: > 0 }) m.Section(m["Analysis of loads", "Analisi dei carichi"]);
        foreach (var (id, buildUp) in design.BuildUps) Weight(m, id, buildUp);
    }

    private static IEnumerable<(string, RichText)> Facts(DocumentBuilder m, Site site)
    {
        if (site is { Latitude: { } latitude, Longitude: { } longitude })
            yield return (m["Position", "Posizione"], $"{m.Exact(latitude)}° N, {m.Exact(longitude)}° E ({site.Datum})");
        if (site.Altitude is { } height) yield return (m["Altitude", "Quota"], $"{m.Exact(height)} m");
        if (site.Soil is { } soil)
            yield return (m["Soil and topography (§3.2.2)", "Sottosuolo e topografia (§3.2.2)"], $"{soil}, {site.Topography}");
        var years = m["years", "anni"];
        yield return (m["Life and use (§2.4)", "Vita e uso (§2.4)"], RichText.WithSymbols(
            $"V_N = {m.Exact(site.NominalLife)} {years}; {m["use class", "classe d'uso"]} {site.UseClass}, "
            + $"C_U = {m.Exact(ReturnPeriods.UseFactor(site.UseClass))}; V_R = {m.Number(ReturnPeriods.Reference(site))} {years}"));
        if (site is { Snow: { } snow, Altitude: { } altitude })
        {
            yield return (m["Snow (§3.4)", "Neve (§3.4)"], RichText.WithSymbols(
                $"{m["zone", "zona"]} {snow.Zone.Keyword()}; q_sk = {m.Fixed(SiteClimate.GroundSnow(snow, altitude))} kN/m²; "
                + $"{m["exposure", "esposizione"]} {m[BuildingTerms.Of(snow.Exposure)]}, "
                + $"C_E = {m.Exact(SiteClimate.SnowExposureFactor(snow))}"));
        }
        if (site is { Wind: { } wind, Altitude: { } above })
        {
            yield return (m["Wind (§3.3)", "Vento (§3.3)"], RichText.WithSymbols(
                $"{m["zone", "zona"]} {wind.Zone}; {m["exposure category", "categoria di esposizione"]} {wind.Exposure}; "
                + $"v_b = {m.Fixed(SiteClimate.BaseSpeed(wind, above), 1)} m/s; T_R = {m.Exact(wind.ReturnPeriod)} {years}; "
                + $"q_r = {m.Fixed(SiteClimate.ReferencePressure(wind, above), 3)} kN/m²"));
        }
    }

    private static void Hazard(DocumentBuilder m, Site site)
    {
        if (site.Hazard.Count == 0) return;
        m.Section(m["Seismic hazard and spectra", "Pericolosità sismica e spettri"]);
        if (site.HazardAt is { } at)
        {
            var (place, from) =
                ($"{m.Exact(at.Latitude)}° N, {m.Exact(at.Longitude)}° E ({at.Datum})", at.From is null ? "" : $" ({at.From})");
            m.Say($"The hazard was looked up at {place}, in the ministry's table{from}.",
                $"La pericolosità è stata ricavata in {place} dalla tabella ministeriale{from}.");
        }
        else m.Say("The hazard was entered by the designer.", "La pericolosità è stata assegnata dal progettista.");
        m.Table(m["Hazard and horizontal elastic spectra (§3.2.3)", "Pericolosità e spettri elastici orizzontali (§3.2.3)"],
            [
                m.Words("Limit state", "Stato limite"), m.Figures("T_R [years]", "T_R [anni]"),
                .. SpectrumHeadings.Select(Localiser.Figures),
            ],
            from state in Enum.GetValues<SeismicState>()
            let hazard = site.HazardOf(state)
            where hazard is not null
            let s = Spectrum.Horizontal(site, state)
            select (RichText[])
            [
                state.Keyword(), m.Fixed(hazard.ReturnPeriod ?? ReturnPeriods.Of(site, state), 0),
                .. new[] { hazard.Ag, hazard.F0, hazard.TcStar, s?.S, s?.TB, s?.TC, s?.TD }.Select(x =>
                    (RichText)(x is { } v ? m.Fixed(v, 3) : "")),
            ]);
    }

    private static void Weight(DocumentBuilder m, string id, BuildUp buildUp)
    {
        string Given(double? value) => value is { } number ? m.Exact(number) : "";
        RichText[] Partitions() =>
        [
            m[$"Partitions of {m.Exact(buildUp.Partitions)} kN/m (§3.1.3)", $"Tramezzi da {m.Exact(buildUp.Partitions)} kN/m (§3.1.3)"],
            "", "", m.Fixed(buildUp.PartitionLoad),
        ];
        m.Table(m[$"Build-up “{id}”", $"Stratigrafia «{id}»"],
            [
                m.Words("Layer", "Strato"), m.Figures("Thickness [mm]", "Spessore [mm]"),
                m.Figures("Unit weight [kN/m³]", "Peso specifico [kN/m³]"), m.Figures("Load [kN/m²]", "Carico [kN/m²]"),
            ],
            [
                .. buildUp.Layers.Select(layer =>
                    new RichText[] { layer.Key, Given(layer.Value.Thickness), Given(layer.Value.Weight), m.Fixed(layer.Value.Total) }),
                .. buildUp.Partitions > 0 ? [Partitions()] : Array.Empty<RichText[]>(),
                [RichText.Strong(m["Total", "Totale"]), "", "", RichText.Strong(m.Fixed(buildUp.Total))],
            ]);
    }
}
