using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

public class BendingTests
{
    private static readonly Rectangle Column = Rect(300, 300, 40, "2φ20", "2φ20", new(8, 200));
    private static readonly Rectangle Lopsided = Rect(300, 500, 50, "2φ12", "5φ24", new(8, 150));

    [Fact]
    public void The_ends_of_the_domain_are_the_squash_load_and_the_yield_of_all_the_bars()
    {
        var section = Rect(300, 500, 50, "2φ20", "2φ20");
        var crushed = section.Under(new(N: -5000, My: 10));
        Near((150_000 * Fcd + Area(4, 20) * Fyd) / 1e3, crushed["rc.axial"].Capacity);
        HasNoResistance(crushed["rc.bending"]);
        Near(Area(4, 20) * Fyd / 1e3, section.Under(new(N: 100))["rc.axial"].Capacity);
    }

    [Fact]
    public void A_search_that_does_not_converge_is_unchecked()
    {
        var checks = Given(Of2018, new(My: 10), new(My: double.NaN), new(LimitState.Characteristic, My: double.NaN)).Checks(Column);
        Assert.All([checks["rc.bending"], checks["rc.stress-concrete"]], check => Assert.Contains("did not converge", check.Reason!.En));
        Assert.Equal((Status.Unchecked, null), (checks["rc.bending"].Status, checks["rc.bending"].Capacity));
    }

    [Fact]
    public void Bars_on_the_wrong_face_fail()
    {
        var checks = Rect(300, 500, 40, null, "4φ20").Under(new(My: -80));
        Assert.Equal(Status.Fail, checks["rc.bending"].Status);
        HasNoResistance(checks["rc.detailing.min-steel"]);
    }

    [Fact]
    public void A_section_with_no_bars_carries_no_moment_and_never_passes()
    {
        var plain = new Rectangle(C25, 300, 500);
        Assert.All(plain.Under(new(N: 1, Vz: 1, T: 1, My: 1)).Values, HasNoResistance);
        Assert.All([Role.Beam, Role.Column], role => HasNoResistance(plain.Under(new(N: -100), role: role)["rc.detailing.min-steel"]));
    }

    // Near the squash load of 3099 kN the heavier bars, 200 mm below the centroid, leave a moment of about −159 kNm.
    [Theory]
    [InlineData(-3000, 0, Status.Fail)]
    [InlineData(-3000, -20, Status.Fail)]
    [InlineData(-3000, 20, Status.Fail)]
    [InlineData(-3000, -155, Status.Pass)]
    [InlineData(-3000, -220, Status.Fail)]
    [InlineData(900, 0, Status.Fail)]
    [InlineData(900, 50, Status.Fail)]
    [InlineData(900, 160, Status.Pass)]
    public void Near_the_ends_of_its_domain_an_unsymmetrical_section_fails_under_too_small_a_moment(double n, double my, Status status)
    {
        var checks = Lopsided.Under(new(N: n, My: my));
        Assert.Equal((Status.Pass, status), (checks["rc.axial"].Status, checks["rc.bending"].Status));
    }

    [Theory]
    [InlineData(Code.Ntc2018, 0, 20)]
    [InlineData(Code.Ntc2018, 6, 30)]
    [InlineData(Code.Ntc2008, 0, 40)]
    public void A_column_takes_the_least_eccentricity_of_its_edition(Code code, double length, double eccentricity)
    {
        var subject = Given(new(Code: code), new GivenForces(N: -2000)) with { Role = Role.Column, Buckling = new(length, length) };
        Near(2 * eccentricity, subject.Checks(Rect(800, 800, 50, "4φ20", "4φ20", sides: "2φ20"))["rc.min-eccentricity"].Demand);
    }

    [Fact]
    public void The_least_eccentricity_is_put_to_the_weak_axis_beside_the_moment_about_the_strong_one() => Near(
        double.Hypot(100, 1000 * 0.02),
        Rect(250, 600, 40, "2φ20", "2φ20").Under(new(N: -1000, My: 100), role: Role.Column)["rc.min-eccentricity"].Demand);

    [Fact]
    public void A_stocky_column_is_within_the_slenderness_limit()
    {
        var checks = (Spanning(Of2018, 3, new Loaded(3, n: -400)) with { Role = Role.Column }).Checks(Column);
        Near(3000 / (300 / Math.Sqrt(12)), checks["rc.slenderness"].Demand);
        Near(25 / Math.Sqrt(400e3 / (90_000 * Fcd)), checks["rc.slenderness"].Capacity);
        Assert.DoesNotContain("rc.second-order", checks.Keys);
    }

    [Theory]
    [InlineData(20, 20, 0.7)]
    [InlineData(20, -20, 2.7)]
    [InlineData(20, 0, 1.7)]
    [InlineData(1, -1, 0.7)]
    public void In_2008_the_limit_follows_the_end_moments_unless_they_are_below_the_imperfections(double start, double end, double c)
    {
        var subject = Spanning(Of2008, 2, new Loaded(2, my: (start, end), n: -200)) with { Role = Role.Column, Buckling = new(Lz: 0) };
        Near(15.4 * c / Math.Sqrt(200e3 / (90_000 * Fcd)), subject.Checks(Column)["rc.slenderness"].Capacity);
    }

