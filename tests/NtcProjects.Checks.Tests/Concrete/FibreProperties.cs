using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Checks.Tests.Concrete;

public class FibreProperties
{
    [Fact]
    public void The_resistance_agrees_with_a_plain_fibre_integration_within_two_thousandths()
    {
        var random = new Random(1);
        for (var i = 0; i < 80; i++)
        {
            var (design, section) = (random.NextDesign(), random.NextSection());
            var (least, most) = RcSection.Of(design, section).Domain.Centred;
            var compression = i % 4 == 0 ? random.Between(0.9 * least, 0) : random.Between(0, 0.97 * most);
            var (my, mz) = new Fibres(section, design.Settings.ConcreteLaw).Failure(compression, random.Between(0, Math.Tau));
            var bending = section.Under(new(N: -compression / 1e3, My: my / 1e6, Mz: mz / 1e6), design)["rc.bending"];
            Assert.True(Math.Abs(bending.Utilisation!.Value - 1) < 0.002, $"{bending.Utilisation} for {design.Settings} {section}");
        }
    }

    [Fact]
    public void Off_centre_the_domain_still_holds_what_lies_between_the_fibres_points_and_nothing_beyond()
    {
        var random = new Random(2);
        for (var i = 0; i < 25; i++)
        {
            var (design, section) = (random.NextDesign(), random.NextSection());
            var domain = RcSection.Of(design, section).Domain;
            var compression = i % 2 == 0 ? -0.9 * domain.Pull : 0.96 * domain.Squash;
            var (fibres, angle) = (new Fibres(section, design.Settings.ConcreteLaw), random.Between(0, Math.Tau));
            var (one, other) = (fibres.Failure(compression, angle), fibres.Failure(compression, angle + Math.PI));
            Status At(double share) => section.Under(
                new(N: -compression / 1e3, My: double.Lerp(one.My, other.My, share) / 1e6, Mz: double.Lerp(one.Mz, other.Mz, share) / 1e6),
                design)["rc.bending"].Status;
            Assert.Equal((Status.Fail, Status.Pass, Status.Fail), (At(-0.05), At(0.5), At(1.05)));
        }
    }
}
