using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>Expected figures are from NTC 2018 table 4.1.II, the Circolare's table C4.1.IV and EN 1992-1-1, 8.2.</summary>
public class CoverAndGapTests
{
    private static readonly GivenForces Bent = new(My: 60);

    [Theory]
    [InlineData(Exposure.XC1, "C25/30", 20, 35)]
    [InlineData(Exposure.XC3, "C35/45", 20, 30)]
    [InlineData(Exposure.X0, "C20/25", 20, 40)]
    [InlineData(Exposure.XC4, "C32/40", 30, 45)]
    [InlineData(Exposure.XS3, "C35/45", 40, 55)]
    [InlineData(Exposure.XD3, "C45/55", 40, 50)]
    public void Cover_fails_under_the_table_and_is_a_warning_short_of_its_additions(
        Exposure exposure, string grade, double least, double nominal)
    {
        Rectangle With(double cover) =>
            Rect(300, 500, cover + 8 + 8, "2φ14", "3φ16", new(8, 150)) with { Material = grade, Exposure = exposure };
        var check = With(least - 1).Under(Bent)["rc.detailing.cover"];
        Assert.Equal((Status.Fail, least, least - 1, nominal), (check.Status, check.Demand, check.Capacity, check.ValueOf("nominal")));
        Assert.Equal(Status.Pass, With(least).Under(Bent)["rc.detailing.cover"].Status);
        Assert.Contains($"asks {nominal} mm", Assert.Single(Warnings(With(nominal - 1))), StringComparison.Ordinal);
        Assert.Empty(Warnings(With(nominal)));
        Assert.Empty(Warnings(With(least - 1)));
    }

    [Fact]
    public void Cover_is_measured_on_every_shape_and_in_every_zone()
    {
        static double? Cover(SolidSection section) => section.Under(Bent)["rc.detailing.cover"].Capacity;
        var tied = new Reinforcement(Stirrups: new(10, 150));
        Near(50 - 10 - 10, Cover(new Circle(C25, 400, tied with { Axis = 50, Ring = Row("8φ20") })));
        Near(25 - 7, Cover(new Tee(C25, 900, 500, 300, 150, tied with { Axis = 50, Bottom = Row("3φ16"), Bars = [new(400, 225, 14)] })));
        var box = new Polygon(C25, Loop(0, 0, 600, 0, 600, 600, 0, 600), [Loop(100, 100, 500, 100, 500, 500, 100, 500)]);
        Near(30 - 8 - 10, Cover(box with { Reinforcement = tied with { Bars = [new(0, -230, 16)] } }));
        var beam = Rect(300, 500, 60, "2φ16", "3φ16", new(8, 150)) with { Exposure = Exposure.XS3 };
        var zoned = Spanning(Of2018, 5, new Loaded(5, 10)).Zoned((new(0, 1), Rect(300, 500, 45, "2φ16", "3φ16", new(8, 100))));
        Assert.Equal((40, 29), (zoned.Checks(beam)["rc.detailing.cover"].Demand, zoned.Checks(beam)["rc.detailing.cover"].Capacity));
    }

    [Theory]
    [InlineData("11φ20", 20, 1)]
    [InlineData("6φ16", 20, 26)]
    [InlineData("5φ28", 28, 24.5)]
    public void Bars_stand_a_diameter_and_20_mm_apart(string row, double least, double gap)
    {
        var check = Rect(300, 500, 45, "2φ14", row, new(8, 150)).Under(Bent)["rc.detailing.bar-gap"];
        Assert.Equal((least, gap, gap < least ? Status.Fail : Status.Pass), (check.Demand, check.Capacity, check.Status));
    }

    [Theory]
    [InlineData("C12/15", Status.Fail)]
    [InlineData("C16/20", Status.Pass)]
    public void Reinforced_concrete_is_at_least_C16(string grade, Status status)
    {
        var beam = Rect(300, 500, 60, "2φ14", "3φ16", new(8, 150)) with { Material = grade };
        Assert.Equal(status, beam.Under(Bent)["rc.detailing.concrete-class"].Status);
        Assert.Equal(status == Status.Pass, ConcreteSizing.Needs(Given(Of2018, Bent), beam, null).Candidates.Any());
    }

    [Fact]
    public void Concrete_above_C70_is_a_warning() => Assert.Contains(
        "authorisation", Assert.Single(Warnings(Rect(300, 500, 60, "2φ14", "3φ16") with { Material = "C80/95" })),
            StringComparison.Ordinal);

    [Theory]
    [InlineData(Exposure.XC1, 30, Role.Beam)]
    [InlineData(Exposure.XS3, 30, Role.Beam)]
    [InlineData(Exposure.XC4, 45, Role.Column)]
    [InlineData(Exposure.XC1, 80, Role.Column)]
    public void A_proposal_has_its_nominal_cover_and_never_moves_the_bars_outward(Exposure exposure, double axis, Role role)
    {
        var subject = Given(Of2018, new GivenForces(N: -100, Vz: 120, My: 160)) with { Role = role };
        var section = Rect(350, 550, axis, "2φ14", "2φ14") with { Exposure = exposure };
        var proposal = (SolidSection)ConcreteSizing.Needs(subject, section, null).Candidates.First();
        Assert.All(subject.Checks(proposal).Values, check => Assert.Equal(Status.Pass, check.Status));
        Assert.Empty(Warnings(proposal));
        Assert.InRange(proposal.Reinforcement!.Axis!.Value, axis, Math.Max(axis, 85));
    }

    [Fact]
    public void A_rib_with_no_room_for_the_nominal_cover_gets_the_least()
    {
        var subject = Given(Of2018, new GivenForces(My: 8));
        var proposal = (SolidSection)ConcreteSizing.Needs(subject, Rect(120, 300, 36, null, "2φ12"), null).Candidates.First();
        Assert.Equal(Status.Pass, subject.Checks(proposal)["rc.detailing.cover"].Status);
        Assert.Single(Warnings(proposal));
    }

    private static List<string> Warnings(SolidSection section) =>
        [.. ConcreteWarnings.Of(new(Sections: [new("s", section)], SectionChecks: [new("c", new("s"))]))
            .Select(warning => warning.Message.En)];
}
