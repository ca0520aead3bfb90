using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Tests.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Connections;

public class ConnectionTests
{
    // The base of the Italian worked portal.
    private static readonly GivenForces AtBase = new(N: -45, Vz: 22.5);
    private static readonly Bolted Three = new(
        "M16", "8.8", [new(0, -60), new(0, 0), new(0, 60)], new("S275", 8, 60, 50), 2, Eccentricity: 70);
    private static readonly FilletWeld Beads = new("S235", 5, 190, 2);
    private static readonly Bolted One = new("M20", "8.8", [new(0, 0)], new("S275", 12, 40, 30), 2);

    [Fact]
    public void The_worked_portal_s_bolts_are_reproduced()
    {
        var checks = Check(Three, AtBase, Code.Ntc2008);
        Near(14.554, checks["bolt.shear"].Demand, 1e-4);
        Near(60.288, checks["bolt.shear"].Capacity, 1e-5);
        Assert.Equal(Status.Pass, checks.Worst());
    }

    [Fact]
    public void The_worked_portal_s_weld_is_reproduced()
    {
        var checks = Check(Beads, AtBase, Code.Ntc2008);
        Near(26.48, checks["weld.resultant"].Demand, 1e-4);
        Near(23.684, checks["weld.normal"].Demand, 1e-4);
        Assert.Equal((199.75, 235), (checks["weld.resultant"].Capacity, checks["weld.normal"].Capacity));
    }

    [Fact]
    public void The_bolts_forces_balance_the_member_s()
    {
        var group = new BoltGroup(Three with { Positions = [new(0, 0), new(70, 10), new(20, 90), new(-60, 130)] });
        var shares = group.Share(new(N: 5e4, Vz: 3e4, My: 4e6));
        Near(5e4, shares.Sum(bolt => bolt.X), 1e-12);
        Near(-3e4, shares.Sum(bolt => bolt.Z), 1e-12);
        Near(4e6 + 3e4 * 70, shares.Sum(bolt => (bolt.Position.X - 7.5) * bolt.Z - (bolt.Position.Z - 57.5) * bolt.X), 1e-12);
    }

    [Theory]
    [InlineData("M20", "8.8", 0.6 * 800 * 245)]
    [InlineData("M24", "10.9", 0.5 * 1000 * 353)]
    [InlineData("M12", "4.6", 0.6 * 400 * 84.3)]
    [InlineData("M16", "6.8", 0.5 * 600 * 157)]
    public void A_bolt_s_shear_resistance_follows_its_class(string bolt, string grade, double characteristic) =>
        Near(characteristic / 1.25e3, Check(One with { Bolt = bolt, Class = grade }, new(N: 10))["bolt.shear"].Capacity, 1e-5);

    // A 21 mm hole. Along x: k = 2.3 and α = 40/63. Along z the edges change places: k = 2.5 and α = 30/63.
    [Fact]
    public void Bearing_depends_on_the_direction_of_the_force()
    {
        var (alongX, alongZ) = (2.3 * 40 / 63 * 82.56, 2.5 * 30 / 63 * 82.56);
        Near(120.564, Check(One, new(N: 100))["bolt.bearing"].Capacity, 1e-5);
        Near(alongZ, Check(One, new(Vz: -100))["bolt.bearing"].Capacity, 1e-5);
        Near(double.Hypot(60 / alongX, 80 / alongZ), Check(One, new(N: 60, Vz: 80))["bolt.bearing"].Utilisation, 1e-5);
    }

    // α = 50/63 − 0.25 and k = 1.4·55/21 − 1.7.
    [Fact]
    public void Close_neighbours_lower_the_bearing_resistance()
    {
        var joint = One with { Positions = [new(0, 0), new(50, 0), new(0, 55), new(50, 55)], Plate = new("S275", 12, 70, 70) };
        Near((50 / 63.0 - 0.25) * (1.4 * 55 / 21 - 1.7) * 82.56, Check(joint, new(N: 100))["bolt.bearing"].Capacity, 1e-5);
    }

    [Fact]
    public void A_hole_at_the_very_edge_has_no_bearing_resistance()
    {
        var checks = Check(One with { Plate = new("S275", 12, 40, 12) }, new(N: 1));
        Assert.Equal((Status.Fail, null), (checks["bolt.bearing"].Status, checks["bolt.bearing"].Utilisation));
        Assert.Equal((25.2, Status.Fail), (checks["bolt.edge"].Demand, checks["bolt.edge"].Status));
    }

    [Fact]
    public void A_long_joint_is_reduced_only_along_its_length()
    {
        var joint = One with { Positions = [.. Enumerable.Range(0, 11).Select(i => new BoltPosition(70 * i, 0))] };
        Near(94.08 * (1 - (700 - 300) / 4000.0), Check(joint, new(N: 100))["bolt.shear"].Capacity, 1e-5);
        Near(94.08, Check(joint, new(Vz: 100))["bolt.shear"].Capacity, 1e-5);
    }

