using NtcProjects.Calculation.Comparing;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>On the portal the moment at A is 2·|qx| + |bracket| kNm, against W·fyd = 137.75 kNm.</summary>
public class ComparisonTests
{
    private static readonly Design Heavier = Portal.WithPortalLoads("{'side': {'qx': -60}}");

    private static Comparison Compare(Design a, Design b) => Comparison.Of(a, Calculator.Check(a), b, Calculator.Check(b));

    [Fact]
    public void A_load_change_reads_as_an_engineer_would_say_it()
    {
        var comparison = Compare(Portal, Heavier);
        Assert.Equal("load \"side\" on AD: qx −30 → −60 kN/m", Assert.Single(comparison.Changes).Text.En);
        var failing = Assert.Single(comparison[ShiftKind.NewlyFailing]).Text;
        Assert.StartsWith("frame/BA now fails in bending: 0.65 → 1.09", failing.En);
        Assert.StartsWith("frame/BA ora non verifica a flessione: 0,65 → 1,09", failing.It);
        Assert.Contains("frame/AD", comparison[ShiftKind.Moved].Select(shift => shift.Element));
    }

    [Fact]
    public void A_failure_is_fixed_only_by_a_pass()
    {
        Assert.Equal("frame/BA", Assert.Single(Compare(Heavier, Portal)[ShiftKind.Fixed]).Element);
        Assert.Equal(
            "frame/BA",
            Assert.Single(Compare(Heavier, Heavier with { Name = "Same" }).Shifts, shift => shift.Kind == ShiftKind.StillFailing).Element);
        Assert.All(
            Compare(Heavier, Heavier.With("{'structures': {'frame': {'supports': {'E': null}}}}")).Shifts,
            s => Assert.Equal(ShiftKind.NewlyUnchecked, s.Kind));
        Assert.Contains(
            "frame/BA, which failed, was removed",
            Compare(Heavier, Heavier with { Structures = [] }).Shifts.Select(shift => shift.Text.En));
    }

    [Theory]
    [InlineData("{'sections': {'I250': {'tf': 12.5}}}", "section \"I250\": tf 10 → 12.5 mm", "sezione \"I250\": tf 10 → 12,5 mm")]
    [InlineData(
        "{'structures': {'frame': {'supports': {'B': 'fixed'}}}}",
        "support at B: pinned → fixed",
        "vincolo in B: cerniera → incastro")]
    [InlineData(
        "{'structures': {'frame': {'nodes': {'B': [4, 0, -0.5]}}}}",
        "node B: [4, 0, 0] → [4, 0, −0.5] m",
        "nodo B: [4; 0; 0] → [4; 0; −0,5] m")]
    [InlineData(
        "{'structures': {'frame': {'loadCases': {'design': {'loads': {'roof': {'fx': 5}}}}}}}",
        "load \"roof\" on CD: fx 0 → 5 kN",
        "carico \"roof\" su CD: fx 0 → 5 kN")]
    [InlineData(
        "{'structures': {'frame': {'loadCases': {'design': {'loads': {'roof': null}}}}}}",
        "load \"roof\" on CD removed (was member CD, at 2 m, fz −30 kN)",
        "eliminazione di carico \"roof\" su CD (era asta CD, posizione 2 m, fz −30 kN)")]
    [InlineData(
        "{'structures': {'frame': {'loadCases': {'w': {'category': 'wind', 'loads': {'gust': {'member': ['BA', 'AD'], 'qx': 1.5}}}}}}}",
        "load case \"w\" added: category wind, load \"gust\" on BA, AD: qx 1.5 kN/m",
        "aggiunta di caso di carico \"w\": categoria vento, carico \"gust\" su BA, AD: qx 1,5 kN/m")]
    public void Changes_are_said_with_their_units(string patch, string en, string it) =>
        Assert.Equal(new(en, it), Assert.Single(ChangeWords.Between(Portal, Portal.With(patch))).Text);

    [Fact]
    public void After_a_load_change_only_the_members_that_feel_it_need_another_look()
    {
        var standing = Standing.Of(Portal, Calculator.Check(Portal), Heavier, Calculator.Check(Heavier));
        Assert.Equal(["frame/CD"], standing.AsApproved);
        Assert.Equal(
            [("frame/AD", LookReason.Inputs), ("frame/BA", LookReason.Forces), ("frame/EA", LookReason.Forces)],
            standing.Look.Select(look => (look.Element, look.Reason)).Order());
        Assert.Contains("My 90 → 150 kNm", standing.Look[0].Why.Select(why => why.En));
    }

    [Fact]
    public void A_member_that_takes_another_section_says_just_that()
    {
        var later = Portal.With("{'sections': {'big': {'shape': 'profile', 'name': 'HEB300', 'material': 'S275'}}}")
            .With("{'structures': {'frame': {'members': {'BA': {'section': 'big'}}}}}");
        var looks = Standing.Of(Portal, Calculator.Check(Portal), later, Calculator.Check(later)).Look;
        var look = Assert.Single(looks, one => one.Reason == LookReason.Inputs);
        Assert.Equal("member BA: section I250 → big", Assert.Single(look.Why).En);
    }

    [Fact]
    public void Changes_to_different_values_merge_even_within_one_thing()
    {
        var merge = Merge.Of(
            Portal,
            Portal.WithPortalLoads("{'roof': {'at': 1}, 'side': {'qx': -60}}"),
            Portal.WithPortalLoads("{'roof': {'fz': -9}, 'side': {'qx': -60}}"));
        Assert.True(merge.IsClean);
        Assert.Equal(Heavier.WithPortalLoads("{'roof': {'at': 1, 'fz': -9}}"), merge.Design);
    }

    [Fact]
    public void Editing_what_a_colleague_removed_is_a_conflict_that_can_go_either_way()
    {
        var (mine, theirs) = (Heavier, Portal.WithPortalLoads("{'side': null}"));
        var merge = Merge.Of(Portal, mine, theirs);
        Assert.Equal("/structures/frame/loadCases/design/loads/side", Assert.Single(merge.Conflicts).Path);
        Assert.Equal((theirs, mine), (merge.Design, merge.KeepingMine));
    }

    [Fact]
    public void Changes_that_do_not_touch_but_do_not_fit_are_not_clean()
    {
        var mine = Portal.WithPortalLoads("{'tip': {'member': 'EA', 'at': 1.9, 'fz': -1}}");
        var merge = Merge.Of(Portal, mine, Portal.With("{'structures': {'frame': {'nodes': {'E': [2.5, 0, 4]}}}}"));
        Assert.Empty(merge.Conflicts);
        Assert.Contains("tip", Assert.Single(merge.Problems).Path);
    }
}
