using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Model.Tests.Steel;

public class SteelGeometryTests
{
    [Fact]
    public void All_ninety_profiles_agree_with_the_published_tables()
    {
        Assert.Equal(PublishedProfiles.All.Select(row => row.Name), Profiles.Names);
        Assert.Equal(90, PublishedProfiles.All.Length);
        Assert.All(PublishedProfiles.All, row =>
        {
            var found = SteelGeometry.Properties(new Profile(row.Name, "S275"));
            Near(row.A * 1e2, found.A, 0.001);
            Near(row.Iy * 1e4, found.Iy, 0.001);
            Near(row.Iz * 1e4, found.Iz, 0.001);
            Near(row.WplY * 1e3, found.WplY, 0.001);
            // Published tables differ among themselves by up to 5.3 % in these two.
            Near(row.It * 1e4, found.It, row.Name == "IPE80" ? 0.053 : 0.005);
            Near(row.Iw * 1e9, found.Iw, 0.053);
        });
    }

    [Fact]
    public void A_welded_I_has_the_properties_of_the_Italian_worked_portal()
    {
        var found = SteelGeometry.Properties(new WeldedI("S275", 250, 200, 8, 10, Weld: 4));
        Near(5840, found.A, 1e-12);
        Near(65_744_667, found.Iy, 1e-8);
        Near(525_957, found.WelY, 1e-6);
        Near(200 * 10 * 240 + 8 * 230 * 230 / 4.0, found.WplY, 1e-12);
    }

    [Fact]
    public void A_tube_matches_the_closed_forms_of_an_annulus()
    {
        var (d, bore) = (244.5, 224.5);
        var found = SteelGeometry.Properties(new Chs("S275", d, 10));
        Near(Math.PI / 4 * (d * d - bore * bore), found.A, 1e-12);
        Near(Math.PI / 64 * (Math.Pow(d, 4) - Math.Pow(bore, 4)), found.Iy, 1e-7);
        Near((Math.Pow(d, 3) - Math.Pow(bore, 3)) / 6, found.WplZ, 1e-6);
        Near(2 * found.Iy, found.It, 1e-7);
    }

    // The area of EN 10210-2 and EN 10219-2, 2t(b + h − 2t) − (4 − π)(ro² − ri²), with each standard's radii.
    [Theory]
    [InlineData(Forming.Hot, 8, 12, 8)]
    [InlineData(Forming.Cold, 5, 10, 5)]
    [InlineData(Forming.Cold, 8, 20, 12)]
    [InlineData(Forming.Cold, 12, 36, 24)]
    public void A_box_loses_its_rounded_corners(Forming forming, double t, double outer, double inner) => Near(
        2 * t * (300 - 2 * t) - (4 - Math.PI) * (outer * outer - inner * inner),
        SteelGeometry.Gross(new Rhs("S355", 200, 100, t, Forming: forming)).A,
        1e-12);

    [Fact]
    public void A_hot_finished_box_has_the_plastic_modulus_of_its_standard() =>
        Near(282e3, SteelGeometry.Properties(new Profile("RHS 200x100x8", "S355", Forming: Forming.Hot)).WplY, 0.002);

    // As two rectangles: 100 × 10 and 90 × 10.
    [Fact]
    public void An_angle_has_a_product_of_inertia_and_its_shear_centre_at_the_heel()
    {
        var (found, centroid) = (SteelGeometry.Properties(new Angle("S275", 100, 100, 10)), (1000 * 5 + 900 * 55) / 1900.0);
        Near(centroid - 50, found.Centroid.Y, 1e-12);
        Near(1000 * 5 * 50 + 900 * 55 * 5 - 1900 * centroid * centroid, found.Iyz, 1e-12);
        Near(5 - centroid, found.ShearCentre.Z, 1e-12);
    }

    // Web 200 × 10, outstands 70 × 10. The plastic axis halves the 3400 mm², 8.5 mm into the web. The shear centre is 3b²/(6b + h) behind
    // it.
    [Fact]
    public void A_channel_has_its_plastic_axis_and_its_shear_centre_off_the_centroid()
    {
        var found = SteelGeometry.Properties(new Channel("S275", 200, 80, 10, 10));
        Near(200 * 8.5 * 8.5 / 2 + 200 * 1.5 * 1.5 / 2 + 1400 * 36.5, found.WplZ, 1e-9);
        Near(5 - 3 * 75 * 75 / (6 * 75 + 190.0) - (2000 * 5 + 1400 * 45) / 3400.0, found.ShearCentre.Y, 1e-12);
    }

    [Fact]
    public void A_drawn_outline_stays_within_the_bounding_box_and_has_the_hole()
    {
        var outline = SteelGeometry.Outline(new Profile("RHS 200x100x8", "S355"));
        Assert.Equal((50, 100), (outline.Outer.Max(point => point.Y), outline.Outer.Max(point => point.Z)));
        Assert.Equal((-42, -92), (outline.Hole.Min(point => point.Y), outline.Hole.Min(point => point.Z)));
    }

    private static void Near(double expected, double actual, double share) => Assert.Equal(expected, actual, Math.Abs(expected) * share);
}
