using NtcProjects.Calculation;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Tests.Documents;

namespace NtcProjects.Reports.Tests.Drawings;

/// <summary>The figures are those of the validation manual's cases.</summary>
public sealed class ElementDrawingTests
{
    public static TheoryData<string> Shapes =>
    [
        "shape: tee, material: C25/30, b: 800, h: 600, bw: 300, hf: 150, reinforcement: { axis: 50, top: 2φ16, bottom: 4φ24, sides: 5φ12 "
        + "}",
        "shape: circle, material: C25/30, d: 500, reinforcement: { axis: 50, ring: 8φ20, stirrups: { diameter: 8, spacing: 100 } }",
        "shape: rectangle, material: C25/30, b: 3000, h: 200",
        "shape: polygon, material: C25/30, points: [[0, 0], [600, 0], [600, 200], [200, 200], [200, 500], [0, 500]], reinforcement: { "
        + "bars: [[-250, 200, 20], [250, -200, 20]] }",
        "shape: profile, material: S275, name: HEB200",
        "shape: chs, material: S275, d: 168.3, t: 6",
        "shape: rhs, material: S275, h: 200, b: 100, t: 6",
        "shape: channel, material: S275, h: 200, b: 75, tw: 8.5, tf: 11.5",
        "shape: angle, material: S275, h: 100, b: 75, t: 10",
    ];

    [Fact]
    public void A_section_is_to_scale_with_its_bars_where_they_lie()
    {
        var scene = Of("beam-over-support.yaml", "support")[0];
        var outline = scene.Shapes.OfType<Polyline>().First().Runs[0];
        var (top, scale) = (outline.Min(p => p.Y), (outline.Max(p => p.Y) - outline.Min(p => p.Y)) / 600);
        Assert.Equal(300, (outline.Max(p => p.X) - outline.Min(p => p.X)) / scale, 1e-6);
        Assert.Equal(
            [40, 40, 40, 40, 560, 560], scene.Shapes.OfType<Disc>().Select(bar => Math.Round((bar.Centre.Y - top) / scale, 6)).Order());
        Assert.Superset(new HashSet<string> { "300", "600", "40", "2φ14+2φ16", "2φ14", "staffe φ8/100" }, Labels(scene));
    }

    [Fact]
    public void A_hogging_section_is_compressed_below_with_the_strains_of_its_check()
    {
        var scene = Of("beam-over-support.yaml", "support")[1];
        Assert.Superset(
            new HashSet<string> { "x = 59,73", "εc = 3,5", "εs = 29,31", "ε′s = 1,156", "σc = 14,17", "σs = 391,3", "σ′s = 242,8" },
            Labels(scene));
        var (concrete, steel) = (
            All(scene).Single(label => label is { Text: "ε", Subscript: "c" }),
            All(scene).Single(label => label is { Text: "ε", Subscript: "s" }));
        Assert.True(concrete.At.Y > steel.At.Y);
    }

    [Theory]
    [InlineData("beam-over-support.yaml", "support", true)]
    [InlineData("biaxial-column.yaml", "section", true)]
    [InlineData("concrete-failures.yaml", "wrong-face", false)]
    [InlineData("concrete-failures.yaml", "crushed", false)]
    [InlineData("steel-portal.yaml", "frame/BA", true)]
    [InlineData("tension-and-bending.yaml", "section", false)]
    public void The_governing_point_lies_inside_the_domain_just_when_it_passes(string file, string element, bool passes)
    {
        var domains = Of(file, element).Where(scene => scene.Shapes.Any(shape => shape is Polyline { Pen: Pen.Curve })).ToList();
        Assert.NotEmpty(domains);
        Assert.All(domains, scene =>
        {
            var (curve, point) = (
                scene.Shapes.OfType<Polyline>().Single(line => line.Pen == Pen.Curve).Runs[0], scene.Shapes.OfType<Disc>().Last().Centre);
            var crossings = curve.Zip(curve.Skip(1).Append(curve[0])).Count(edge => edge.First.Y > point.Y != edge.Second.Y > point.Y
                && point.X < double.Lerp(edge.First.X, edge.Second.X, (point.Y - edge.First.Y) / (edge.Second.Y - edge.First.Y)));
            Assert.Equal(passes, crossings % 2 == 1);
        });
    }

    [Fact]
    public void A_steel_section_has_its_normal_and_shear_stresses() =>
        Assert.Superset(
            new HashSet<string> { "−178,8", "163,4", "0,4107", "10,27", "12,53" }, Labels(Of("steel-portal.yaml", "frame/BA")[1]));

    [Fact]
    public void The_worst_bolt_carries_the_force_of_its_two_planes() =>
        Assert.Equal("29,11", All(Of("steel-portal.yaml", "bolts").Single()).Single(label => label.Bold).Text);

    [Fact]
    public void A_section_known_only_by_its_properties_has_no_drawing() =>
        Assert.Null(ElementDrawings.Of(new Generic("S275", 1, 1, 1, 1), Language.En));

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_is_drawn_within_its_frame(string shape)
    {
        var design = Samples.Parse(
            $"format: 1\nsections: {{ s: {{ {shape} }} }}\n"
            + "sectionChecks: { e: { section: s, forces: { U: { n: -90, vz: 9, my: 9, mz: -4 } } } }");
        var scenes = ElementDrawings.Of(design, "e", Calculator.CheckElement(design, "e"), Calculator.SubjectOf(design, "e"), Language.En);
        Assert.True(scenes.Count >= 2);
        Assert.All(scenes, scene => Assert.All(scene.Shapes.OfType<Polyline>().SelectMany(line => line.Runs).SelectMany(run => run),
            point => Assert.True(point.X >= 0 && point.X <= scene.Width && point.Y >= 0 && point.Y <= scene.Height && scene.Width < 640)));
    }

    private static IReadOnlyList<Scene> Of(string file, string element)
    {
        var design = Samples.Read(file);
        return ElementDrawings.Of(
            design, element, Calculator.CheckElement(design, element), Calculator.SubjectOf(design, element), Language.It);
    }

    private static IEnumerable<Label> All(Scene scene) =>
        scene.Shapes.SelectMany(shape => shape is Group group ? group.Shapes : [shape]).OfType<Label>();

    private static HashSet<string> Labels(Scene scene) => [.. All(scene).Select(label => label.Text + label.Subscript + label.After)];
}
