using System.Text;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Exchange;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Whole steel structures, from the file to the verdicts.</summary>
public class SteelFrameTests
{
    private static Design Truss(string chord, string web) => Read($$"""
        format: 1
        sections:
          chord: { shape: profile, name: {{chord}}, material: S355 }
          web: { shape: profile, name: {{web}}, material: S355 }
        structures:
          t:
            plane: xz
            nodes: { A: [0, 0, 0], B: [4, 0, 0], C: [8, 0, 0], D: [2, 0, 1], E: [4, 0, 2], F: [6, 0, 1] }
            supports: { A: pinned, C: [uz] }
            members: { {{Bars("chord", "truss: true", "AB", "BC", "AD", "DE", "EF", "FC")}}, {{Bars("web", "truss: true", "DB", "EB", "FB")}} }
            loadCases:
              own: { category: G1, selfWeight: true }
              snow: { category: snow, loads: { p: { node: [D, E, F], fz: -12 } } }
        """);

    private static Design Column(string supports, string more = "") => Read($$"""
        format: 1
        sections: { s: { shape: profile, name: HEB200, material: S275 } }
        structures:
          c:
            nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [0, 0, 8] }
            supports: { {{supports}} }
            members: { {{Bars("s", more, "AB", "BC")}} }
            loadCases: { g: { category: G1, loads: { p: { node: C, fz: -600 } } } }
        """);

    [Theory]
    [InlineData("L 90x8", "L 60x6")]
    [InlineData("SHS 70x3", "CHS 60.3x3")]
    public void A_roof_truss_under_its_own_weight_passes_and_its_chords_buckle_between_nodes(string chord, string web)
    {
        Assert.Equal(Status.Pass, Calculator.Check(Truss(chord, web)).Status);
        Assert.Equal(new BeamSpan(4000, false), Calculator.SubjectOf(Truss(chord, web), "t/AB")!.Unbraced);
    }

    [Fact]
    public void A_space_frame_with_its_stray_torsions_passes() => Assert.Equal(Status.Pass, Calculator.Check(Read($$"""
        format: 1
        sections:
          column: { shape: profile, name: HEB200, material: S275 }
          main: { shape: profile, name: IPE400, material: S355 }
          tie: { shape: profile, name: RHS 200x100x5, material: S355 }
        structures:
          f:
            nodes: { A: [0,0,0], B: [6,0,0], C: [6,4,0], D: [0,5,0], E: [0,0,3], F: [6,0,3], G: [6,4,3], H: [0,5,3] }
            supports: { A: fixed, B: fixed, C: fixed, D: fixed }
            members: { {{Bars("column", "", "AE", "BF", "CG", "DH")}}, {{Bars("main", "", "EF", "HG")}}, {{Bars("tie", "", "EH", "FG")}} }
            loadCases:
              own: { category: G1, selfWeight: true, loads: { q: { member: [EF, HG, EH], qz: -10 } } }
              wind: { category: wind, loads: { p: { node: E, fx: 10, fy: 5 } } }
        """)).Status);

    // About z an HEB200 carries 1214 kN over 4 m and about 480 kN over 8 m; the design load is 780 kN.
    [Theory]
    [InlineData("A: fixed, B: [ux, uy], C: [ux, uy]", "", Status.Pass)]
    [InlineData("A: fixed, C: [ux, uy]", "", Status.Fail)]
    [InlineData("A: fixed", "", Status.Fail)]
    [InlineData("A: fixed", "buckling: { ly: 16, lz: 16 }", Status.Fail)]
    public void A_node_that_nothing_holds_does_not_shorten_a_column(string supports, string more, Status expected) =>
        Assert.Equal(expected, Calculator.Check(Column(supports, more)).Status);

    [Theory]
    [InlineData("{ shape: profile, name: IPE300, material: S275 }", "c1: 0", "/sectionChecks/x/buckling/c1")]
    [InlineData("{ shape: rectangle, b: 300, h: 500, material: C25/30 }", "destabilising: true", "/sectionChecks/x/buckling")]
    public void A_factor_that_is_out_of_range_or_out_of_place_is_refused(string section, string key, string path) => Assert.Equal(
        path,
        Assert.Single(ProjectFile.Read(Encoding.UTF8.GetBytes($$"""
            format: 1
            sections: { s: {{section}} }
            sectionChecks: { x: { section: s, buckling: { lt: 3, {{key}} }, forces: { u: { my: 10 } } } }
            """)).Problems).Path);

    private static string Bars(string section, string more, params string[] ids) =>
        string.Join(", ", ids.Select(id => $"{id}: {{ from: {id[0]}, to: {id[1]}, section: {section}, {more} }}"));
}
