using NtcProjects.Model;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>Small frames for the tests of what the frame knows. A member is named by its two nodes, of one letter each.</summary>
internal static class Frames
{
    public const string InPlane = "plane: xz";

    /// <summary>The loads are design values under U, and service values under the characteristic K and the quasi-permanent Q.</summary>
    public static Design Of(string sections, string nodes, string supports, string members, string loads, string more = "") =>
        Designs.Read($$"""
            format: 1
            sections: { {{sections}} }
            structures:
              f:
                {{more}}
                nodes: { {{nodes}} }
                supports: { {{supports}} }
                members: { {{members}} }
                loadCases: { g: { category: G1, loads: { {{loads}} } } }
                combinations:
                  U: { type: uls, factors: { g: 1 } }
                  K: { type: characteristic, factors: { g: 1 } }
                  Q: { type: quasi-permanent, factors: { g: 1 } }
            """);

    public static string Steel(string id, string profile) => $"{id}: {{ shape: profile, name: {profile}, material: S275 }}, ";

    public static string Concrete(string id, int b, int h, string top, string bottom, int spacing = 150) =>
        $"{id}: {{ shape: rectangle, material: C25/30, b: {b}, h: {h}, reinforcement: "
        + $"{{ axis: 45, top: {top}, bottom: {bottom}, stirrups: {{ diameter: 8, spacing: {spacing} }} }} }}, ";

    public static string Members(string section, string ids, string more = "") =>
        string.Concat(ids.Split(' ').Select(id => $"{id}: {{ from: {id[0]}, to: {id[1]}, section: {section}, {more} }}, "));

    public static double Length(this Design design, string member, string check) =>
        design.CheckOf("f/" + member, check).ValueOf("l0")!.Value;
}
