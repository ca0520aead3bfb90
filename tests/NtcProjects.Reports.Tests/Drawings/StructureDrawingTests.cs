using System.Text;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Exchange;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Tests.Drawings;

/// <summary>Expected figures are the closed forms of a 6 m beam under 10 kN/m.</summary>
public class StructureDrawingTests
{
    [Theory]
    [InlineData("from: A, to: B", Quantity.My)]
    [InlineData("from: B, to: A", Quantity.My)]
    [InlineData("from: A, to: B, roll: 180", Quantity.My)]
    [InlineData("from: A, to: B, roll: 90", Quantity.Mz)]
    [InlineData("from: B, to: A, roll: 90", Quantity.Mz)]
    public void Moments_lie_on_the_tension_side_however_the_member_is_turned(string member, Quantity moment)
    {
        var sagging = Forces(Beam(member), moment);
        var hogging = Forces(Beam(member, "{ A: fixed }"), moment);

        Assert.True(Diagram(sagging).All(point => point.Z < 1e-9) && Diagram(sagging).Any(point => point.Z < -0.1));
        Assert.True(Diagram(hogging).All(point => point.Z > -1e-9) && Diagram(hogging).Any(point => point.Z > 0.1));
        Assert.Equal(["45.0"], Values(sagging).Select(text => text.TrimStart('−')));
        Assert.Equal(["180.0"], Values(hogging).Select(text => text.TrimStart('−')));
    }

    [Fact]
    public void A_clamped_beam_is_labelled_at_its_ends_and_its_peak_in_the_readers_numbers() =>
        Assert.Equal(["−30,0", "−30,0", "15,0"], Values(Forces(Beam(supports: "{ A: fixed, B: fixed }"), Quantity.My, Language.It)));

    [Fact]
    public void Shear_changes_sign_and_a_force_that_is_absent_is_said_to_be()
    {
        Assert.Equal(["30.0", "−30.0"], Values(Forces(Beam(), Quantity.Vz)));
        Assert.Contains("zero everywhere", Forces(Beam(), Quantity.N).Caption, StringComparison.Ordinal);
        Assert.Empty(Diagram(Forces(Beam(), Quantity.N)));
    }

    [Fact]
    public void An_envelope_of_reactions_spans_the_favourable_and_the_unfavourable_factor()
    {
        var design = Beam();
        var envelope = Effects.EnvelopeOf(Solved(design), LimitState.Uls)!;

        Assert.Equal(["Fz 30.0 … 39.0", "Fz 30.0 … 39.0"], Notes(Drawing(design).Reactions(envelope), Pen.Reaction));
    }

    [Fact]
    public void The_deformed_shape_sags_by_five_qL4_over_384_EI()
    {
        var design = Beam();
        var figure = Drawing(design).Deformed(Effects.Under(Solved(design), "G")!);

        // 5·10·6000⁴ / (384·210000·1e8) = 8.036 mm, which a hundredfold would draw taller than an eighth of the span.
        Assert.Equal(["8.04"], Notes(figure, Pen.Curve));
        Assert.Contains("magnified 50 times", figure.Caption, StringComparison.Ordinal);
        Assert.Equal(
            -50 * 0.008036, figure.Marks.OfType<Trace>().Where(t => t.Look.Pen == Pen.Curve).SelectMany(t => t.Points).Min(p => p.Z), 1e-4);
    }

    [Fact]
    public void An_earlier_diagram_is_drawn_beneath_and_its_figures_lead_to_the_new_ones()
    {
        var (before, after) = (Beam(), Beam(q: 20));
        var drawing = new StructureDrawing(after, "s", Language.En) { Since = new(before, Effects: Effects.Under(Solved(before), "G")) };
        var figure = drawing.Forces(Effects.Under(Solved(after), "G")!, Quantity.My);

        Assert.Equal(["45.0 → 90.0"], Values(figure));
        var earlier = figure.Marks.OfType<Trace>().Single(trace => trace.Look.Pen == Pen.Before);
        Assert.Equal(Diagram(figure).Min(point => point.Z) / 2, earlier.Points.Min(point => point.Z), 1e-9);
    }

    [Theory]
    [InlineData("{ name: Renamed }")]
    [InlineData("{ sections: { g: { Iy: 2e8 } } }", Pen.Changed)]
    [InlineData("{ materials: { m: { E: 200000 } } }", Pen.Changed)]
    [InlineData("{ structures: { s: { supports: { B: fixed } } } }", Pen.Changed)]
    [InlineData("{ structures: { s: { loadCases: { G: { selfWeight: true } } } } }", Pen.Reloaded)]
    [InlineData("{ structures: { s: { loadCases: { G: { loads: { p: { node: B, fx: 1 } } } } } } }", Pen.Reloaded)]
    [InlineData("{ structures: { s: { nodes: { B: [7, 0, 0] } } } }", Pen.Changed, Pen.Removed)]
    [InlineData("{ structures: { s: { nodes: { C: [8, 0, 0] }, members: { BC: { from: B, to: C, section: g } } } } }", Pen.Added)]
    public void What_changed_is_marked_and_nothing_else(string patch, params Pen[] marked)
    {
        var after = ProjectFile.Patch(Beam(), Encoding.UTF8.GetBytes(patch)).Design!;

        Assert.Equal(
            marked, new StructureDrawing(after, "s", Language.En) { Since = new(Beam()) }.Outline().Legend.Select(entry => entry.Pen));
    }

