using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>What the checks are shown of a member, against closed forms. EI = 20 000 kNm² where the section is generic.</summary>
public class AlongMemberTests
{
    private static Design Frame(string body, string loads, string plane = "plane: xz,") => Read($$"""
        format: 1
        materials: { m: { E: 200000, G: 80000 } }
        sections: { s: { shape: generic, material: m, A: 1000000, Iy: 100000000, Iz: 100000000, It: 1 } }
        structures:
          f: { {{plane}} {{body}},
               loadCases: { g: { category: G1, loads: { {{loads}} } } } }
        """);

    private static string Members(params string[] ids) =>
        $"members: {{ {string.Join(", ", ids.Select(id => $"{id}: {{ from: {id[0]}, to: {id[1]}, section: s }}"))} }}";

    private static (BeamSpan Span, double Sag) Deflection(Design design, string member)
    {
        var subject = Calculator.SubjectOf(design, "f/" + member)!;
        return (subject.Span!, Math.Round(subject.Under(LimitState.Characteristic)[0].Deflection(variableOnly: false)!.Value.Z.Value, 3));
    }

    [Fact]
    public void A_beam_cut_in_pieces_sags_as_one_span() => Assert.Equal(
        (new BeamSpan(8000, false), Math.Round(5 * 6 * Math.Pow(8, 4) / 384 / 20, 3)),
        Deflection(
            Frame(
                "nodes: { A: [0,0,0], B: [3,0,0], C: [5,0,0], D: [8,0,0] }, supports: { A: pinned, D: [uz] }, " + Members("AB", "CB", "CD"),
                "q: { member: [AB, CB, CD], qz: -6 }"),
            "CB"));

    [Fact]
    public void A_cantilever_is_measured_from_its_root() => Assert.Equal(
        (new BeamSpan(3000, true), 10 * 27 / 3.0 / 20),
        Deflection(
            Frame(
                "nodes: { A: [0,0,0], B: [1,0,0], C: [3,0,0] }, supports: { A: fixed }, " + Members("AB", "CB"), "p: { node: C, fz: -10 }"),
            "CB"));

    [Fact]
    public void Cantilevers_tied_by_an_edge_beam_are_still_cantilevers() => Assert.Equal(
        (new BeamSpan(2000, true), Math.Round(15 * 8 / 3.0 / 20, 3)),
        Deflection(
            Frame(
                "nodes: { A: [0,0,0], B: [2,0,0], C: [0,3,0], D: [2,3,0] }, supports: { A: fixed, C: fixed }, " + Members("AB", "CD", "BD"),
                "q: { member: BD, qz: -10 }",
                ""),
            "AB"));

    [Fact]
    public void A_main_beam_spans_past_the_joist_that_it_carries()
    {
        var design = Frame(
            "nodes: { A: [0,0,0], M: [3,0,0], B: [6,0,0], J: [3,4,0] }, supports: { A: pinned, B: pinned, J: pinned }, "
                + Members("AM", "MB", "MJ"),
            "q: { member: MJ, qz: -10 }",
            "");
        Assert.Equal((new BeamSpan(6000, false), 20 * 216 / 48.0 / 20), Deflection(design, "AM"));
        Assert.Equal((new BeamSpan(4000, false), Math.Round(5 * 10 * 256 / 384.0 / 20, 3)), Deflection(design, "MJ"));
    }

    [Fact]
    public void Both_sides_of_a_couple_are_stations()
    {
        var design = Frame(
            "nodes: { A: [0,0,0], B: [5,0,0] }, supports: { A: pinned, B: [uz] }, " + Members("AB"), "c: { member: AB, at: 2, my: -10 }");
        var stations = Calculator.SubjectOf(design, "f/AB")!.Under(LimitState.Characteristic)[0].Stations.ToArray();
        Assert.Equal([4, -6], stations.Where(station => station.X == 2000).Select(station => Math.Round(station.Forces.My / 1e6, 6)));
    }

    [Fact]
    public void An_interaction_is_checked_at_its_own_peak_with_concurrent_forces()
    {
        // σ(x) = n·(L − x)/A + q·x·(L − x)/2W peaks at x = L/2 − n·W/(q·A), which is no force's own extreme.
        const double A = 5840, W = 525_957.33, L = 6000, N = 60, Q = 12, X = L / 2 - N * W / (Q * A);
        var design = Beam(1, 6, "g: { category: G1, loads: { q: { member: S1, qx: 60, qz: -12 } } }").With("""
            {'sections': {'ipe': {'shape': 'welded-i', 'name': null, 'h': 250, 'b': 200, 'tw': 8, 'tf': 10, 'weld': 4, 'method': 'elastic'}},
             'structures': {'beam': {'combinations': {'U': {'type': 'uls', 'factors': {'g': 1}}}}}}
            """);
        var combined = design.CheckOf("beam/S1", "steel.combined");
        Assert.Equal(N * (L - X) / A + Q * X * (L - X) / (2 * W), combined.Demand!.Value, 2e-3);
        Assert.Equal(X / 1000, combined.X!.Value, 0.01);
    }
}
