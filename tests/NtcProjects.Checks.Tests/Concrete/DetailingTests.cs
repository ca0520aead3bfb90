using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

public class DetailingTests
{
    private static readonly Design ClassA = new(Settings: new(DuctilityClass: DuctilityClass.A)), ClassB =
        new(Settings: new(DuctilityClass: DuctilityClass.B));
    private static readonly Rectangle Column = Rect(400, 400, 45, "3φ20", "3φ20", new(8, 100, 3, 3), "1φ20");

    [Fact]
    public void A_tees_least_steel_is_on_its_web_unless_its_flange_is_stretched()
    {
        var tee = new Tee(C25, 800, 600, 300, 150, new(Axis: 50, Top: Row("2φ16"), Bottom: Row("3φ16")));
        Near(0.26 * Fctm / 450 * 300 * 550, tee.Under(new(My: 10))["rc.detailing.min-steel"].Demand);
        // The centroid is 233.8 mm below the top.
        Near(0.26 * Fctm / 450 * (120_000 + 300 * 83.82) / 233.82 * 550, tee.Under(new(My: -10))["rc.detailing.min-steel"].Demand);
    }

    [Fact]
    public void A_beam_bent_sideways_is_detailed_sideways()
    {
        var checks = Rect(600, 250, 40, "2φ16", "2φ16", new(8, 200)).Under(new(Vy: 20, Mz: 40));
        Assert.Equal((375, 333.333), (checks["rc.detailing.stirrup-area"].Demand, checks["rc.detailing.stirrup-spacing"].Capacity));
    }

    [Theory]
    [InlineData(Code.Ntc2018, 1.25)]
    [InlineData(Code.Ntc2008, 1)]
    public void An_end_support_anchors_the_tie_of_its_edition_and_a_fixed_end_nothing(Code code, double share)
    {
        var beam = Rect(300, 500, 50, "3φ16", "3φ16", new(8, 200));
        Near(share * 90e3 / Fyd, Spanning(new(Code: code), 6, new Loaded(6, q: 30)).Checks(beam)["rc.detailing.support-steel"].Demand);
        Assert.DoesNotContain("rc.detailing.support-steel", Spanning(new(Code: code), 6, new Loaded(6, 30, (-90, -90))).Checks(beam).Keys);
    }

    [Fact]
    public void A_poorly_detailed_column_fails_each_rule()
    {
        var checks = Rect(500, 500, 40, "2φ10", "2φ10", new(5, 150)).Under(new(N: -3200), role: Role.Column);
        Holds(checks, "detailing", ("min-steel", 0.1 * 3200e3 / Fyd, Area(4, 10)), ("bar-diameter", 12, 10), ("bar-spacing", 420, 300),
            ("stirrup-spacing", 150, 120), ("stirrup-diameter", 6, 5), ("max-steel", Area(4, 10), 10_000));
        Assert.Equal("4.1.6.1.2", checks["rc.detailing.min-steel"].Clause);
    }

    [Fact]
    public void A_column_with_bars_on_one_face_has_a_gap_round_the_other_three() => Holds(
        Rect(300, 800, 40, null, "4φ20", new(8, 200)).Under(new(N: -500), role: Role.Column), "detailing",
        ("bar-spacing", 720 + 220 + 720, 300));

    [Theory]
    [InlineData(10, 450)]
    [InlineData(120, 900)]
    public void A_beam_that_cracks_sideways_needs_least_stirrups_that_way_only_if_its_shear_does(double vy, double least) => Near(least,
        Rect(300, 600, 40, "3φ20", "3φ20", new(8, 200)).Under(new(Vy: vy, Vz: 90, My: 150, Mz: 30))["rc.detailing.stirrup-area"].Demand);

    [Fact]
    public void A_beams_ends_are_critical_for_its_depth_unless_a_zone_says_otherwise()
    {
        var (wide, close) = (Rect(300, 500, 50, "3φ16", "3φ16", new(8, 200)), Rect(300, 500, 50, "3φ16", "3φ16", new(8, 90)));
        Status Spacing(Design design, params (Zone, SolidSection?)[] zones) =>
            Spanning(design, 5, new Loaded(5, 20, (-50, -50))).Zoned(zones).Checks(wide)
                .GetValueOrDefault("rc.seismic.stirrup-spacing")?.Status ?? Status.Pass;
        (Zone, SolidSection?)[] ends = [(new(0, 0.5), close), (new(4.5, 5), close)];
        Assert.Equal((Status.Fail, Status.Pass, Status.Fail), (Spacing(ClassB), Spacing(ClassB, ends), Spacing(ClassA, ends)));
        Assert.Equal(Status.Fail, Spacing(ClassB, [.. ends, (new(2, 3, Critical: true), null)]));
        Assert.Equal(Status.Pass, Spacing(ClassB, (new(0, 5, Critical: false), null)));
    }

