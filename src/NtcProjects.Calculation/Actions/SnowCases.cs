using NtcProjects.Calculation.Sites;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Actions;

/// <summary>3.4: qs = qsk·μ1·CE, on the plan of a roof with no steps and no valleys.</summary>
internal static class SnowCases
{
    /// <summary>m. Above it the snow has the ψ of high sites.</summary>
    private const double HighSite = 1000;

    public static IEnumerable<GeneratedCase> Of(Snow snow, double altitude, Structure structure, Cladding cladding)
    {
        var (ground, exposure, size) = (SiteClimate.GroundSnow(snow, altitude), SiteClimate.SnowExposureFactor(snow), SizeFactor(cladding));
        var head = Phrase.Of(
            $"Zone {snow.Zone.Keyword()} at {altitude} m: qsk = {ground:0.000} kN/m² (3.4.2); CE = {exposure}; Ct = 1.",
            $"Zona {snow.Zone.Keyword()} a {altitude} m: qsk = {ground:0.000} kN/m² (3.4.2); CE = {exposure}; Ct = 1.");
        return cladding.SnowCases.Select((name, index) =>
        {
            var parts = (
                from pitch in cladding.Pitches.Index()
                from panels in pitch.Item.Panels.GroupBy(id => structure.Panels[id].Parapet)
                let mu = size * ShapeFactor(pitch.Item.Slope, panels.Key) * (pitch.Index == index - 1 ? 0.5 : 1)
                select (Id: $"pitch-{pitch.Index + 1}{(panels.Key ? "-parapet" : "")}", pitch.Item.Slope, Mu: mu,
                    Panels: new Ids([.. panels])))
                .ToList();
            var loads =
                parts.ToMap(p => p.Id, Load (p) => new PanelLoad(p.Panels, Pz: -ground * exposure * p.Mu, Axes: LoadAxes.Projected));
            return new GeneratedCase(name, new(altitude > HighSite ? Category.SnowHigh : Category.Snow, Group: "snow", Loads: loads),
            [
                head,
                .. parts.Select(p => Phrase.Of(
                    $"Pitch of {p.Panels.All[0]}, at {p.Slope:0.#}°: μ = {p.Mu:0.###} (3.4.3); qs = qsk·μ·CE = {ground * exposure * p.Mu:0.000} kN/m² on plan.",
                    $"Falda di {p.Panels.All[0]}, a {p.Slope:0.#}°: μ = {p.Mu:0.###} (3.4.3); qs = qsk·μ·CE = {ground * exposure * p.Mu:0.000} kN/m² in pianta.")),
            ]);
        });
    }

    private static double ShapeFactor(double slope, bool isHeld) => isHeld ? 0.8 : 0.8 * Math.Clamp((60 - slope) / 30, 0, 1);

    // C3.4.3.3.1: the wind clears less of a large flat roof.
    private static double SizeFactor(Cladding cladding)
    {
        var (x, y) = (cladding.SizeAlong(Point3.UnitX), cladding.SizeAlong(Point3.UnitY));
        var equivalent = 2 * Math.Min(x, y) - Math.Pow(Math.Min(x, y), 2) / Math.Max(x, y);
        return cladding.IsFlat && equivalent > 50 ? 1.25 - 0.25 * Math.Exp(-(equivalent - 50) / 200) : 1;
    }
}
