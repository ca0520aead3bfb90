using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>Two Italian hand calculations to NTC 2008, recomputed without rounding, and figures of other programs.</summary>
public class WorkedExampleTests
{
    private static readonly Design Beam = Of2008 with { Materials = Map.Of(("B450C", new Material("B450C", E: 210_000))) };
    private static readonly Rectangle OverSupport = Rect(300, 600, 40, "2φ14+2φ16", "2φ14", new(8, 100));
    private static readonly Rectangle SectionA = Rect(300, 300, 50, null, "4φ20", new(8, 200));

    [Fact]
    public void The_beam_over_a_support_is_verified_with_the_stress_block()
    {
        var checks = OverSupport.Under(new(My: -130.9), Beam with { Settings = new(ConcreteLaw.StressBlock) });
        Has(checks["rc.bending"], 147.741, ("x", 59.729), ("epsS", 29.315), ("epsSc", 1.1561), ("ductility", 15.732));
        Assert.All(checks.Values, check => Assert.Equal(Status.Pass, check.Status));
    }

    [Fact]
    public void The_seismic_rule_that_the_hand_calculation_passes_by_mistake_fails()
    {
        var checks = (Given(Beam with { Settings = new(DuctilityClass: DuctilityClass.B) },
            new GivenForces(My: -130.9)) with
        { Critical = true }).Checks(OverSupport);
        Assert.Equal(["rc.seismic.compression-ratio"],
            checks.Values.Where(check => check.Status == Status.Fail).Select(check => check.Id));
        Assert.Equal("7.4.6.2.1", checks["rc.seismic.compression-ratio"].Clause);
        foreach (var (id, demand, capacity) in new[] { ("min-ratio", 0.0031111, 0.0039444), ("max-ratio", 0.0039444, 0.0094882),
            ("compression-ratio", 0.0019722, 0.0017104) })
        {
            Near(demand, checks["rc.seismic." + id].Demand);
            Near(capacity, checks["rc.seismic." + id].Capacity);
        }
        Assert.Equal(Status.Unchecked, checks["rc.seismic.capacity-design"].Status);
    }

    [Fact]
    public void The_beam_is_sized_for_a_ductility() => Needs(
        ConcreteSizing.Needs(Given(Beam, new GivenForces(My: -130.9)), OverSupport, 16.1),
        ("asTension", 627.82), ("asCompression", 190.86), ("x", 58.507), ("mLimit", 107.825));

    [Fact]
    public void The_portals_section_is_verified()
    {
        var checks = SectionA.Under(new(N: -45, Vz: 22.5, My: 90), Of2008);
        Has(checks["rc.bending"], 94.852, ("x", 156.0));
        Has(checks["rc.shear-z"], 110.639, ("VRdc", 64.838), ("cotTheta", 2.5));
        Has(checks["rc.detailing.stirrup-area"], 502.65);
        Assert.Equal((450, 200), (checks["rc.detailing.stirrup-area"].Demand, checks["rc.detailing.stirrup-spacing"].Capacity));
        Assert.All(checks.Values, check => Assert.Equal(Status.Pass, check.Status));
        Has(Rect(300, 300, 50, "2φ20", "3φ20").Under(new(N: -300, My: 90), Of2008)["rc.bending"], 103.28, ("x", 122.93));
        Has(Rect(300, 300, 50, null, "4φ20", new(10, 200)).Under(new(N: -45, Vz: 120, My: 90), Of2008)["rc.shear-z"], 171.602,
            ("alphaC", 1.03529), ("cotTheta", 2.4816), ("VRsd", 171.602), ("VRcd", 171.602));
    }

    [Fact]
    public void The_portals_section_is_sized()
    {
        Needs<Section> Size(double n, double v) =>
            ConcreteSizing.Needs(Given(Of2008, new GivenForces(N: n, Vz: v, My: 90)), SectionA, null);
        Needs(Size(-45, 22.5), ("asTension", 1157.36), ("asCompression", 0), ("x", 144.71), ("xLimit", 160.36), ("mLimit", 101.126),
            ("stirrupArea", 450));
        Needs(Size(-300, 22.5), ("asTension", 884.42), ("asCompression", 241.16));
        Needs(Size(-45, 120), ("stirrupArea", 545.19));
        var proposed = ((Rectangle)Size(-45, 22.5).Candidates.First()).Reinforcement!;
        // The example has its bars at 50 mm, 3 mm short of the nominal cover; at 55 mm, 0.8·d no longer allows stirrups at 200.
        Assert.Equal((55, Row("4φ20"), new Stirrups(8, 175)), (proposed.Axis, proposed.Bottom, proposed.Stirrups));
    }

    [Fact]
    public void Biaxial_bending_and_a_tee_agree_with_fib_structuralcodes()
    {
        Near(222.565, Rect(300, 500, 50, "3φ20", "3φ20", sides: "1φ20").Under(new(N: -800, My: 107.7285, Mz: 27.9))["rc.bending"].Capacity,
            0.003);
        var tee = new Tee(C25, 800, 600, 300, 150, new(Axis: 50, Top: Row("2φ16"), Bottom: Row("4φ24")));
        Near(534.393, tee.Under(new(N: -1500, My: 400))["rc.bending"].Capacity, 0.003);
    }

    // That program deducts the bars from the concrete.
    [Fact]
    public void A_circle_and_cracked_stresses_agree_with_ITEC_GPA_Checker()
    {
        var bars = Enumerable.Range(0, 8).Select(i => new Bar(240 * double.CosPi((i + 0.5) / 4), 240 * double.SinPi((i + 0.5) / 4), 20));
        Near(225.621, new Circle("C30/37", 600, new(Bars: [.. bars])).Under(new(My: 150))["rc.bending"].Capacity, 0.005);
        var checks = Rect(300, 500, 50, "2φ18", "2φ18").Under(new(LimitState.Characteristic, N: -500, My: 50, Mz: 30));
        Near(11.04, checks["rc.stress-concrete"].Demand, 0.003);
        Near(131.6, checks["rc.stress-steel"].Demand, 0.003);
        Assert.Equal((15, 360), (checks["rc.stress-concrete"].Capacity, checks["rc.stress-steel"].Capacity));
    }

    [Fact]
    public void Shear_under_high_compression_agrees_with_the_PortaleStrutture_spreadsheet()
    {
        var design = Of2018 with { Materials = Map.Of((C25, new Material(C25, Fck: 24.9))) };
        var shear = Rect(400, 400, 50,
            "3φ16", "3φ16", new(10, 150)).Under(new(N: -1200, Vz: 150, My: 20), design, Role.Column)["rc.shear-z"];
        Has(shear, 322.696, ("alphaC", 1.17116), ("VRcd", 358.991));
    }

    private static void Has(CheckResult check, double capacity, params (string Key, double Value)[] values)
    {
        Near(capacity, check.Capacity);
        Assert.All(values, value => Near(value.Value, check.ValueOf(value.Key)));
    }

    private static void Needs(Needs<Section> needs, params (string Key, double Value)[] values) =>
        Assert.All(values, value => Near(value.Value, needs.Required.Single(found => found.Key == value.Key).Value));
}