    // 48 mm lies between 2.2·d0 and 2.4·d0.
    [Fact]
    public void Spacing_is_held_to_its_least_along_and_across_the_force_and_to_its_greatest()
    {
        var pair = One with { Positions = [new(0, 0), new(48, 0)] };
        Assert.Equal(Status.Pass, Check(pair, new(N: 10))["bolt.spacing"].Status);
        Assert.Equal(Status.Fail, Check(pair, new(Vz: 10))["bolt.spacing"].Status);
        var wide = Check(One with { Positions = [new(0, 0), new(60, 0), new(240, 0), new(300, 0)] }, new(N: 10))["bolt.max-spacing"];
        Assert.Equal((180, 168), (wide.Demand, wide.Capacity));
        Assert.Equal(Status.Fail, Check(One with { Plate = new("S275", 12, 90, 40), Exposed = true }, new(N: 10))["bolt.max-edge"].Status);
    }

    // 0.7·800·245 = 137.2 kN, on two surfaces.
    [Theory]
    [InlineData(Code.Ntc2018, Surface.Blasted, true, LimitState.Uls, 0.5 / 1.25)]
    [InlineData(Code.Ntc2018, Surface.Untreated, false, LimitState.Characteristic, 0.2 / 1.1 / 1.1)]
    [InlineData(Code.Ntc2008, Surface.Blasted, true, LimitState.Uls, 0.45 / 1.1 / 1.25)]
    public void Slip_follows_the_edition_the_surface_and_the_tightening(
        Code code, Surface surface, bool controlled, LimitState state, double share) =>
        Near(
            2 * 137.2 * share, Check(One with { Slip = new(surface, state, controlled) }, new(state, N: 10), code)["bolt.slip"].Capacity,
            1e-5);

    [Fact]
    public void What_the_model_cannot_carry_is_unchecked()
    {
        Assert.Equal(Status.Unchecked, Check(One, new(N: 10, My: 1))["bolt.shear"].Status);
        Assert.Equal(Status.Unchecked, Check(One with { Slip = new(Surface.Blasted, LimitState.Characteristic) }, new(N: 10)).Worst());
        Assert.Equal(Status.Unchecked, Check(One with { Plate = new("S275", 90, 40, 30) }, new(N: 10)).Worst());
        Assert.All<Connection>([Three, Beads], joint => Assert.All(
            [AtBase with { Vy = 1 }, AtBase with { T = 0.1 }, AtBase with { Mz = 0.1 }, new GivenForces(Vy: 0.01)],
            forces => Assert.Equal(Status.Unchecked, Check(joint, forces)["connection.out-of-plane"].Status)));
    }

    [Fact]
    public void Stray_forces_of_a_space_frame_are_neglected_and_a_sure_failure_stays_one()
    {
        Assert.Equal(Status.Pass, Check(Three, AtBase with { Vy = 0.02, T = 0.002, Mz = 0.01 }).Worst());
        Assert.Equal(Status.Fail, Check(One, new(N: 500, My: 5, Mz: 5))["bolt.shear"].Status);
    }

    // L 100×10 with one 21 mm hole: Anet = 1690 mm²; three bolts at 2.5·d0 or less give β = 0.5.
    [Theory]
    [InlineData("IPE300", 0.9 * (5381 - 21 * 7.1))]
    [InlineData("L 100x10", 0.5 * 1690)]
    public void A_tie_is_checked_on_its_net_section(string profile, double area)
    {
        var design = new Design(
            Sections: Map.Of<Section>(("tie", new Profile(profile, "S275"))),
            Structures: Map.Of(("roof", new Structure(Members: Map.Of(("AB", new Member("A", "B", "tie")))))));
        var joint = One with { Positions = [new(0, 0), new(50, 0), new(100, 0)], At = new("roof/AB", MemberEnd.Start) };
        var checks = ConnectionChecks.Run(Given(new(N: 100)) with { Design = design }, joint);
        Near(area * 430 / 1.25e3, checks.Single(check => check.Id == "bolt.net-section").Capacity);
    }

    // IPE200: A = 2848 mm², tw = 5.6. Two 21 mm holes, 60 apart across the force, lose 42 − s²/240, and never less than one hole.
    [Theory]
    [InlineData(0, 42)]
    [InlineData(30, 38.25)]
    [InlineData(60, 27)]
    [InlineData(90, 21)]
    public void Staggered_holes_tear_along_a_zigzag(double stagger, double lost)
    {
        var design = new Design(
            Sections: Map.Of<Section>(("tie", new Profile("IPE200", "S275"))),
            Structures: Map.Of(("roof", new Structure(Members: Map.Of(("AB", new Member("A", "B", "tie")))))));
        var joint = One with { Positions = [new(0, -30), new(stagger, 30)], At = new("roof/AB", MemberEnd.Start) };
        var checks = ConnectionChecks.Run(Given(new(N: 100)) with { Design = design }, joint);
        Near(2848 - lost * 5.6, checks.Single(check => check.Id == "bolt.net-section").ValueOf("Anet"), 5e-4);
    }

