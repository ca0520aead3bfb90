using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Steel;

public class SteelSizingTests
{
    [Fact]
    public void The_Italian_worked_portal_needs_its_modulus_and_flange_width()
    {
        var subject = Given(new(N: -45, Vz: 22.5, My: 90), code: Code.Ntc2008);
        var required = SteelSizing.Needs(subject, Portal).Required.ToDictionary(value => value.Key, value => value.Value);
        Near(343_636, required["W"], 1e-5);
        Near(120.913, required["b"], 1e-5);
        Assert.Equal(Portal with { B = 130 }, FirstToPass(subject, Portal));
    }

    // (343 636 − 8·230²/4)/(10·240).
    [Fact]
    public void The_plastic_method_needs_narrower_flanges() =>
        Near(
            99.098,
            SteelSizing.Needs(Given(new(My: 90)), Portal with { Method = Method.Plastic }).Required.Single(value => value.Key == "b")
                .Value);

    // 150 kNm needs Wpl = 573 cm³: an IPE270 has 484 and an IPE300 628; an HEB180 has 481 and an HEB200 643.
    [Theory]
    [InlineData("IPE 600", "IPE300")]
    [InlineData("HE 100 B", "HEB200")]
    public void The_lightest_of_the_family_is_the_first_to_pass(string present, string expected) =>
        Assert.Equal(new Profile(expected, "S275"), FirstToPass(Given(new(My: 150)), new Profile(present, "S275")));

    [Fact]
    public void Every_shape_has_a_family_of_valid_sections_in_order_of_weight() => Assert.All(
        (SteelSection[])
        [
            new Profile("HFSHS 40x4", "S275"), new Profile("L 40x4", "S275"), new Chs("S275", 60, 4), new Rhs("S275", 50, 100, 4),
            new Channel("S275", 80, 45, 6, 8), new Angle("S275", 60, 40, 5), new RolledI("S275", 100, 100, 6, 10, 12),
        ],
        section =>
        {
            var subject = Given(new(N: -300, My: 5), new(3, 3, 3));
            var candidates = SteelSizing.Needs(subject, section).Candidates.Cast<SteelSection>().ToList();
            var areas = candidates.ConvertAll(candidate => SteelGeometry.Gross(candidate).A);
            Assert.Equal(areas.Order(), areas);
            Assert.Empty(candidates.SelectMany(candidate => SteelValidation.Problems(Design.Empty, "", candidate)));
            Assert.IsType(section.Dimensions().GetType(), FirstToPass(subject, section).Dimensions());
        });

    [Fact]
    public void A_girder_whose_web_is_too_weak_gets_a_thicker_one() =>
        Assert.Equal(12, ((WeldedI)FirstToPass(Given(new(Vz: 360, My: 20)), Portal)).Tw);

    private static SteelSection FirstToPass(Subject subject, SteelSection section) =>
        SteelSizing.Needs(subject, section).Candidates.Cast<SteelSection>().First(
            candidate => subject.Check(candidate).Worst() == Status.Pass);
}
