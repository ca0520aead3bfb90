using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>What accidental and seismic combinations change in a section's resistance.</summary>
public class DesignSituationTests
{
    private static readonly Rectangle Deep = Rect(300, 700, 45, "2φ16", "3φ16", new(8, 150), "2φ14");
    private static readonly Rectangle Square = Rect(300, 300, 45, "2φ16", "2φ16", new(8, 150));

    // NTC 2018 §4.1.4; the moment by strip integration with fcd = 21.25 and fyd = 450 MPa.
    [Fact]
    public void An_accidental_combination_takes_unit_factors_in_every_resistance()
    {
        var checks = Square.Under(new(LimitState.Accidental, N: -1200, Vz: 10, My: 65), role: Role.Column);
        Near(93.42, checks["rc.bending"].Capacity);
        Near(90 * 21.25 + Area(4, 16) * 0.4, checks["rc.axial"].Capacity);
        var sheared = Square.Under(new(LimitState.Accidental, Vz: 100, My: 10))["rc.shear-z"];
        Near(0.9 * 255 * Area(2, 8) / 150 * 450 * 2.5 / 1e3, sheared.ValueOf("VRsd"));
        Near(0.18 * (1 + Math.Sqrt(200.0 / 255)) * Math.Cbrt(100 * Area(2, 16) / (300 * 255) * 25) * 76.5, sheared.ValueOf("VRdc"));
    }

    [Fact]
    public void Each_combination_keeps_its_own_factors()
    {
        var bending = Given(Of2018, new(My: 30), new(LimitState.Accidental, My: 32)).Checks(Square)["rc.bending"];
        Assert.Equal("c1", bending.Combination);
    }

    // §7.4.1 and §4.1.2.3.4.2; both moments by strip integration with the parabola.
    [Theory]
    [InlineData(Code.Ntc2018, DuctilityClass.None, ConcreteLaw.ParabolaRectangle, 169.5)]
    [InlineData(Code.Ntc2018, DuctilityClass.None, ConcreteLaw.StressBlock, 169.5)]
    [InlineData(Code.Ntc2018, DuctilityClass.B, ConcreteLaw.ParabolaRectangle, 219.2)]
    [InlineData(Code.Ntc2008, DuctilityClass.None, ConcreteLaw.ParabolaRectangle, 219.2)]
    public void With_no_ductility_class_a_seismic_moment_stops_at_first_yield(
        Code code, DuctilityClass ductility, ConcreteLaw law, double moment)
    {
        var bending = Deep.Under(new(LimitState.Seismic, My: 205), new(Code: code, Settings: new(law, ductility)))["rc.bending"];
        Near(moment, bending.Capacity);
        Assert.Equal(moment < 205, bending.Reason?.En.Contains("first yield", StringComparison.Ordinal) ?? false);
    }

    [Fact]
    public void Under_compression_first_yield_is_that_of_the_concrete()
    {
        // With 2 ‰ on top and x = 200: the parabola fills 2/3 of the block, 3/8 of x down; the bars are at 1.55 ‰ and −0.55 ‰.
        var (concrete, top, bottom) = (2.0 / 3 * 200 * 300 * Fcd, Area(2, 16) * 310, Area(2, 16) * 110);
        var bending = Square.Under(new(LimitState.Seismic, N: -(concrete + top - bottom) / 1e3, My: 10))["rc.bending"];
        Near((concrete * 75 + (top + bottom) * 105) / 1e6, bending.Capacity);
    }

    [Fact]
    public void In_tension_first_yield_is_that_of_the_more_stretched_bars()
    {
        var subject = Given(Of2018, new GivenForces(LimitState.Seismic, N: 280, My: 1)) with { Explain = true };
        Near((2 * Area(2, 16) * Fyd - 280e3) * 105 / 1e6, subject.Checks(Square)["rc.bending"].Capacity);
    }

    [Theory]
    [InlineData(LimitState.Seismic)]
    [InlineData(LimitState.Accidental)]
    public void The_screen_holds_and_every_search_converges_on_these_surfaces_too(LimitState state)
    {
        var random = new Random(14);
        for (var i = 0; i < 20; i++)
        {
            var section = RcSection.Of(random.NextDesign() with { Code = Code.Ntc2018 }, random.NextSection()).Under(state);
            for (var j = 0; j < 40; j++)
            {
                var (least, most) = section.Domain.Centred;
                var compression = random.One(least, most, most, most / 20) * random.Between(0, 0.95);
                var angle = random.Next(4) * Math.PI / 2 + random.One(0.02, 1.6) * random.Between(-1, 1);
                var along = new Vec(Math.Cos(angle), Math.Sin(angle));
                var failure = section.Domain.Reach(compression, along);
                Assert.Equal(Found.Yes, failure.Found);
                var bound = section.BendingScreen.Bound(compression, along * failure.Moment);
                Assert.True(bound >= 1, $"{bound} at {compression} {along} {section.Materials.Law} {section.Shape}");
            }
        }
    }

    [Fact]
    public void Sizing_asks_for_the_steel_that_first_yield_needs()
    {
        var subject = Given(Of2018, new GivenForces(LimitState.Seismic, My: 150));
        var area = ConcreteSizing.Needs(subject, Deep, null).Required.Single(value => value.Key == "asBottom").Value;
        var exact = new Rectangle(C25, 300, 700, new(Bars: [new(0, -305, Math.Sqrt(4 * area / Math.PI))]));
        Near(1, subject.Checks(exact)["rc.bending"].Utilisation);
        Assert.Equal(
            Status.Pass, subject.Checks((SolidSection)ConcreteSizing.Needs(subject, Deep, null).Candidates.First())["rc.bending"].Status);
    }
}
