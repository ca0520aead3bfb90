using System.Text;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tests;

internal static class Samples
{
    /// <summary>A project that uses most of the format.</summary>
    public const string Whole = """
        format: 1
        name: Capannone, duttilità
        code: NTC2008
        settings: { concreteLaw: stress-block }
        materials:
          B450C-210: { grade: B450C, E: 210000 }
          timber: { E: 11000, G: 690, weight: 4.2 }
        sections:
          beam:
            shape: rectangle
            material: C25/30
            b: 300
            h: 600
            reinforcement:
              material: B450C-210
              axis: 40
              top: 2ø14+2ø16
              bottom: 2ø14
              stirrups: { diameter: 8, spacing: 100 }
          post: { shape: profile, name: HEA200, material: S275 }
          tie: { shape: generic, material: timber, A: 10000, Iy: 8.0e+6, Iz: 8.0e+6, It: 1.4e+7 }
        structures:
          frame:
            plane: xz
            nodes:
              A: [0, 0, 0]
              B: [0, 0, 4]
              C: [6, 0, 4]
              D: [6, 0, 0]
            supports:
              A: fixed
              D: { restrain: [uz], springs: { ux: 5000 } }
            members:
              AB: { from: A, to: B, section: post, buckling: { lz: 2 } }
              BC:
                from: B
                to: C
                section: beam
                zones:
                  left: { from: 0, to: 1.2, critical: true }
              DC: { from: D, to: C, section: post, releases: { end: [ry] } }
              AC: { from: A, to: C, section: tie, truss: true }
            loadCases:
              dead:
                category: G1
                selfWeight: true
                loads:
                  floor: { member: BC, qz: [-5, -12], from: 1, to: 4 }
                  hoist: { member: BC, at: 2, fz: -30 }
                  sink: { support: A, uz: -10 }
              wind:
                category: wind
                loads:
                  gust: { node: [B, C], fx: 4 }
                  sun: { member: AB, dT: 20, dTz: 10 }
            combinations:
              ULS: { type: uls, factors: { dead: 1.3, wind: 1.5 } }
        sectionChecks:
          support-3:
            section: beam
            forces:
              ULS:
                my: -130.9
        connections:
          base:
            type: bolted
            at: { member: frame/AB, end: start }
            bolt: M16
            class: 8.8
            positions: [[0, -60], [0, 60]]
            plate: { material: S275, t: 8, e1: 60, e2: 50 }

        """;

    public static Design Design { get; } = Valid(Read(Whole));

    public static Reading Read(string text) => ProjectFile.Read(Encoding.UTF8.GetBytes(text));

    public static Design Valid(Reading reading)
    {
        Assert.Empty(reading.Problems);
        return reading.Design!;
    }

    /// <summary>The sample with one piece of its text, which must stand there once, replaced.</summary>
    public static string With(string old, string replacement, string text = Whole)
    {
        Assert.Equal(2, text.Split(old).Length);
        return text.Replace(old, replacement);
    }

    public static Problem OnlyProblem(Reading reading)
    {
        Assert.Null(reading.Design);
        return Assert.Single(reading.Problems);
    }

    public static int LineOf(string piece, string text) => text[..text.IndexOf(piece, StringComparison.Ordinal)].Count(c => c == '\n') + 1;
}