    [Fact]
    public void A_building_offers_its_floors_and_frames_and_each_is_seen_face_on()
    {
        var design = Tower.Of(2, 1, 2);
        var slices = Slice.Of(design.Structures["tower"]);
        var figures = slices.Select(slice => new StructureDrawing(design, "tower", Language.En, slice).Outline()).ToList();

        Assert.Equal(["z3.2", "z6.4", "y0", "y5", "x0", "x5", "x10"], slices.Select(slice => slice.Key));
        Assert.Equal([7, 7, 10, 10, 6, 6, 6], figures.Select(figure => figure.Targets.Count));
        Assert.All(figures, figure => Assert.True(figure.IsFlat));
    }

    [Fact]
    public void A_load_across_a_plane_turns_the_view_so_that_it_is_not_hidden() =>
        Assert.False(new StructureDrawing(Tower.Of(2, 1, 2), "tower", Language.En, new(GlobalAxis.Y, 0)).Outline("WY").IsFlat);

    [Fact]
    public void Axial_forces_and_reactions_stay_in_the_plane_of_an_isolated_frame()
    {
        var design = Tower.Of(2, 1, 2);
        var (drawing, effects) = (new StructureDrawing(design, "tower", Language.En, new(GlobalAxis.X, 0)),
            Effects.Under(Solved(design), "G")!);

        Assert.True(drawing.Forces(effects, Quantity.N).IsFlat);
        Assert.True(drawing.Reactions(effects).IsFlat);
        Assert.Equal(["Fy", "Fz", "Mx"], Notes(drawing.Reactions(effects), Pen.Reaction).Select(text => text[..2]).Distinct().Order());
        Assert.Contains("in this plane only", drawing.Reactions(effects).Caption, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(360)]
    [InlineData(900)]
    public void Labels_stay_on_the_paper_and_clear_of_each_other(double width)
    {
        var design = Tower.Of(3, 2, 3);
        var (results, effects) = (Calculator.Check(design), Effects.EnvelopeOf(Solved(design), LimitState.Uls)!);
        var scenes = Slice.Of(design.Structures["tower"]).Take(4).Append(null)
            .Select(slice => new StructureDrawing(design, "tower", Language.It, slice) { Results = results })
            .SelectMany(d => new[] { d.Utilisation("G", "W"), d.Forces(effects, Quantity.My), d.Reactions(effects), d.Deformed(effects) })
            .Select(figure => figure.Project(width, 600));

        Assert.All(scenes, scene =>
        {
            var labels = scene.Shapes.OfType<Label>().Where(label => label.Anchor == Anchor.Middle).ToList();
            Assert.NotEmpty(labels);
            Assert.All(labels, label => Assert.True(
                label.At.X >= label.Width / 2 - 1e-9 && label.At.X <= width - label.Width / 2 + 1e-9 && label.At.Y > 0
                    && label.At.Y < scene.Height));
            Assert.All(labels, a => Assert.Single(
                labels, b => Math.Abs(a.At.X - b.At.X) < (a.Width + b.Width) / 2 && Math.Abs(a.At.Y - b.At.Y) < a.Size));
        });
    }

    [Fact]
    public void A_structure_with_nothing_in_it_is_an_empty_drawing()
    {
        var empty = new Design(Structures: Model.Collections.Map.Of(("s", new Model.Structures.Structure(Model.Structures.Plane.Xz))));
        var scene = Drawing(empty).Utilisation().Project(600, 400);

        Assert.Empty(scene.Shapes.OfType<Label>());
        Assert.InRange(scene.Height, 1, 400);
    }

    private static Design Beam(string member = "from: A, to: B", string supports = "{ A: [ux, uy, uz, rx], B: [uy, uz] }", int q = 10) =>
        ProjectFile.Read(Encoding.UTF8.GetBytes($$"""
            format: 1
            materials: { m: { E: 210000, G: 80000, weight: 78.5 } }
            sections: { g: { shape: generic, material: m, A: 5000, Iy: 1e8, Iz: 1e8, It: 1e6 } }
            structures:
              s:
                nodes: { A: [0, 0, 0], B: [6, 0, 0] }
                supports: {{supports}}
                members: { AB: { {{member}}, section: g } }
                loadCases: { G: { category: G1, loads: { q: { member: AB, qz: -{{q}} } } } }
            """)).Design!;

    private static SolvedStructure Solved(Design design) => SolvedStructure.Of(design, design.Structures.Keys.Single()).Structure!;

    private static StructureDrawing Drawing(Design design, Language language = Language.En) => new(design, "s", language);

    private static Figure Forces(Design design, Quantity force, Language language = Language.En) =>
        Drawing(design, language).Forces(Effects.Under(Solved(design), "G")!, force);

    private static IEnumerable<Vec3> Diagram(Figure figure) =>
        figure.Marks.OfType<Trace>().Where(trace => trace.Look.Fill is Fill.Tension or Fill.Compression).SelectMany(trace => trace.Points);

    private static IEnumerable<string> Values(Figure figure) => Notes(figure, Pen.Tension, Pen.Compression);

    private static IEnumerable<string> Notes(Figure figure, params Pen[] inks) =>
        figure.Marks.OfType<Note>().Where(note => inks.Contains(note.Ink)).OrderBy(note => (Math.Abs(note.At.X - 3) < 1, note.At.X))
            .Select(note => note.Text);
}
