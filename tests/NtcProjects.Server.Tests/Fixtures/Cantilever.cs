using System.Text.Json.Nodes;

namespace NtcProjects.Testing;

/// <summary>
/// The smallest project whose results tell its revisions apart: 2 m of steel, with a load at the tip and so 2·F at the root.
/// </summary>
internal static class Cantilever
{
    public const string Element = "arm/AB";

    /// <summary>The load is also the project's name, so that a revision stored by half would show.</summary>
    public static StringContent Loaded(int kilonewtons) => new(
        $$"""
        format: 1
        name: "{{kilonewtons}}"
        sections: { beam: { shape: profile, name: IPE300, material: S275 } }
        structures:
          arm:
            plane: xz
            nodes: { A: [0, 0, 0], B: [2, 0, 0] }
            supports: { A: fixed }
            members: { AB: { from: A, to: B, section: beam, buckling: { lt: 0 } } }
            loadCases: { dead: { category: G1, loads: { tip: { node: B, fz: -{{kilonewtons}} } } } }
            combinations: { ULS: { type: uls, factors: { dead: 1 } } }
        """,
        null,
        "application/yaml");

    public static void AssertDesign(int kilonewtons, JsonNode design) => Assert.Equal(
        ($"{kilonewtons}", -kilonewtons),
        ((string?)design["name"], (double)design["structures"]!["arm"]!["loadCases"]!["dead"]!["loads"]!["tip"]!["fz"]!));

    public static void AssertResults(int kilonewtons, JsonNode results) =>
        Assert.Equal(2.0 * kilonewtons, (double)results["elements"]![Element]!["checks"]!["steel.bending-y"]!["demand"]!, tolerance: 0.01);
}