    [Fact]
    public void A_seismic_beam_needs_width_two_bars_of_14_and_ductile_materials()
    {
        var beam = new Rectangle("C16/20", 180, 800, new("B450A", 40, Row("2φ12"), Row("2φ16"), Stirrups: new(8, 100)));
        var checks = beam.Under(new(My: 50), ClassB);
        Holds(checks, "seismic", ("width", 200, 180), ("aspect", 0.25, 0.225), ("concrete-class", 20, 16), ("steel-grade", 75, 25));
        HasNoResistance(checks["rc.seismic.min-bars"]);
    }

    [Fact]
    public void A_seismic_column_is_confined_by_volume_in_2018()
    {
        // The core is 400 − 2·45 + 20 + 8 = 338 mm, with eight gaps of 155 mm between held bars.
        var omega = 6 * Area(1, 8) / (338 * 100) * Fyd / Fcd;
        var alpha = (1 - 8 * 155 * 155 / (6.0 * 338 * 338)) * Math.Pow(1 - 100 / 676.0, 2);
        var design = ClassB with { Settings = ClassB.Settings with { CurvatureDuctility = 7 } };
        var checks = (Given(design, new GivenForces(LimitState.Seismic, N: -0.4 * 160 * Fcd)) with { Role = Role.Column, Critical = true })
            .Checks(Column);
        Holds(checks, "seismic", ("width", 250, 400), ("bar-spacing", 155, 250), ("min-ratio", 0.01, Area(8, 20) / 160_000),
            ("stirrup-spacing", 100, 160),
            ("restrained-bars", 155, 200), ("confinement", 0.08, omega), ("axial", 0.4, 0.65),
            ("ductility", 30 * 7 * 0.4 * Fyd / 200_000 * 400 / 338 - 0.035, alpha * omega));
    }

    [Fact]
    public void In_class_A_the_editions_differ_on_a_columns_hoops()
    {
        var bare = Column with { Reinforcement = Column.Reinforcement! with { Stirrups = new(8, 100) } };
        Dictionary<string, CheckResult> In(Code code) =>
            (Spanning(ClassA with { Code = code }, 3, new Loaded(3, n: -500)) with { Role = Role.Column }).Checks(bare);
        Holds(In(Code.Ntc2018), "seismic", ("stirrup-diameter", 8, 8), ("stirrup-spacing", 100, 120), ("restrained-bars", 310, 150));
        Holds(In(Code.Ntc2008), "seismic", ("stirrup-diameter", 6, 8), ("confinement", 0.12 * Fcd * 338 / Fyd * 1000, Area(2, 8) * 10));
    }

    // §4.1.6.1.2 and §4.1.2.3.4.2: 1474 kN at 20 mm are 29.5 kNm, and the ties may be 12·16 mm apart.
    [Fact]
    public void A_strut_gets_the_rules_for_columns_whatever_its_role()
    {
        var checks = Rect(300, 300, 45, "2φ16", "2φ16", new(8, 200)).Under(new(N: -1474));
        Holds(checks, "detailing", ("stirrup-spacing", 200, 192), ("min-steel", 0.1 * 1474e3 / Fyd, Area(4, 16)));
        Near(29.48, checks["rc.min-eccentricity"].Demand);
        Assert.DoesNotContain("rc.detailing.stirrup-area", checks.Keys);
    }

    [Fact]
    public void A_compressed_beam_that_cracks_keeps_both_sets_of_rules()
    {
        var beam = Rect(300, 500, 45, "2φ10", "3φ20", new(6, 200));
        Holds(beam.Under(new(N: -220, My: 120)), "detailing", ("bar-diameter", 12, 10), ("stirrup-area", 450, Area(2, 6) * 5));
        Assert.DoesNotContain("rc.detailing.bar-diameter", beam.Under(new(N: -210, My: 120)).Keys);
    }

    // NTC 2018 §7.4.6.2.2 no longer asks that every other bar be held.
    [Theory]
    [InlineData(Code.Ntc2018, 200, 200)]
    [InlineData(Code.Ntc2008, 3, 2)]
    public void Only_2008_holds_every_other_bar(Code code, double demand, double capacity) => Holds(
        (Given(ClassB with { Code = code }, new GivenForces(LimitState.Seismic, N: -50)) with { Role = Role.Column, Critical = true })
            .Checks(Rect(300, 300, 50, "4φ14", "4φ14", new(8, 100), "2φ14")),
        "seismic", ("restrained-bars", demand, capacity));

    private static void Holds(Dictionary<string, CheckResult> checks, string group,
        params (string Id, double Demand, double Capacity)[] rules) => Assert.All(rules, rule =>
    {
        var check = checks[$"rc.{group}.{rule.Id}"];
        Near(rule.Demand, check.Demand);
        Near(rule.Capacity, check.Capacity);
        Assert.Equal(rule.Demand <= rule.Capacity ? Status.Pass : Status.Fail, check.Status);
    });
}
