using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Tests.Concrete;

public class SolidGeometryTests
{
    private const string Grade = "C25/30";

    internal static Seq<SectionPoint> Loop(params double[] yz) => [.. yz.Chunk(2).Select(pair => new SectionPoint(pair[0], pair[1]))];

    [Fact]
    public void A_tee_has_the_area_centroid_and_inertia_of_its_two_rectangles()
    {
        var tee = new Tee(Grade, B: 800, H: 600, Bw: 300, Hf: 150);
        // Flange 120 000 mm² at z = 225, web 135 000 mm² at z = −75.
        var z = (120_000 * 225.0 - 135_000 * 75) / 255_000;
        var iy = 800 * Math.Pow(150, 3) / 12 + 120_000 * Math.Pow(225 - z, 2) + 300 * Math.Pow(450, 3) / 12 + 135_000 * Math.Pow(75 + z,
            2);
        Assert.Equal((255_000, 0), (tee.Gross().A, tee.Gross().Iyz));
        Assert.Equal(z, tee.Centroid().Z, 1e-9);
        Assert.Equal(iy, tee.Gross().Iy, 1e-2);
    }

    [Fact]
    public void A_polygon_is_the_same_whichever_way_round_and_wherever_it_is_drawn()
    {
        var hole = Loop(1100, 100, 1300, 100, 1300, 500, 1100, 500);
        var box = new Polygon(Grade, Loop(1000, 0, 1000, 600, 1400, 600, 1400, 0, 1000, 0), [hole]);
        Assert.Equal(400 * 600 - 200 * 400, box.Gross().A, 1e-6);
        Assert.Equal((400 * Math.Pow(600, 3) - 200 * Math.Pow(400, 3)) / 12, box.Gross().Iy, 1e-2);
        Assert.Equal(new(0, 0), box.Centroid());
        Assert.Equal(-100, box.DepthOf(new(0, 0)), 1e-9);
    }

    // Timoshenko and Goodier: 0.1406·a⁴ for a square, 0.312·a·b³ at 10 to 1, √3·a⁴/80 for an equilateral triangle.
    [Theory]
    [InlineData(0.1406 * 81e8, 0.0, 0.0, 300.0, 0.0, 300.0, 300.0, 0.0, 300.0)]
    [InlineData(0.312 * 1000 * 1e6, 0.0, 0.0, 1000.0, 0.0, 1000.0, 100.0, 0.0, 100.0)]
    [InlineData(0.0216506 * 1296e8, 0.0, 0.0, 600.0, 0.0, 300.0, 519.615)]
    public void A_polygons_torsion_constant_is_Saint_Venants(double exact, params double[] points) =>
        Assert.Equal(exact, new Polygon(Grade, Loop(points)).Gross().It, 0.015 * exact);

    [Fact]
    public void A_ring_twists_with_its_polar_inertia()
    {
        var ring = new Polygon(Grade, new Circle(Grade, 800).Outline(), [new Circle(Grade, 600).Outline()]);
        var exact = Math.PI * (Math.Pow(800, 4) - Math.Pow(600, 4)) / 32;
        Assert.Equal(exact, ring.Gross().It, 0.005 * exact);
    }

    [Fact]
    public void A_row_is_spread_evenly_with_its_largest_bars_at_the_corners()
    {
        var beam = new Rectangle(Grade, 380, 600,
            new(Axis: 40, Top: BarRow.Parse("2φ14+2φ16"), Bottom: BarRow.Parse("1φ20"), Sides: BarRow.Parse("1φ12")));
        Bar[] expected = [new(-150, 260, 16), new(-50, 260, 14), new(50, 260, 14), new(150, 260, 16), new(0, -260, 20), new(-150, 0, 12),
            new(150, 0, 12)];
        Assert.Equal(expected, beam.Bars());
    }

    [Fact]
    public void A_ring_starts_at_the_top_and_alternates_its_sizes()
    {
        var bars = new Circle(Grade, 500, new(Axis: 50, Ring: BarRow.Parse("2φ16+2φ20"))).Bars();
        Assert.Equal([(0, 200, 20), (200, 0, 16), (0, -200, 20), (-200, 0, 16)],
            bars.Select(bar => ((int)bar.Y, (int)bar.Z, (int)bar.Diameter)));
    }
}
