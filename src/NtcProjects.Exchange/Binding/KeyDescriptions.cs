using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Binding;

/// <summary>What an editor shows beside a key: its meaning, unit and sign. A key with none is still in the schema.</summary>
internal static class KeyDescriptions
{
    public static string? Of(Type record, string key) => record.IsAssignableTo(typeof(Section)) ? OfSection(key)
        : record.IsAssignableTo(typeof(Load)) ? OfLoad(key)
        : record.IsAssignableTo(typeof(Connection)) || record == typeof(Plate) ? OfConnection(key)
        : BuildingKeys.Covers(record) ? BuildingKeys.Of(record, key)
        : record == typeof(Springs) ? (key[0] == 'u' ? "kN/m." : "kNm/rad.")
        : record == typeof(JointSprings) ? $"{(key[0] == 'u' ? "kN/m" : "kNm/rad")}, in local axes. Rigid if left out."
        : record == typeof(RigidEnds) ? "m from that node."
        : record == typeof(Zone) && key is "from" or "to" ? "m from the member's start."
        : OfOthers(key);

    private static string? OfSection(string key) => key switch
    {
        "h" => "Overall depth, along local z, in mm.",
        "b" => "Width, along local y, in mm.",
        "d" => "Outer diameter, mm.",
        "bw" or "tw" => "Thickness of the web, mm.",
        "hf" or "tf" => "Thickness of the flange, mm.",
        "t" => "Thickness, mm.",
        "r" => "Root radius, mm.",
        "weld" => "Throat of each web-to-flange fillet, mm.",
        "stiffeners" => "Spacing of the web's stiffeners, mm.",
        "name" => "A trade name: IPE300, HEB200, SHS 150x8, CHS 114.3x5.",
        "points" or "holes" => "Corners as [y, z], mm.",
        "A" => "mm².",
        "Az" or "Ay" => "Shear area along that axis, mm². Rigid in shear if left out.",
        "Iy" or "Iz" or "It" => "mm⁴.",
        _ => null,
    };

    private static string? OfLoad(string key) => key switch
    {
        "node" or "member" or "support" or "panel" => "An id, or a list of them.",
        ['f', _] => "kN, along the axis. Z is up, so gravity is negative.",
        ['m', _] => "kNm, by the right-hand rule.",
        ['q', _] => "kN/m: one value, or [start, end]. Z is up, so gravity is negative.",
        ['p', _] => "kN/m². Z is up, so gravity is negative. With local axes, pz acts along the panel's normal.",
        "buildUp" => "The id of a build-up, whose weight is the load.",
        ['u', _] => "mm, in the support's axes.",
        ['r', _] => "rad, in the support's axes.",
        "at" or "from" or "to" => "m from the member's start.",
        "dT" => "Uniform change, °C.",
        "dTz" => "Top face minus bottom face, °C.",
        _ => null,
    };

    private static string? OfConnection(string key) => key switch
    {
        "at" => "The member's end that loads it; or give forces.",
        "bolt" => "Such as M16.",
        "class" => "Such as 8.8.",
        "positions" => "Each bolt as [x, z], mm.",
        "planes" => "Shear planes, through the thread.",
        "eccentricity" => "mm: the moment is my + vz·eccentricity.",
        "e1" => "Edge distance along x, mm.",
        "e2" => "Edge distance along z, mm.",
        "t" or "throat" or "length" or "thickness" => "mm.",
        _ => null,
    };

    private static string? OfOthers(string key) => key switch
    {
        "E" or "G" or "fck" or "fyk" or "ftk" => "MPa.",
        "weight" => "kN/m³.",
        "alpha" => "Thermal expansion, per °C.",
        "axis" => "From each face to the centre of its bars, mm.",
        "top" or "bottom" => "Bars spread evenly over the width.",
        "sides" => "Bars on each side face.",
        "ring" => "Bars round a circle, the first at the top.",
        "bars" => "Each as [y, z, diameter], in mm from the centre of the bounding box.",
        "diameter" or "spacing" => "mm.",
        "legs" => "Legs that carry vz.",
        "legsY" => "Legs that carry vy.",
        "plane" => "Leave out for a space frame.",
        "nodes" => "Each as [x, y, z] in m, with Z up.",
        "slope" => "Degrees; raises the support's x from +X toward +Z.",
        "roll" => "Degrees about the member's +x.",
        "order" => "auto: the checks go to second order where the code demands it. first: what needs it is unchecked.",
        "imperfections" => "Sway imperfections in ultimate combinations of second order; true if left out.",
        "shear" => "Whether members deform in shear.",
        "only" => "In a combination the member is slack under the other axial force.",
        "rigidEnds" => "Lengths that are rigid in bending and shear.",
        "truss" => "Hinged at both ends.",
        "stiffness" => "A factor on the bending stiffness in the analysis.",
        "ly" or "lz" or "lt" => "Buckling length, m. Between the nodes that hold the member if left out; 0 means held.",
        "sway" => "A storey's height over its sway in service: 300 means h/300.",
        "apart" => "Nodes that touch another node or a member, and are meant not to be joined to it.",
        "total" or "variable" => "Span over sag: 250 means L/250.",
        "patterned" => "Each span may be loaded or not. Set it on imposed loads.",
        "group" => "Cases of one group exclude each other.",
        "combinations" => "Leave out to have the code's generated.",
        "n" => "kN, positive in tension.",
        "vy" or "vz" => "kN.",
        "t" => "Torque, kNm.",
        "my" => "kNm, positive when it stretches the −z side (sagging).",
        "mz" => "kNm, positive when it stretches the −y side.",
        "omissions" => "What an import left out. Nothing here passes until each is accepted.",
        _ => null,
    };
}
