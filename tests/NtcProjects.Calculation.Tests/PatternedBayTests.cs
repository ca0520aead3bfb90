using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Lines of more than sixteen pieces, whose bays must be found for the usual arrangements.</summary>
public class PatternedBayTests
{
    // With its overhangs unloaded, the 7.2 m span takes 1.5·24·7.2²/8.
    [Fact]
    public void A_beam_on_girders_has_its_bays_between_them()
    {
        var design = Read($$"""
            format: 1
            sections: { s: { shape: profile, name: IPE300, material: S275 } }
            structures:
              f:
                nodes: { {{Each(0, 20, i => $"N{i}: [{Math.Round(0.6 * i, 1)}, 0, 0], J{i}: [{Math.Round(0.6 * i, 1)}, 1, 0]")}},
                         K4: [2.4, -1, 0], K16: [9.6, -1, 0] }
                supports: { J4: pinned, K4: pinned, J16: pinned, K16: pinned }
                members: { {{Each(1, 20, i => $"S{i}: {{ from: N{i - 1}, to: N{i}, section: s }}")}},
                           {{Each(0, 20, i => $"T{i}: {{ from: N{i}, to: J{i}, section: s }}")}},
                           U4: { from: K4, to: N4, section: s }, U16: { from: K16, to: N16, section: s } }
                loadCases: { q: { category: C, patterned: true, loads: { q: { member: [{{Each(1, 20, i => $"S{i}")}}], qz: -24 } } } }
            """);
        Assert.Equal(1.5 * 24 * 7.2 * 7.2 / 8, design.CheckOf("f/S10", "steel.bending-y").Demand!.Value, 0.01);
    }
}
