using System.Text;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Exchange;
using NtcProjects.Model;

namespace NtcProjects.Calculation.Tests;

internal static class Designs
{
    public static Design Portal { get; } = Example("portal");

    public static Design Example(string name) => Read(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "examples", name + ".yaml")));

    public static Design Read(string yaml) => Valid(ProjectFile.Read(Encoding.UTF8.GetBytes(yaml)));

    /// <param name="patch">A merge patch, with single quotes for double.</param>
    public static Design With(this Design design, string patch) =>
        Valid(ProjectFile.Patch(design, Encoding.UTF8.GetBytes(patch.Replace('\'', '"'))));

    public static Design WithPortalLoads(this Design design, string loads) =>
        design.With("{'structures': {'frame': {'loadCases': {'design': {'loads': " + loads + "}}}}}");

    /// <summary>An IPE300 in S275, held sideways, over equal spans S1, S2 … between nodes N0, N1 ….</summary>
    public static Design Beam(int spans, double length, string loadCases, string code = "NTC2018") => Read($$"""
        format: 1
        code: {{code}}
        sections: { ipe: { shape: profile, name: IPE300, material: S275 } }
        structures:
          beam:
            plane: xz
            nodes: { {{Each(0, spans, i => $"N{i}: [{i * length}, 0, 0]")}} }
            supports: { N0: pinned, {{Each(1, spans, i => $"N{i}: [uz]")}} }
            members: { {{Each(1, spans, i => $"S{i}: {{ from: N{i - 1}, to: N{i}, section: ipe, buckling: {{ lt: 0 }} }}")}} }
            loadCases: { {{loadCases}} }
        """);

    public static string Case(string name, string category, double qz, string members = "S1", string more = "") =>
        $"{name}: {{ category: {category}, {more} loads: {{ q: {{ member: [{members}], qz: {qz} }} }} }}, ";

    public static string Each(int first, int last, Func<int, string> item, string separator = ", ") =>
        string.Join(separator, Enumerable.Range(first, last - first + 1).Select(item));

    public static SolvedStructure Solved(this Design design) => SolvedStructure.Of(design, design.Structures.Keys.First()).Structure!;

    public static CheckResult CheckOf(this Design design, string element, string check) =>
        Calculator.CheckElement(design, element).Find(check)!;

    private static Design Valid(Reading reading) =>
        reading.Design ?? throw new InvalidOperationException(string.Join('\n', reading.Problems));
}
