using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

public class ResistanceProperties
{
    [Fact]
    public void Mirroring_a_section_mirrors_every_check()
    {
        var random = new Random(3);
        for (var i = 0; i < 60; i++)
        {
            var (design, section) = (random.NextDesign(), random.NextSection());
            var (y, z) = random.One((-1, 1), (1, -1), (-1, -1));
            GivenForces[] forces = [NextForces(random, section, LimitState.Uls),
                NextForces(random, section, random.One(LimitState.Characteristic, LimitState.QuasiPermanent))];
            var role = random.One(Role.Beam, Role.Column);
            var plain = (Given(design, forces) with { Role = role }).Checks(Mirrored(section, 1, 1));
            var mirrored =
                (Given(design,
                    [.. forces.Select(f => f with { Vy = y * f.Vy, Mz = y * f.Mz, Vz = z * f.Vz, My = z * f.My,
                        T = y * z * f.T })]) with
                { Role = role })
                .Checks(Mirrored(section, y, z));
            Assert.Equal(plain.Keys, mirrored.Keys);
            Assert.All(plain.Values, check => Near(check.Utilisation ?? -1, mirrored[check.Id].Utilisation ?? -1, 1e-4));
        }
    }

    [Fact]
    public void The_screen_is_never_below_the_exact_utilisation_and_every_search_converges()
    {
        var random = new Random(4);
        for (var i = 0; i < 60; i++)
        {
            var section = RcSection.Of(random.NextDesign(), random.NextSection());
            for (var j = 0; j < 60; j++)
            {
                var (least, most) = section.Domain.Centred;
                var compression = random.One(least, most, most, most / 20) * random.Between(0, 0.99);
                var angle = random.Next(4) * Math.PI / 2 + random.One(0.02, 1.6) * random.Between(-1, 1);
                var along = new Vec(Math.Cos(angle), Math.Sin(angle));
                var failure = section.Domain.Reach(compression, along);
                Assert.Equal(Found.Yes, failure.Found);
                var bound = section.BendingScreen.Bound(compression, along * failure.Moment);
                Assert.True(bound >= 1, $"{bound} at {compression} {along} {section.Materials.Law} {section.Shape}");
            }
        }
    }

    [Theory]
    [InlineData(ConcreteLaw.ParabolaRectangle, "C8/10", 250)]
    [InlineData(ConcreteLaw.StressBlock, "C70/85", 1200)]
    public void The_screen_holds_where_a_wide_flange_hollows_the_surface(ConcreteLaw law, string grade, double depth)
    {
        var tee = new Tee(grade, 3000, depth, 250, 150, new(Axis: 45, Top: Row("4φ26"), Bottom: Row("5φ32")));
        var section = RcSection.Of(new(Settings: new(law)), tee);
        foreach (var along in new[] { new Vec(0.01, 1).Unit, new Vec(0.1, 1).Unit })
        {
            for (var share = 0.003; share < 0.9; share += 0.007)
            {
                var compression = share * section.Domain.Centred.Most;
                Assert.InRange(section.BendingScreen.Bound(compression, along * section.Domain.Reach(compression, along).Moment),
                    1, double.PositiveInfinity);
            }
        }
    }

    [Fact]
    public void Cracked_stresses_balance_the_forces()
    {
        var random = new Random(5);
        for (var i = 0; i < 1500; i++)
        {
            var shape = new Random(i / 30).NextSection();
            var (section, forces) = (RcSection.Of(Of2018, shape), Forces.From(NextForces(random, shape, LimitState.Characteristic)));
            Assert.Equal(Found.Yes, section.Service.Cracked(forces, out var plane));
            // The concrete by the ultimate state's integration, under a triangular law that is never reached.
            var materials = new RcMaterials(section.Materials.Concrete with { Fck = 25 }, section.Materials.Steel,
                ConcreteLaw.TriangleRectangle, thin: false);
            var (toward, scale) = (plane.Slope.Unit, 1e-4 * materials.EpsPeak / materials.Peak);
            var top = section.Region.Extent(toward).Most;
            var concrete = StressIntegral.Concrete(section.Region, materials,
                new(toward, top, scale * plane.At(toward * top), scale * plane.Slope.Length));
            var sum = section.Rebars.Aggregate(new Resultant(1e4 * concrete.Compression, concrete.Moment * 1e4),
                (all, rebar) =>
                    all + new Resultant(15 * rebar.Area * plane.At(rebar.At), rebar.At * (15 * rebar.Area * plane.At(rebar.At))));
            var size = Math.Abs(forces.N) * 300 + forces.Moments().Length;
            Assert.True(Math.Abs(sum.Compression + forces.N) * 300 + (sum.Moment - forces.Moments()).Length < 1e-5 * size,
                $"{forces} on {shape}");
        }
    }

