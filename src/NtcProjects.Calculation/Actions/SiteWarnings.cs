using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Actions;

/// <summary>What the site says and a structure does not take in.</summary>
internal static class SiteWarnings
{
    public static IEnumerable<Problem> Of(Design design, string id)
    {
        if (design.Site is not { } site) yield break;
        var structure = design.Structures[id];
        bool Lacks(params Category[] kinds) => !structure.LoadCases.Values.Any(loadCase => kinds.Contains(loadCase.Category));
        var (path, hasRoof) = (JsonPointer.Of("structures", id), structure.Panels.Values.Any(panel => panel.Surface == Surface.Roof));
        if (site.Snow is not null && !hasRoof && Lacks(Category.Snow, Category.SnowHigh))
        {
            yield return new(path, Phrase.Of(
                $"The site has snow, but none falls on {id}. Give its roof panels \"surface: roof\", or add a snow case.",
                $"Il sito ha la neve, ma su {id} non ne cade. Dare \"surface: roof\" ai pannelli di copertura, o aggiungere un caso di neve."));
        }
        if (site.Wind is not null && !hasRoof && Lacks(Category.Wind))
        {
            yield return new(path, Phrase.Of(
                $"The site has wind, but none blows on {id}. Give its roof and wall panels a \"surface\", or add wind cases.",
                $"Il sito ha il vento, ma su {id} non ne agisce. Dare \"surface\" ai pannelli di copertura e di parete, o aggiungere casi di vento."));
        }
        if (structure.Seismic is null && site.Hazard.Count > 0 && Lacks(Category.Seismic))
        {
            yield return new(path, Phrase.Of(
                $"The site has a seismic hazard, but {id} is not checked for earthquake. Give it \"seismic\".",
                $"Il sito ha una pericolosità sismica, ma {id} non è verificata al sisma. Aggiungere \"seismic\"."));
        }
        foreach (var warning in structure.Seismic is null ? [] : SiteHazard.Warnings(site)) yield return warning;
    }
}
