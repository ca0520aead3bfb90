using System.Text.Json;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>The JSON of <c>ntc site</c>.</summary>
public static class SiteJson
{
    public static void Write(Utf8JsonWriter json, Site site)
    {
        json.WriteStartObject();
        json.WriteNumber("VR", ReturnPeriods.Reference(site));
        if (site.HazardAt is { } source)
        {
            var point = Position.OnGrid(source.Latitude, source.Longitude, source.Datum);
            json.WriteObject("grid", () =>
            {
                json.WriteString("datum", Datum.ED50.Keyword());
                json.WriteNumbers(["latitude", "longitude"], [point.Latitude, point.Longitude]);
                json.WriteString("from", source.From);
            });
        }
        json.WriteMap("seismic", Enum.GetValues<SeismicState>().Where(state => site.HazardOf(state) is not null)
            .Select(state => KeyValuePair.Create(state.Keyword(), state)), state =>
        {
            var hazard = site.HazardOf(state)!;
            json.WriteNumbers(
                ["TR", "ag", "F0", "TcStar"], [hazard.ReturnPeriod ?? ReturnPeriods.Of(site, state), hazard.Ag, hazard.F0, hazard.TcStar]);
            if (Spectrum.Horizontal(site, state) is { } s) json.WriteNumbers(["S", "TB", "TC", "TD"], [s.S, s.TB, s.TC, s.TD]);
        });
        if (site is { Snow: { } snow, Altitude: { } height })
            json.WriteObject("snow", () => json.WriteNumber("qsk", SiteClimate.GroundSnow(snow, height)));
        if (site is { Wind: { } wind, Altitude: { } altitude })
        {
            json.WriteObject("wind", () => json.WriteNumbers(
                ["vb", "qb"], [SiteClimate.BaseSpeed(wind, altitude), SiteClimate.ReferencePressure(wind, altitude)]));
        }
        json.WriteProblems("problems", SiteHazard.Warnings(site));
        json.WriteEndObject();
    }
}
