using System.Text.Json.Nodes;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>The units, defaults and words of the values of a site, a build-up, a floor, a panel and a seismic design.</summary>
internal static class BuildingValues
{
    public static bool Holds(string[] path) =>
        path is ["site" or "buildUps", _, ..] or ["structures", _, "floors" or "panels" or "seismic", _, ..];

    public static Phrase Unit(string[] path) => path[^1] switch
    {
        "nominalLife" or "returnPeriod" or "TR" => new(" years", " anni"),
        var key => Phrase.Of($"{Symbol(key)}"),
    };

    public static JsonNode? Default(string[] path) => path[^1] switch
    {
        "datum" => Datum.WGS84.Keyword(),
        "topography" => new Site().Topography.Keyword(),
        "useClass" => new Site().UseClass.Keyword(),
        "nominalLife" => new Site().NominalLife,
        "exposure" when path[^2] == "snow" => SnowExposure.Normal.Keyword(),
        "returnPeriod" => new Wind(1, default).ReturnPeriod,
        "cf" => new Wind(1, default).Cf,
        "ct" or "cd" or "q" => 1,
        "partitions" => 0,
        "rigid" => true,
        "parapet" => false,
        "span" => PanelSpan.Both.Keyword(),
        "method" => new Seismic().Method.Keyword(),
        "eccentricity" => new Seismic().Eccentricity,
        "infills" when path[^2] == "seismic" => new Seismic().Infills.Keyword(),
        _ => null,
    };

    /// <summary>Null for a text that is no keyword, or that reads alike in every language.</summary>
    public static Phrase? Word(string[] path, string text) => path[^1] switch
    {
        "exposure" when path[^2] == "snow" => Of<SnowExposure>(text, BuildingTerms.Of),
        "method" => Of<SeismicMethod>(text, BuildingTerms.Of),
        "infills" => Of<Infills>(text, BuildingTerms.Of),
        "system" => Of<StructuralSystem>(text, BuildingTerms.Of),
        "span" => Of<PanelSpan>(text, BuildingTerms.Of),
        "surface" => Of<Surface>(text, BuildingTerms.Of),
        _ => null,
    };

    private static Phrase? Of<T>(string text, Func<T, Phrase> words) where T : struct, Enum =>
        Keywords.Parse<T>(text) is { } value ? words(value) : null;

    private static string Symbol(string key) => key switch
    {
        "latitude" or "longitude" => "°",
        "altitude" or "level" => " m",
        "ag" => " g",
        "TcStar" => " s",
        "qsk" or "load" => " kN/m²",
        "vb" => " m/s",
        "thickness" => " mm",
        "weight" => " kN/m³",
        "partitions" => " kN/m",
        _ => "",
    };
}
