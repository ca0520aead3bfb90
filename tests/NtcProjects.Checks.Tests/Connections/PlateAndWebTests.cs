using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Connections;

/// <summary>By hand, from NTC 2018 §4.2.4.1.2 and §4.2.8.1.1 and EN 1993-1-8 §3.10.2. S275: 275 and 430 MPa.</summary>
public class PlateAndWebTests
{
    private const double Yield = 275 / 1.05, Fracture = 430 / 1.25, Root3 = 1.7320508;

    private static readonly Profile Ipe200 = new("IPE200", "S275");
    private static readonly Bolted Fin = new("M20", "8.8", [new(0, -30), new(0, 30)], new("S275", 12, 40, 40));

    [Fact]
    public void A_strap_breaks_through_its_holes_though_its_bolts_hold()
    {
        var strap = new Bolted("M20", "8.8", [new(0, 0), new(70, 0), new(140, 0), new(210, 0)], new("S275", 8, 50, 40));
        var checks = Check(strap, new(N: 330));
        Near(0.9 * (80 - 21) * 8 * Fracture / 1e3, checks["plate.net-section"].Capacity);
        Near(80 * 8 * Yield / 1e3, checks["plate.gross-section"].Capacity);
        Assert.Equal((Status.Pass, Status.Fail), (checks["bolt.shear"].Status, checks["plate.net-section"].Status));
        Assert.DoesNotContain("plate.net-section", Check(strap, new(N: -330)).Keys);
    }

    [Theory]
    [InlineData(200, 43, 2)]
    [InlineData(28, 35, 2)]
    public void The_weakest_block_tears_out(double edge, double tension, int lines)
    {
        BoltPosition[] bolts = [new(0, -32), new(0, 32), new(80, -32), new(80, 32), new(160, -32), new(160, 32)];
        var capacity = Check(
            new Bolted("M20", "8.8", [.. bolts], new("S275", 8, 63, edge), 2), new(N: 750))["plate.block-tearing"].Capacity;
        var oneEdge = (edge + 64 - 31.5) * Fracture + 170.5 * Yield / Root3;
        Near(8 * Math.Min(tension * Fracture + lines * 170.5 * Yield / Root3, oneEdge) / 1e3, capacity);
    }

    [Fact]
    public void A_fin_plate_takes_its_shear_with_the_moment_of_its_eccentricity()
    {
        var checks = Check(Fin with { Eccentricity = 50 }, new(Vz: 100));
        Near(double.Hypot(5e6 / (12 * 140 * 140 / 4 * Yield), 1e5 / (140 * 12 * Yield / Root3)), checks["plate.gross-section"].Utilisation);
        Near(
            double.Hypot(5e6 / (0.9 * 12 * (4900 - 2 * 21 * 30) * Fracture), 1e5 / (98 * 12 * Fracture / Root3)),
            checks["plate.net-section"].Utilisation);
        Near(12 * (0.5 * 29.5 * Fracture + 68.5 * Yield / Root3) / 1e3, checks["plate.block-tearing"].Capacity);
    }

    [Fact]
    public void A_plate_at_its_plastic_limit_is_fully_used()
    {
        var (squash, moment) = (140 * 12 * Yield / 1e3, 12 * 4900 * Yield / 1e6);
        Near(1, Check(Fin, new(N: -0.6 * squash, My: 0.64 * moment))["plate.gross-section"].Utilisation);
    }

    [Fact]
    public void The_bolts_bear_on_the_members_own_web()
    {
        var checks = Check(Fin, new(Vz: 174), Ipe200);
        Near(2.5 * (60.0 / 63 - 0.25) * 20 * 5.6 * Fracture / 1e3, checks["web.bearing"].Capacity);
        Near((1400 - 42 * 5.6) * Fracture / Root3 / 1e3, checks["web.section"].Capacity);
        Assert.Equal((Status.Pass, Status.Fail), (checks["bolt.bearing"].Status, checks["web.bearing"].Status));
    }

    [Fact]
    public void A_block_tears_out_of_a_web_between_its_lines_of_bolts() => Near(
        5.6 * (39 * Fracture + 2 * 29.5 * Yield / Root3) / 1e3, Check(Fin, new(N: 100), Ipe200)["web.block-tearing"].Capacity);

    [Fact]
    public void A_connection_that_does_not_fit_on_its_member_fails()
    {
        var tall = Fin with { Bolt = "M16", Positions = [new(0, -150), new(0, -50), new(0, 50), new(0, 150)] };
        var fit = Check(tall, new(Vz: 10), Ipe200)["connection.fit"];
        Assert.Equal((Status.Fail, 332, 159), (fit.Status, fit.Demand, fit.Capacity));
        Assert.Equal(Status.Fail, Check(new FilletWeld("S275", 5, 250, 2), new(Vz: 10), Ipe200)["connection.fit"].Status);
        Assert.Equal(
            Status.Fail, Check(Fin with { Positions = [new(0, 0)] }, new(N: 10), new Angle("S275", 40, 40, 4))["connection.fit"].Status);
    }

    [Fact]
    public void Heavy_beads_do_not_strengthen_the_web_behind_them()
    {
        var checks = Check(new FilletWeld("S275", 10, 150, 2), new(N: 300), Ipe200);
        Near(150 * 5.6 * Yield / 1e3, checks["web.section"].Capacity);
        Assert.Equal((Status.Pass, Status.Fail), (checks["weld.resultant"].Status, checks["web.section"].Status));
    }

    [Fact]
    public void A_connection_on_a_member_that_is_no_steel_shape_is_unchecked() =>
        Assert.Equal(Status.Unchecked, Check(Fin, new(Vz: 10), new Rectangle("C25/30", 300, 500))["web.section"].Status);

    [Fact]
    public void An_accidental_combination_takes_a_unit_factor() =>
        Near(0.6 * 800 * 245 / 1e3, Check(Fin, new(LimitState.Accidental, Vz: 10))["bolt.shear"].Capacity);

    private static Dictionary<string, CheckResult> Check(Connection connection, GivenForces forces, Section? member = null)
    {
        var design = member is null ? Design.Empty
            : new(Sections: [new("s", member)], Structures: [new("f", new(Members: [new("AB", new("A", "B", "s"))]))]);
        var subject = new Subject(design, [new GivenDiagram("ULS", forces)]) { Explain = true };
        var checks = ConnectionChecks.Run(subject, connection with { At = member is null ? null : new("f/AB", MemberEnd.Start) }).ToList();
        foreach (var step in checks.SelectMany(check => check.Working?.Steps ?? []).Where(step => step.Formula is not null))
            Near(step.Result!.Evaluate(), step.Formula!.Evaluate(), 1e-6);
        return checks.ToDictionary(check => check.Id);
    }
}
