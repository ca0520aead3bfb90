using System.CommandLine;
using NtcProjects.Calculation.Sites;
using NtcProjects.Cli.Exchanging;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange.Sites;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;

namespace NtcProjects.Cli.Calculating;

internal static class SiteCommand
{
    private const string GridVariable = "NTC_HAZARD_TABLE";

    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var grid = new Option<string>("--grid")
        {
            HelpName = "TABLE",
            Description = $"The ministry's hazard table, as CSV or xlsx. Also {GridVariable}.",
        };
        var output = new Option<string>("--output", "-o") { HelpName = "OUT", Description = "Write the file with its hazard filled in." };
        return new Command("site", "Give a site's spectra, snow and wind, and look its seismic hazard up.") { file, grid, output }
            .Runs((given, screen, _) =>
            {
                var (path, target) = (given.GetRequiredValue(file), given.GetValue(output));
                var design = Files.ReadDesign(path);
                var site =
                    design.Site ?? throw new StopException($"{path} has no site. Add \"site\", with its latitude, longitude and soil.");
                if (given.GetValue(grid) is not null || target is not null || site is { Hazard.Count: 0, Latitude: not null })
                {
                    var table = given.GetValue(grid) ?? Environment.GetEnvironmentVariable(GridVariable);
                    var (found, problem) = SiteHazard.LookUp(site, table is null ? null : ReadGrid(table));
                    // With no table, the snow and the wind are still worth telling.
                    if (problem is not null && table is null && target is null && site is not { Snow: null, Wind: null })
                        screen.Problems(path, [problem]);
                    else site = found ?? throw new StopException("The hazard is not filled in.", Exit.Refused, [problem!], path);
                }
                if (target is not null) OutputFile.WriteDesign(screen, target, design with { Site = site }, design);
                Answer(screen, path, site, target);
                return Exit.Done;
            });
    }

    private static HazardGrid ReadGrid(string path)
    {
        var (grid, problem) = HazardTable.Read(Files.Read(path));
        return grid ?? throw new StopException($"{path} is refused.", Exit.Refused, [problem!], path);
    }

    private static void Answer(Screen screen, string path, Site site, string? written)
    {
        if (screen.WantsJson)
        {
            screen.Json(json => SiteJson.Write(json, site));
            return;
        }
        if (site.Hazard.Count > 0) PrintHazard(screen, site);
        if (site is { Snow: { } snow, Altitude: { } height })
            screen.Line($"Snow, zone {snow.Zone.Keyword()} at {height} m: qsk = {SiteClimate.GroundSnow(snow, height):0.000} kN/m².");
        if (site is { Wind: { } wind, Altitude: { } altitude })
        {
            screen.Line($"Wind, zone {wind.Zone} at {altitude} m: vb = {SiteClimate.BaseSpeed(wind, altitude):0.00} m/s, "
                + $"qb = {SiteClimate.ReferencePressure(wind, altitude):0.000} kN/m².");
        }
        if (site is { Hazard.Count: 0, Snow: null, Wind: null }) screen.Line("The site has no coordinates, hazard, snow or wind.");
        screen.Problems(path, SiteHazard.Warnings(site));
        if (written is not null) screen.Line($"Wrote {written}.");
    }

    private static void PrintHazard(Screen screen, Site site)
    {
        if (site.HazardAt is { } at)
        {
            var point = Position.OnGrid(at.Latitude, at.Longitude, at.Datum);
            var shifted = at.Datum == Datum.ED50 ? "" : $", or {point.Latitude:0.0000} N, {point.Longitude:0.0000} E in ED50";
            screen.Line($"Hazard at {at.Latitude} N, {at.Longitude} E in {at.Datum}{shifted}.");
            if (at.From is [var first, ..]) screen.Line(char.IsAsciiDigit(first) ? $"Grid nodes: {at.From}." : $"Island: {at.From}.");
        }
        screen.Line($"Use class {site.UseClass}, VN = {site.NominalLife} years, VR = {ReturnPeriods.Reference(site):0.#} years; "
            + $"soil {site.Soil?.ToString() ?? "not given"}, topography {site.Topography}.");
        var table = new TextTable("State", ">TR years", ">ag g", ">F0", ">TC* s", ">S", ">TB s", ">TC s", ">TD s");
        foreach (var state in Enum.GetValues<SeismicState>())
        {
            if (site.HazardOf(state) is not { } h) continue;
            var s = Spectrum.Horizontal(site, state);
            table.Add($"{state}", $"{h.ReturnPeriod ?? ReturnPeriods.Of(site, state):0}", $"{h.Ag:0.0000}", $"{h.F0:0.000}",
                $"{h.TcStar:0.000}", $"{s?.S:0.000}", $"{s?.TB:0.000}", $"{s?.TC:0.000}", $"{s?.TD:0.000}");
        }
        screen.Line();
        table.Print(screen);
        screen.Line();
    }
}