    [Fact]
    public void The_fast_path_gives_what_the_exhaustive_one_gives()
    {
        var random = new Random(6);
        for (var i = 0; i < 70; i++)
        {
            var (subject, section) = NextMember(random);
            var (plain, fast) = ((subject with { Exhaustive = true }).Checks(section), subject.Checks(section));
            Assert.Equal(plain.Keys, fast.Keys);
            Assert.All(plain.Values, check => Assert.Equal(check, fast[check.Id]));
        }
    }

    [Fact]
    public void A_working_changes_no_figure_and_each_of_its_formulas_gives_its_result()
    {
        var random = new Random(7);
        for (var i = 0; i < 70; i++)
        {
            var (subject, section) = NextMember(random);
            var explained = (subject with { Explain = true }).Checks(section).Values;
            Assert.Equal(subject.Checks(section).Values, explained.Select(check => check with { Working = null }));
            foreach (var step in explained.SelectMany(check => check.Working?.Steps ?? []).Where(step => step.Formula is not null))
                Assert.True(Math.Abs(step.Result!.Evaluate() - step.Formula!.Evaluate()) <= 1e-4 * Math.Abs(step.Result.Evaluate())
                    + 1e-12, step.ToText(default));
        }
    }

    [Fact]
    public void The_curves_for_drawings_lie_on_the_resistance()
    {
        var section = Rect(300, 500, 45, "2φ14", "4φ20");
        var inner = SectionResistance.Domain(Of2018, section,
            new(My: 1)).Where(point => point.N is < 0 and > -1.5e6).Select(point => (point.N, My: point.M, Mz: 0.0));
        var points = inner.Concat(SectionResistance.Contour(Of2018, section, -4e5).Select(point => (N: -4e5, point.My, point.Mz)))
            .ToList();
        Assert.True(points.Count > 100);
        Assert.All(points,
            point => Near(1, section.Under(new(N: point.N / 1e3, My: point.My / 1e6, Mz: point.Mz / 1e6))["rc.bending"].Utilisation));
        var (_, forces) = SectionResistance.GoverningPoint(Given(Of2018, new(My: 50), new(My: -40)), section)!.Value;
        Assert.Equal(-40e6, forces.My);
        Near(0.0035, SectionResistance.AtFailure(Of2018, section, forces)!.StrainAt(new(0, -250)));
    }

    internal static GivenForces NextForces(Random random, SolidSection section, LimitState state)
    {
        var (force, depth) = (AreaMoments.Of(section.Boundary()).A / 1000, section.Size().Depth / 1000);
        double Some(double most) => random.One(0, 0.01, 1, 1) * random.Between(-most, most) * force;
        return new(state, random.One(0, random.Between(-8, 0.5) * force, Some(0.2)), Some(0.5), Some(1), Some(0.1 * depth),
            random.Between(-0.8, 0.8) * force * depth, Some(0.2 * depth));
    }

    private static (Subject Subject, SolidSection Section) NextMember(Random random)
    {
        var (design, section, length) = (random.NextDesign(), random.NextSection(), random.Between(2.5, 9));
        design = design with { Settings = design.Settings with { DuctilityClass = random.One(Enum.GetValues<DuctilityClass>()) } };
        var isColumn = random.Next(2) == 0;
        var diagrams = Enum.GetValues<LimitState>().Concat(Enumerable.Repeat(LimitState.Uls, 4)).Select(state =>
        {
            var (one, other) = (NextForces(random, section, state), NextForces(random, section, state));
            return new Loaded(length, isColumn ? 0 : random.Between(5, 25), (one.My / 2, other.My / 2), (one.Mz, other.Mz),
                isColumn ? one.N : one.N / 20, one.T, state, 3);
        });
        var subject = Spanning(design, length, [.. diagrams]) with { Role = isColumn ? Role.Column : Role.Beam };
        var other = section with { Reinforcement = section.Reinforcement! with { Stirrups = new(10, 100), Sides = null } };
        return (random.Next(3) == 0 ? subject.Zoned((new(0, length / 4), other)) : subject, section);
    }

    private static Polygon Mirrored(SolidSection section, int y, int z)
    {
        Seq<SectionPoint> Flip(Seq<SectionPoint> loop) => [.. loop.Select(point => new SectionPoint(y * point.Y, z * point.Z))];
        return new(section.Material, Flip(section.Outline()), [.. section.Holes().Select(Flip)],
            new(Bars: [.. section.Bars().Select(bar => bar with { Y = y * bar.Y, Z = z * bar.Z })],
                Stirrups: section.Reinforcement!.Stirrups));
    }
}
