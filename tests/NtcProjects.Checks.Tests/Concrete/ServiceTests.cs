using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>Expected values are the closed forms of a rectangle with one layer of bars, and the Circolare's formulas.</summary>
public class ServiceTests
{
    private const LimitState Lasting = LimitState.QuasiPermanent;

    private static readonly Rectangle Beam = Rect(300, 500, 50, null, "3φ20", new(8, 150));
    private static readonly double Steel = Area(3, 20);

    [Theory]
    [InlineData(null)]
    [InlineData(7.0)]
    public void Stresses_are_those_of_the_cracked_section(double? ratio)
    {
        var (x, inertia) = Cracked(300, 450, Steel, ratio ?? 15);
        var checks = Beam.Under(new(LimitState.Characteristic, My: 90), new(Settings: new(ModularRatio: ratio)));
        Near(90e6 * x / inertia, checks["rc.stress-concrete"].Demand);
        Near((ratio ?? 15) * 90e6 * (450 - x) / inertia, checks["rc.stress-steel"].Demand);
    }

    [Fact]
    public void The_quasi_permanent_limit_is_lower_and_may_govern_a_smaller_moment()
    {
        var check = Given(Of2018, new(LimitState.Characteristic, My: 90), new(Lasting, My: 80)).Checks(Beam)["rc.stress-concrete"];
        Assert.Equal(("c2", 11.25), (check.Combination, check.Capacity));
    }

    [Fact]
    public void A_crack_has_the_Circolares_width_and_a_trace_of_sideways_bending_hardly_changes_it()
    {
        var (x, inertia) = Cracked(300, 450, Steel, 15);
        var width = Width(15 * 90e6 * (450 - x) / inertia, Steel / (300 * Math.Min(125, (500 - x) / 3)), 40, 20, 0.5);
        Near(width, Beam.Under(new(Lasting, My: 90))["rc.crack-width"].Demand);
        Near(width, Beam.Under(new(Lasting, N: 0.1, My: 90, Mz: 0.05))["rc.crack-width"].Demand, 0.01);
        Assert.True(Beam.Under(new(Lasting, My: 90, Mz: 10))["rc.crack-width"].Demand > width);
    }

    [Fact]
    public void The_cover_that_spaces_the_cracks_is_that_of_the_stretched_face()
    {
        // The bars are 35 mm from the sides and 70 mm from the bottom.
        var (x, inertia) = Cracked(300, 430, Area(2, 24), 15);
        Near(Width(15 * 70e6 * (430 - x) / inertia, Area(2, 24) / (100 * (500 - x)), 58, 24, 0.5),
            new Rectangle(C25, 300, 500, new(Bars: [new(-115, -180, 24), new(115, -180, 24)]))
                .Under(new(Lasting, My: 70))["rc.crack-width"].Demand);
    }

    [Fact]
    public void A_tie_cracks_right_through() => Near(
        Width(300e3 / Area(4, 20), Area(2, 20) / (300 * 125), 40, 20, 1),
        Rect(300, 300, 50, "2φ20", "2φ20").Under(new(Lasting, N: 300))["rc.crack-width"].Demand);

    [Theory]
    [InlineData(Code.Ntc2018, 0.75)]
    [InlineData(Code.Ntc2008, 1.3 / 1.7)]
    public void Between_bars_that_are_far_apart_the_spacing_follows_the_cracked_depth(Code code, double share) => Near(
        share * (700 - Cracked(500, 660, Area(2, 24), 15).X),
        Rect(500, 700, 40, null, "2φ24").Under(new(Lasting, My: 120), new(Code: code))["rc.crack-width"].ValueOf("spacing"));

    [Theory]
    [InlineData(Exposure.XC3, 0.4, 0.3)]
    [InlineData(Exposure.XC4, 0.3, 0.2)]
    [InlineData(Exposure.XS3, 0.2, 0.2)]
    public void The_limit_follows_the_sections_exposure(Exposure exposure, double frequent, double lasting)
    {
        double? Limit(LimitState state) => (Beam with { Exposure = exposure }).Under(new(state, My: 50))["rc.crack-width"].Capacity;
        Assert.Equal((frequent, lasting), (Limit(LimitState.Frequent), Limit(Lasting)));
    }

    [Fact]
    public void A_face_with_no_bars_stays_whole_or_fails()
    {
        Assert.Equal(0, Beam.Under(new(Lasting, My: -1))["rc.crack-width"].Demand);
        Assert.Equal(Status.Fail, Beam.Under(new(Lasting, My: -40))["rc.crack-width"].Status);
        HasNoResistance(new Rectangle(C25, 300, 500).Under(new(Lasting, N: -10, My: 40))["rc.stress-concrete"]);
    }

    [Fact]
    public void Under_a_uniform_moment_the_deflection_lies_between_the_whole_and_the_cracked_beams()
    {
        const double Moment = 70e6, Length = 6000, Creep = 2, Modulus = Ecm / (1 + Creep), Ratio = 200_000 / Modulus,
        Gross = 300 * 125e6 / 12;
        var whole = Gross + 150_000 * Ratio * Steel / (150_000 + Ratio * Steel) * 200 * 200;
        var zeta = 1 - 0.5 * Math.Pow(Fctm * Gross / 250 / Moment, 2);
        var exact = Moment * Length * Length / (8 * Modulus) * (zeta / Cracked(300, 450, Steel, Ratio).Inertia + (1 - zeta) / whole);
        var diagram = new Loaded(6, my: (70, 70), state: Lasting, sag: Moment * Length * Length / (8 * Ecm * Gross));
        var subject = Spanning(new(Settings: new(Creep: Creep)), 6, diagram);
        var check = subject.Checks(Beam)["rc.deflection"];
        Near(exact, check.Demand);
        Assert.Equal((24, 3), (check.Capacity, check.X));
        Assert.Equal(12,
            (subject with { Member = subject.Member! with { Deflection = new(Total: 500) } }).Checks(Beam)["rc.deflection"].Capacity);
    }

    [Fact]
    public void A_limit_with_no_combination_to_check_it_under_is_unchecked()
    {
        var subject = Spanning(Of2018, 6, new Loaded(6, q: 10));
        Assert.DoesNotContain("rc.deflection", subject.Checks(Beam).Keys);
        var checks = (subject with { Member = subject.Member! with { Deflection = new(250, 300) } }).Checks(Beam);
        Assert.Equal((Status.Unchecked, Status.Unchecked), (checks["rc.deflection"].Status, checks["rc.deflection-variable"].Status));
    }

    private static (double X, double Inertia) Cracked(double b, double d, double steel, double n)
    {
        var x = n * steel / b * (Math.Sqrt(1 + 2 * b * d / (n * steel)) - 1);
        return (x, b * x * x * x / 3 + n * steel * (d - x) * (d - x));
    }

    private static double Width(double stress, double rho, double cover, double diameter, double k2) =>
        Math.Max(stress - 0.4 * Fctm * (1 + 200_000 / Ecm * rho) / rho,
            0.6 * stress) / 200_000 * (3.4 * cover + 0.425 * 0.8 * k2 * diameter / rho);
}
