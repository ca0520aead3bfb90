using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Storeys;
using NtcProjects.Checks.Tests.Concrete;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Tests;

/// <summary>Each thing that the code demands ends as checked, as unchecked with its reason, or as an exclusion that is named.</summary>
public class RequirementTests
{
    private static readonly Bolted Bolts = new("M16", "8.8", [new(0, -30), new(0, 30)], new("S275", 8, 40, 40));
    private static readonly FilletWeld Beads = new("S275", 5, 120, 2);
    private static readonly Rectangle Beam = Specimens.Rect(300, 500, 55, "2φ16", "3φ16", new(8, 150));

    private static readonly SteelSection[] Shapes =
    [
        new Profile("IPE300", "S275"), new WeldedI("S355", 900, 250, 6, 12, 5), new Channel("S275", 200, 80, 6, 11, 13),
        new Angle("S275", 100, 75, 8), new Chs("S355", 168.3, 5), new Rhs("S355", 200, 100, 6),
    ];

    private static readonly Requirement[] All =
    [
        .. ConcreteRequirements.Of(Beam), .. SteelRequirements.Of(SteelShape.Of(Design.Empty, Shapes[0])!),
        .. SteelRequirements.Of(Bolts), .. SteelRequirements.Of(Beads),
    ];

    [Fact]
    public void Every_requirement_ends_in_checks_that_exist_or_in_an_exclusion()
    {
        Assert.All(All, requirement => Assert.NotEqual(requirement.Checks.Length > 0, requirement.Exclusion is not null));
        Assert.Empty(Listed().Except(CheckKind.All.Select(kind => kind.Id)));
        var named = All.Select(one => one.Exclusion?.Id).OfType<string>().Union(StoreyChecks.NotCovered);
        Assert.Equal(Exclusion.All.Select(one => one.Id).Order(), named.Order());
    }

    [Fact]
    public void Every_check_of_a_member_or_a_connection_is_listed_among_its_requirements()
    {
        string[] families = ["rc", "steel", "bolt", "plate", "web", "weld", "connection"];
        Assert.Empty(CheckKind.All.Select(kind => kind.Id).Where(id => families.Contains(id.Split('.')[0])).Except(Listed()));
    }

    [Fact]
    public void No_requirement_goes_unanswered_on_random_elements()
    {
        var random = new Random(21);
        for (var i = 0; i < 120; i++)
        {
            var subject = NextSubject(random, isMember: i % 3 < 2 && random.Next(2) == 0);
            Connection connection = random.One<Connection>(Bolts, Beads);
            Section section = i % 3 == 0 ? random.NextSection() : random.One(Shapes);
            List<CheckResult> checks = [.. i % 3 == 2 ? ConnectionChecks.Run(subject, connection)
                : section is SolidSection solid ? ConcreteChecks.Run(subject, solid) : SteelChecks.Run(subject, (SteelSection)section)];
            var coverage = i % 3 == 2 ? CodeCoverage.Of(subject, connection, checks) : CodeCoverage.Of(subject, section, checks);
            Assert.Empty(coverage.Unanswered.Select(check => $"{check.Id} in case {i}"));
            Assert.Contains("fire", coverage.NotCovered);
            Assert.All(checks.Where(check => check.Status == Status.Unchecked), check => Assert.NotNull(check.Reason));
        }
    }

    [Fact]
    public void A_check_that_is_due_and_missing_leaves_its_element_unchecked()
    {
        var subject = Specimens.Given(Design.Empty, new GivenForces(Vz: 50, My: 60));
        var checks = ConcreteChecks.Run(subject, Beam).Where(check => check.Id != "rc.shear-z").ToList();
        var missing = Assert.Single(CodeCoverage.Of(subject, Beam, checks).Unanswered);
        Assert.Equal(("rc.shear-z", Status.Unchecked), (missing.Id, missing.Status));
    }

    [Fact]
    public void What_the_file_gives_no_means_to_check_is_named_until_it_does()
    {
        IEnumerable<string> Named(Subject subject) => CodeCoverage.Of(subject, Beam, [.. ConcreteChecks.Run(subject, Beam)]).NotCovered;
        var bare = Specimens.Given(Design.Empty, new GivenForces(N: -500)) with { Role = Role.Column };
        Assert.Equal(["earthquake", "buckling", "service-stresses", "cracks", "anchorage", "fire"], Named(bare));
        var whole = Specimens.Given(Design.Empty, [.. Enum.GetValues<LimitState>().Select(state => new GivenForces(state, N: -500))]);
        Assert.Equal(["anchorage", "fire"], Named(whole with { Role = Role.Column, Buckling = new(3, 3) }));
    }

    private static IEnumerable<string> Listed() => All.SelectMany(requirement => requirement.Checks.Concat(requirement.Refinements));

    private static Subject NextSubject(Random random, bool isMember)
    {
        var design = random.NextDesign();
        design = design with { Settings = design.Settings with { DuctilityClass = random.One(Enum.GetValues<DuctilityClass>()) } };
        double Some(double most) => random.One(0, 0, 0.01, 1) * random.Between(-most, most);
        var states = Enum.GetValues<LimitState>().Where(state => state == LimitState.Uls || random.Next(2) == 0);
        double? Length() => random.One<double?>(null, null, 0, 3);
        var subject = isMember
            ? Specimens.Spanning(design, 4, [.. states.Select(state =>
                new Loaded(4, Some(20), (Some(40), Some(40)), (Some(10), Some(10)), Some(600), Some(2), state, sag: 3))])
            : Specimens.Given(
                design, [.. states.Select(state => new GivenForces(state, Some(600), Some(20), Some(80), Some(2), Some(60), Some(10)))]);
        return subject with
        {
            Role = random.One(Role.Beam, Role.Column),
            Buckling = random.One(null, new Buckling(Length(), Length(), Length()))
        };
    }
}
