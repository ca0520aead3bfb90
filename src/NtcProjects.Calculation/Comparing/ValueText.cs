using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>A value of the project file at a path, with its unit; one that is left out is said as its default.</summary>
internal sealed class ValueText(string[] path)
{
    private const int MostItems = 8;

    private static readonly Dictionary<string, string> Italian = new (string Keyword, string It)[]
    {
        ("fixed", "incastro"), ("pinned", "cerniera"), ("beam", "trave"), ("column", "pilastro"), ("start", "inizio"), ("end", "fine"),
        ("global", "globali"), ("local", "locali"), ("projected", "in proiezione"), ("none", "nessuna"), ("wind", "vento"),
        ("snow", "neve"), ("snow-high", "neve oltre 1000 m"), ("thermal", "temperatura"), ("uls", "SLU"),
        ("characteristic", "caratteristica"),
        ("frequent", "frequente"), ("quasi-permanent", "quasi permanente"), ("seismic", "sismica"), ("accidental", "eccezionale"),
        ("plastic", "plastico"), ("elastic", "elastico"), ("cold", "a freddo"), ("hot", "a caldo"), ("rectangle", "rettangolo"),
        ("tee", "a T"), ("circle", "cerchio"), ("polygon", "poligono"), ("profile", "profilo"), ("welded-i", "a I saldata"),
        ("rolled-i", "a I laminata"), ("chs", "tubo tondo"), ("rhs", "tubo rettangolare"), ("channel", "a U"), ("angle", "angolare"),
        ("generic", "generica"), ("bolted", "bullonato"), ("fillet-weld", "a cordoni d'angolo"), ("overturned", "gola ribaltata"),
        ("directional", "direzionale"), ("simplified", "semplificato"), ("parabola-rectangle", "parabola-rettangolo"),
        ("triangle-rectangle", "triangolo-rettangolo"), ("tension", "trazione"), ("compression", "compressione"),
        ("auto", "automatico"), ("first", "primo"), ("second", "secondo"),
    }.ToDictionary(word => word.Keyword, word => word.It);

    // Elsewhere a text is a user's own id, which is never translated.
    private bool HoldsKeyword => path is ["structures", _, "supports", _] or ["settings", _]
        or [.., "role" or "end" or "axes" or "category" or "type" or "method" or "forming" or "shape" or "only" or "order"];

    private Phrase Unit => BuildingValues.Holds(path) ? BuildingValues.Unit(path) : Phrase.Of($"{Symbol}");

    private string Symbol => path switch
    {
        [.., "factors", _] => "",
        ["structures", _, "nodes", _] => " m",
        [.., "springs", var way] => way.StartsWith('u') ? " kN/m" : " kNm/rad",
        [.., "springs", "start" or "end", var way] => way.StartsWith('u') ? " kN/m" : " kNm/rad",
        [.., "rigidEnds", "start" or "end"] => " m",
        ["sections", _, "Az" or "Ay"] => " mm²",
        ["materials", _, var key] => key switch { "weight" => " kN/m³", "alpha" => " /°C", "grade" => "", _ => " MPa" },
        ["sections", _, var key] when key is "A" or "Iy" or "Iz" or "It" => key == "A" ? " mm²" : " mm⁴",
        [.., "forces", _, var key] => key switch { "n" or "vy" or "vz" => " kN", "t" or "my" or "mz" => " kNm", _ => "" },
        ["sections" or "connections", .., var key] => key is "legs" or "legsY" or "planes" or "count" or "c1" ? "" : " mm",
        [.., var key] => key switch
        {
            "fx" or "fy" or "fz" => " kN",
            "mx" or "my" or "mz" => " kNm",
            "qx" or "qy" or "qz" => " kN/m",
            "px" or "py" or "pz" => " kN/m²",
            "ux" or "uy" or "uz" => " mm",
            "rx" or "ry" or "rz" => " rad",
            "dT" or "dTz" => " °C",
            "at" or "from" or "to" or "ly" or "lz" or "lt" => " m",
            "roll" or "slope" => "°",
            _ => "",
        },
        _ => "",
    };