    [Theory]
    [InlineData(Role.Column)]
    [InlineData(Role.Beam)]
    public void Past_the_limit_any_compressed_member_has_its_moment_magnified(Role role)
    {
        var subject = Spanning(Of2018, 5, new Loaded(5, my: (30, 0), n: -400)) with { Role = role, Buckling = new(Lz: 0) };
        var critical = Math.PI * Math.PI * 0.3 / (1 + 0.5 * 2.5) * Ecm / 1.2 * Math.Pow(300, 4) / 12 / 25e6 / 1e3;
        var check = subject.Checks(Column)["rc.second-order"];
        Near(critical, check.ValueOf("Ncr"));
        // The beam-column under one end moment, M·sin k(L − x)/sin kL, with its bow (Timoshenko and Gere, 1.8 and 1.12).
        var k = Math.PI * Math.Sqrt(400 / critical);
        double Moment(double s) =>
            30 * Math.Sin(k * (1 - s)) / Math.Sin(k) + 400 * 5.0 / 300 * Math.Sin(Math.PI * s) / (1 - 400 / critical);
        Near(Enumerable.Range(0, 501).Max(i => Moment(i / 500.0)), check.Demand);
    }

    [Fact]
    public void A_plane_frames_column_buckles_out_of_its_plane()
    {
        var subject = Spanning(Of2018, 7, new Loaded(7, my: (10, 10), n: -600)) with { Role = Role.Column, InPlaneFrame = true };
        var checks = subject.Checks(Rect(200, 700, 40, "2φ20", "2φ20", new(8, 200), "2φ20"));
        Assert.Equal((Status.Pass, Status.Fail), (checks["rc.bending"].Status, checks["rc.second-order"].Status));
    }

    [Fact]
    public void A_free_standing_column_buckles_over_twice_its_length_unless_one_is_given()
    {
        var subject = Spanning(Of2018, 4, new Loaded(4, my: (20, 0), n: -400)) with
        {
            Role = Role.Column,
            Unbraced = new(4000, IsCantilever: true)
        };
        Status With(Buckling? lengths) => (subject with { Buckling = lengths }).Checks(Column)["rc.second-order"].Status;
        Assert.Equal((Status.Fail, Status.Pass, Status.Fail), (With(null), With(new(4, 4)), With(new(8, 8))));
    }

    [Fact]
    public void Where_bars_stop_the_lighter_section_takes_the_moment_from_a_shift_away()
    {
        var (light, heavy) = (Rect(300, 500, 50, "2φ14", "2φ16", new(8, 200)), Rect(300, 500, 50, "2φ14", "5φ20", new(8, 200)));
        var bending = Spanning(Of2018, 6, new Loaded(6, q: 30)).Zoned((new(0.6, 5.4), heavy)).Checks(light)["rc.bending"];
        var x = 0.6 + 0.9 * 0.45 * 2.5 / 2;
        Near(30 * x * (6 - x) / 2, bending.Demand);
        // Unshifted, the 48.6 kNm at the limit would pass.
        Assert.InRange(bending.Capacity!.Value, 48.6, 80);
        Assert.Equal((0.6, Status.Fail), (bending.X, bending.Status));
    }

    [Fact]
    public void In_2018_compression_bars_count_only_where_stirrups_hold_them()
    {
        var forces = new GivenForces(My: 460);
        Dictionary<string, CheckResult> With(double spacing, Design design) =>
            Rect(300, 600, 50, "5φ16", "5φ26", new(10, spacing)).Under(forces, design);
        Assert.Equal((Status.Pass, Status.Fail), (With(250, Of2018)["rc.bending"].Status, With(250, Of2018)["rc.bending-untied"].Status));
        Assert.DoesNotContain("rc.bending-untied", With(240, Of2018).Keys.Concat(With(250, Of2008).Keys));
    }

    [Fact]
    public void Untied_bars_do_not_help_a_strut_with_no_moment_either()
    {
        // The concrete alone carries 2125 kN, and 2754 kN with the bars.
        var checks = Rect(300, 500, 40, "4φ16", "4φ16", new(10, 300)).Under(new(N: -2500));
        Assert.Equal((Status.Pass, Status.Fail), (checks["rc.axial"].Status, checks["rc.bending-untied"].Status));
    }

    // N·e is 40 kNm. Under this compression the section is far weaker in sagging.
    [Theory]
    [InlineData(0, 40)]
    [InlineData(5, 40)]
    [InlineData(-5, 35)]
    public void Against_the_moment_of_the_analysis_the_least_eccentricity_first_undoes_it(double my, double demand) =>
        Near(demand, Rect(600, 300, 50, "2φ12", "5φ24").Under(new(N: -2000, My: my), role: Role.Column)["rc.min-eccentricity"].Demand);

    [Theory]
    [InlineData(40, 0.8)]
    [InlineData(50, 1)]
    public void A_polygons_thin_slab_lowers_the_strength_as_a_tees_does(double slab, double share)
    {
        var rib = new Polygon(C25, Loop(190, 0, 310, 0, 310, 200, 500, 200, 500, 200 + slab, 0, 200 + slab, 0, 200, 190, 200));
        Near(share * Fcd * (120 * 200 + 500 * slab) / 1e3, rib.Under(new(N: -100))["rc.axial"].Capacity);
    }

    [Fact]
    public void A_beam_that_may_tip_over_is_unchecked()
    {
        Status With(double length) =>
            (Given(Of2018, new GivenForces(My: 50)) with { Buckling = new(Lt: length) }).Checks(Lopsided)["rc.lateral-stability"].Status;
        Assert.Equal((Status.Pass, Status.Unchecked), (With(12), With(13)));
    }
}