    // n⊥ = 100 000/1900 + 5·10⁶/60 167 = 135.73 and τ∥ = 26.32 MPa; S235: 360/(0.8·1.25) = 360 MPa.
    [Fact]
    public void The_three_methods_for_welds_each_have_their_own_limit()
    {
        var forces = new GivenForces(N: 100, Vz: 50, My: -5);
        Near(double.Hypot(135.73, 26.32) / 199.75, Check(Beads, forces)["weld.resultant"].Utilisation);
        var directional = Check(Beads with { Method = WeldMethod.Directional }, forces);
        Near(Math.Sqrt(2 * 135.73 * 135.73 + 3 * 26.32 * 26.32) / 360, directional["weld.resultant"].Utilisation);
        Near(135.73 / Math.Sqrt(2) / 259.2, directional["weld.normal"].Utilisation);
        Assert.DoesNotContain("weld.normal", Check(Beads with { Method = WeldMethod.Directional }, forces, Code.Ntc2008).Keys);
        var simplified = Check(Beads with { Method = WeldMethod.Simplified }, forces)["weld.resultant"];
        Near(5 * double.Hypot(135.73, 26.32), simplified.Demand);
        Near(5 * 360 / Math.Sqrt(3), simplified.Capacity);
    }

    [Theory]
    [InlineData("S275", null, 0.70 * 275)]
    [InlineData("S355", 50.0, 0.70 * 335)]
    [InlineData("S460", null, 0.62 * 460)]
    public void A_weld_s_limit_follows_the_grade_and_the_thickness(string grade, double? thickness, double limit) =>
        Near(limit, Check(Beads with { Material = grade, Thickness = thickness }, AtBase)["weld.resultant"].Capacity, 1e-6);

    [Fact]
    public void A_weld_has_a_least_throat_and_length()
    {
        Assert.Equal(Status.Fail, Check(Beads with { Throat = 2.5 }, AtBase)["weld.throat"].Status);
        Assert.Equal(48, Check(Beads with { Throat = 8, Length = 40 }, AtBase)["weld.length"].Demand);
    }

    [Fact]
    public void Scaling_all_forces_up_never_turns_a_failure_into_anything_else()
    {
        var random = new Random(2018);
        double Force(double size) => random.Next(3) == 0 ? 0 : size * (2 * random.NextDouble() - 1);
        Connection[] joints =
            [One, Three, Three with { Slip = new(Surface.Brushed) }, Beads, Beads with { Method = WeldMethod.Directional }];
        for (var i = 0; i < 300; i++)
        {
            var (n, v, m, outside) = (Force(150), Force(150), Force(8), Force(1));
            var statuses = Enumerable.Range(1, 8)
                .Select(k => Check(joints[i % 5], new(N: k * n / 2, Vz: k * v / 2, My: k * m / 2, Vy: k * outside / 2)).Worst()).ToList();
            Assert.Equal(statuses.Order(), statuses);
        }
    }

    // Three times the portal's forces put 43.66 kN on a plane: 43 660/384 = 113.7 mm², which an M14 has.
    [Fact]
    public void Sizing_gives_the_smallest_bolt_and_throat()
    {
        var bolts = ConnectionSizing.Needs(Given(new(N: -135, Vz: 67.5)), Three);
        Near(113.7, bolts.Required[0].Value);
        Assert.Equal(Three with { Bolt = "M14" }, bolts.Candidates.First());
        var weld = ConnectionSizing.Needs(Given(new(N: -450, Vz: 225)), Beads);
        Near(5 * 264.8 / 199.75, weld.Required[0].Value);
        Assert.Equal(Beads with { Throat = 7 }, weld.Candidates.First(joint => Check(joint, new(N: -450, Vz: 225)).Worst() == Status.Pass));
    }

    [Fact]
    public void Where_no_bolt_fits_the_pattern_sizing_redraws_it()
    {
        var forces = new GivenForces(N: -400, Vz: 200);
        var proposal = (Bolted)ConnectionSizing.Needs(Given(forces), Three).Candidates.First();
        Assert.Equal(Status.Pass, Check(proposal, forces).Worst());
        Assert.True(proposal.Plate.T > 8 && proposal.Positions[2].Z > 60);
    }

    private static Dictionary<string, CheckResult> Check(Connection connection, GivenForces forces, Code code = Code.Ntc2018) =>
        ConnectionChecks.Run(Given(forces, code: code), connection).ToDictionary(check => check.Id);
}