    private JsonNode? Default => path is [.., "factors", _] ? 0 : path[^1] switch
    {
        _ when BuildingValues.Holds(path) => BuildingValues.Default(path),
        _ when path is [.., "springs", "start" or "end", _] => null,
        "start" or "end" when path is [.., "rigidEnds", _] => 0,
        "order" => "auto",
        "imperfections" => true,
        "shear" => false,
        "fx" or "fy" or "fz" or "mx" or "my" or "mz" or "qx" or "qy" or "qz" or "n" or "vy" or "vz" or "t" or "dT" or "dTz" => 0,
        "ux" or "uy" or "uz" or "rx" or "ry" or "rz" or "roll" or "slope" or "from" or "eccentricity" or "r" => 0,
        "stiffness" or "planes" or "count" => 1,
        "legs" or "legsY" => 2,
        "truss" or "selfWeight" or "patterned" or "accepted" => false,
        "axes" => "global",
        "type" => "uls",
        "material" => "B450C",
        "forming" => "cold",
        "method" => path[0] == "sections" ? "plastic" : "overturned",
        "concreteLaw" => "parabola-rectangle",
        "ductilityClass" => "none",
        "exposure" when path[0] == "settings" => "XC1",
        _ => null,
    };

    /// <summary><c>−30 → −60 kN/m</c>.</summary>
    public Phrase Move(JsonNode? before, JsonNode? after)
    {
        (before, after) = (before ?? Default, after ?? Default);
        return Phrase.Of($"{(IsNumeric(after) ? Bare(before) : Whole(before))} → {Whole(after)}");
    }

    public Phrase Whole(JsonNode? value) => IsNumeric(value) ? Phrase.Of($"{Bare(value)}{Unit}") : Bare(value);

    private static bool IsNumeric(JsonNode? value) =>
        value is JsonArray list ? list.Any(IsNumeric) : value?.GetValueKind() == JsonValueKind.Number;

    private Phrase Bare(JsonNode? value) => value switch
    {
        null => new("not given", "non indicato"),
        JsonArray { Count: > MostItems } list =>
            Phrase.Of($"[{Bare(list[0])}; … {list.Count} in all]", $"[{Bare(list[0])}; … {list.Count} in tutto]"),
        JsonArray list =>
            new($"[{string.Join(", ", list.Select(item => Bare(item).En))}]", $"[{string.Join("; ", list.Select(item => Bare(item).It))}]"),
        JsonObject thing => Phrase.Join(", ", thing.Select(item => Field(item.Key, item.Value))),
        _ => value.GetValueKind() switch
        {
            JsonValueKind.Number => Phrase.Of($"{double.Parse(value.ToJsonString(), System.Globalization.CultureInfo.InvariantCulture)}"),
            JsonValueKind.True => new("yes", "sì"),
            JsonValueKind.False => new("no", "no"),
            _ when BuildingValues.Holds(path) => BuildingValues.Word(path, $"{value}") ?? new($"{value}", $"{value}"),
            _ => new($"{value}", (HoldsKeyword ? Italian.GetValueOrDefault($"{value}") : null) ?? $"{value}"),
        },
    };

    private Phrase Field(string key, JsonNode? value)
    {
        var name = FieldLabels.HoldsIds(path[^1]) ? new(key, key) : FieldLabels.Of(key);
        var inner = new ValueText([.. path, key]);
        if (path is [.., "loadCases", _] && value is JsonObject { Count: <= MostItems } loads)
            return Phrase.Join("; ", loads.Select(load => new ValueText([.. path, key, load.Key]).Load(load.Value!.AsObject())));
        return value is not JsonObject thing ? Phrase.Of($"{name} {inner.Whole(value)}")
            : (path is ["structures", _] && key is not ("analysis" or "seismic")) || thing.Count > MostItems
                ? Phrase.Of($"{name} ×{thing.Count}")
            : Phrase.Of($"{name} ({inner.Whole(value)})");
    }

    private Phrase Load(JsonObject load)
    {
        var parts = load.ToLookup(item => item.Key is "member" or "node" or "support" or "panel");
        var targets = parts[true].First().Value;
        var on = targets is JsonArray { Count: <= MostItems } few ? Phrase.Join(", ", few.Select(Bare)) : Bare(targets);
        var values = Phrase.Join(", ", parts[false].Select(item => Field(item.Key, item.Value)));
        return Phrase.Of($"load \"{path[^1]}\" on {on}: {values}", $"carico \"{path[^1]}\" su {on}: {values}");
    }
}
