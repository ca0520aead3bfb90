using NtcProjects.Model.Buildings;
using NtcProjects.Model.Sites;

namespace NtcProjects.Exchange.Binding;

/// <summary>The descriptions of the keys of sites and buildings.</summary>
internal static class BuildingKeys
{
    public static bool Covers(Type record) => record.Namespace == typeof(Site).Namespace || record.Namespace == typeof(Floor).Namespace;

    public static string? Of(Type record, string key) => key switch
    {
        "latitude" or "longitude" => "Decimal degrees.",
        "altitude" => "m above the sea.",
        "nominalLife" => "VN, years.",
        "hazard" => "By limit state: SLO, SLD, SLV, SLC. Typed, pasted from the ministry's workbook, or filled in by ntc site.",
        "hazardAt" => "Where ntc site looked the hazard up.",
        "ag" => "On level rock, in g.",
        "TcStar" => "s.",
        "TR" => "The return period that these values are for, years.",
        "returnPeriod" => "Years.",
        "zone" when record == typeof(Wind) => "1 to 9.",
        "qsk" => "kN/m² on the ground, from local data. The zone's value is the least that is used.",
        "vb" => "m/s, from local data. The zone's value is the least that is used.",
        "ct" => "Factor of topography.",
        "cd" => "Dynamic factor; 1 if left out.",
        "cf" => "Friction: 0.01 smooth, 0.02 rough, 0.04 ribbed.",
        "level" => "Z, m. The floor's nodes are those within 1 mm of it.",
        "rigid" => "Its nodes share ux, uy and rz as one rigid body.",
        "infills" => "They set the limit on the storey's drift.",
        "nodes" => "In order round the outline. The normal follows them by the right-hand rule.",
        "span" => "x or y: one way, along that axis on plan. z: up the slope. both: to the nearest edge.",
        "surface" => "Given where the site's snow and wind reach the panel.",
        "parapet" => "Something keeps the snow from sliding off.",
        "partitions" => "The weight of the partition walls, kN per metre of wall.",
        "thickness" => "mm.",
        "weight" => "kN/m³.",
        "load" => "kN/m², in place of thickness and weight.",
        "q" => "The behaviour factor at SLV.",
        "modes" => "How many to use; as many as 7.3.3.1 asks if left out.",
        "eccentricity" => "Accidental, as a share of each floor's size.",
        "system" => "What limits q; read from the members if left out.",
        "regularInPlan" or "regularInHeight" => "Your judgement of 7.2.1; what can be measured if left out.",
        "vertical" => "Whether the vertical component acts; where 7.2.2 asks if left out.",
        _ => null,
    };
}
