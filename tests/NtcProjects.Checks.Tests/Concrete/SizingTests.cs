using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

public class SizingTests
{
    private static readonly Rectangle Bare = new(C25, 300, 500);

    [Fact]
    public void Every_proposal_can_be_built_and_passes_its_checks()
    {
        var (random, proposed) = (new Random(8), 0);
        for (var i = 0; i < 50; i++)
        {
            var (design, section) = (random.NextDesign(), random.NextSection());
            if (i % 4 == 0)
                design =
                    design with { Settings = design.Settings with { DuctilityClass = random.One(DuctilityClass.A, DuctilityClass.B) } };
            var forces = ResistanceProperties.NextForces(random, section, LimitState.Uls);
            var subject = Given(design, forces, new(LimitState.QuasiPermanent, forces.N / 2, My: forces.My / 2)) with
            {
                Role = random.One(Role.Beam, Role.Column),
                Critical = true,
            };
            if (ConcreteSizing.Needs(subject, section, null).Candidates.FirstOrDefault() is not SolidSection proposal) continue;
            proposed++;
            Assert.Empty(SolidValidation.Problems(design, "/sections/s", proposal));
            Assert.Equal(section with { Reinforcement = null }, proposal with { Reinforcement = null });
            Assert.All(subject.Checks(proposal).Values.Where(check => check.Id != "rc.seismic.capacity-design"),
                check => Assert.Equal(Status.Pass, check.Status));
        }
        Assert.InRange(proposed, 30, 50);
    }

    [Fact]
    public void A_continuous_beam_gets_the_steel_of_each_sign()
    {
        var needs = ConcreteSizing.Needs(Spanning(Of2018, 6, new Loaded(6, 40, (-120, -120))), Bare, null);
        // With the parabola-rectangle's 17/21 and 99/238: M = T·(d − β2·T/(β1·b·fcd)).
        static double Steel(double moment, double k = 99.0 / 238 / (17.0 / 21 * 300 * Fcd)) =>
            (455 - Math.Sqrt(455 * 455 - 4 * k * moment)) / (2 * k) / Fyd;
        Near(Steel(120e6), Required(needs, "asTop"));
        Near(Steel(60e6), Required(needs, "asBottom"));
    }

    [Fact]
    public void A_tie_shares_its_force_between_the_faces_by_the_lever_rule()
    {
        var needs = ConcreteSizing.Needs(Given(Of2018, new GivenForces(N: 400, My: 20.5)), Bare, null);
        Near(250e3 / Fyd, Required(needs, "asTension"));
        Near(150e3 / Fyd, Required(needs, "asTop"));
    }

    [Fact]
    public void A_column_gets_symmetrical_steel()
    {
        // With the block at x = 200 both layers yield: N = 0.8·x·b·fcd, and the bars add a pure couple.
        var (n, design) = (0.8 * 200 * 300 * Fcd, new Design(Settings: new(ConcreteLaw.StressBlock)));
        var subject = Given(design,
            new GivenForces(N: -n / 1e3, My: (n * (250 - 80) + 800 * Fyd * 410) / 1e6)) with
        { Role = Role.Column };
        var needs = ConcreteSizing.Needs(subject, Bare, null);
        // The least eccentricity about the other axis asks a little more.
        Assert.InRange(Required(needs, "asTension"), 800, 840);
        var steel = ((Rectangle)needs.Candidates.First()).Reinforcement!;
        Assert.Equal(steel.Top, steel.Bottom);
    }

    [Fact]
    public void A_proposal_has_the_ductility_that_was_asked()
    {
        var subject = Given(Of2018, new GivenForces(My: 150));
        var proposal = (SolidSection)ConcreteSizing.Needs(subject, Bare, 10).Candidates.First();
        Assert.True(subject.Checks(proposal)["rc.bending"].ValueOf("ductility") >= 10);
        Assert.Empty(ConcreteSizing.Needs(subject, Bare, 80).Candidates);
    }

    [Theory]
    [InlineData(0, 2000, "bending")]
    [InlineData(900, 10, "shear along z")]
    public void A_section_that_is_too_small_is_told_so(double shear, double moment, string check)
    {
        var needs = ConcreteSizing.Needs(Given(Of2018, new GivenForces(Vz: shear, My: moment)), Bare, null);
        Assert.Empty(needs.Candidates);
        Assert.Matches($"too small.*{check}", needs.Otherwise.En);
    }

    private static double Required(Needs<Section> needs, string key) => needs.Required.Single(value => value.Key == key).Value;
}
