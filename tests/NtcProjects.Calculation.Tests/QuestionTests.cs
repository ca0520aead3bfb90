using NtcProjects.Calculation.Questions;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sections;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>On the portal σ = N/5840 + M/525957 at A, with N = 15 + |bracket| and M = 2·|qx| + |bracket|, against 261.9 MPa.</summary>
public class QuestionTests
{
    private const string Loads = "/structures/frame/loadCases/design/loads";

    private static double Utilisation(double kN, double kNm) => (kN * 1e3 / 5840 + kNm * 1e6 / 525_957.33) / (275 / 1.05);

    [Fact]
    public void Blame_ranks_the_changes_by_their_effect()
    {
        var blame =
            Blame.Causes(Portal, Portal.WithPortalLoads("{'bracket': {'fz': -33}, 'side': {'qx': -60}}") with { Name = "New" }, "frame/BA");
        Assert.Equal([$"{Loads}/side/qx", $"{Loads}/bracket/fz", "/name"], blame.Ranked.Select(cause => cause.Path));
        Assert.Equal(
            [Utilisation(0, 60), Utilisation(3, 3), 0], blame.Ranked.Select(cause => cause.Effect), (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.False(blame.Together);
    }

    [Fact]
    public void Blame_says_when_causes_only_act_together() =>
        Assert.True(Blame.Causes(Portal, Portal.WithPortalLoads("{'bracket': {'fz': -55}, 'side': {'qx': -43}}"), "frame/BA").Together);

    [Fact]
    public void A_new_section_is_blamed_where_it_is_put_to_use()
    {
        var lighter = Portal.With("""
            {'sections': {'thin': {'shape': 'profile', 'name': 'IPE200', 'material': 'S235'}}, 'structures': {'frame': {'members': {'BA': {'section': 'thin'}}}}}
            """);
        Assert.Equal("/structures/frame/members/BA/section", Blame.Causes(Portal, lighter, "frame/BA").Ranked[0].Path);
    }

    [Fact]
    public void A_large_revision_is_narrowed_to_its_one_harmful_change()
    {
        var many = Portal.WithPortalLoads("{" + Each(1, 300, i => $"'p{i}': {{'node': 'D', 'fz': {(i == 217 ? -700 : -0.01)}}}") + "}");
        var blame = Blame.Causes(Portal, many, "frame/BA");
        Assert.Equal(($"{Loads}/p217", true), (blame.Ranked[0].Path, blame.Ranked[0].FailsAlone));
        Assert.Equal(300, blame.Ranked.Sum(cause => cause.Changes));
        Assert.InRange(blame.Ranked.Count, 2, Blame.MostTried);
    }

    [Fact]
    public void An_element_that_fails_from_its_first_revision_is_blamed_on_its_making()
    {
        var blame = Blame.Causes(Model.Design.Empty, Portal.WithPortalLoads("{'side': {'qx': -60}}"), "frame/BA");
        Assert.Equal("/structures/frame", blame.Ranked[0].Path);
        Assert.Equal(Utilisation(45, 150), blame.Ranked[0].Effect, 1e-4);
    }

    [Fact]
    public void Headroom_of_a_determinate_frame_is_the_inverse_of_each_utilisation()
    {
        var headroom = Headroom.Of(Portal, "frame", "design");
        Assert.Equal(["frame/BA", "frame/AD", "frame/EA", "frame/CD"], headroom.Order.Select(giving => giving.Element));
        Assert.Equal(Math.Floor(1000 / Utilisation(45, 90)) / 1000, headroom.Factor);
    }

    [Fact]
    public void There_is_no_headroom_while_something_fails()
    {
        var headroom = Headroom.Of(Portal.WithPortalLoads("{'side': {'qx': -60}}"), "frame", "design");
        Assert.Null(headroom.Factor);
        Assert.Equal(["frame/BA"], headroom.Failing);
    }

    [Fact]
    public void Sizing_gives_one_member_the_lightest_profile_that_passes_and_leaves_the_others()
    {
        // 1.3·38·5²/8 = 154 kNm over the support needs Wpl = 589 cm³; the IPE270 has 484 and the IPE300 628, less what shear takes.
        var design = Beam(2, 5, Case("g", "G1", -38, "S1, S2")).With("{'sections': {'ipe': {'name': 'IPE400'}}}");
        var proposal = Sizer.Size(design, "beam/S1").Proposal!;
        Assert.Equal("IPE300", ((Profile)proposal.Design.Sections[proposal.Design.SectionOf("beam/S1")!]).Name);
        Assert.Equal(design.Sections["ipe"], proposal.Design.Sections[proposal.Design.SectionOf("beam/S2")!]);
        Assert.Equal(Status.Pass, Calculator.Check(Read(DesignJson.Write(proposal.Design).ToJsonString())).Elements["beam/S1"].Status);
    }

    [Fact]
    public void A_mechanism_cannot_be_sized() =>
        Assert.Contains(
            "mechanism", Sizer.Size(Portal.With("{'structures': {'frame': {'supports': {'E': null}}}}"), "frame/BA").Reason!.En);
}
