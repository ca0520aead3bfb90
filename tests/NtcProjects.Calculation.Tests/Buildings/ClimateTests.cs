using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Tests.Buildings;

/// <summary>Unless said, the figures are those of the office spreadsheets in Davidemen/PortaleStrutture (neve.md, vento.md).</summary>
public class ClimateTests
{
    private const string Milan = "altitude: 120, wind: { zone: 1, exposure: II, cf: 0 }", Mapello =
        "altitude: 250, snow: { zone: I-Alpina }";

    // samdalvai/snowload-calculator, at 500 m.
    [Theory]
    [InlineData(SnowZone.Alpine, 2.046)]
    [InlineData(SnowZone.Mediterranean, 2.281)]
    [InlineData(SnowZone.II, 1.768)]
    [InlineData(SnowZone.III, 1.061)]
    public void Snow_on_the_ground(SnowZone zone, double qsk) => Assert.Equal(qsk, SiteClimate.GroundSnow(new(zone), 500), 3);

    [Theory]
    [InlineData(0, 1.24314)]
    [InlineData(35, 1.03595)]
    [InlineData(50, 0.414379)]
    public void Snow_lies_on_the_plan_of_the_roof(double slope, double qs) =>
        Assert.Equal(
            -qs * 12 * 15, Shed(Mapello, 6 * Math.Tan(double.DegreesToRadians(slope))).Solved().Under("snow")!.Equilibrium.Loads.Fz, 2e-3);

    [Fact]
    public void Two_pitches_have_three_cases_that_exclude_each_other()
    {
        var shed = Shed(Mapello, 2);
        var cases = GeneratedCase.Of(shed, shed.Structures["shed"]);
        Assert.Equal(["snow", "snow-half-1", "snow-half-2"], cases.Select(made => made.Name));
        Assert.All(cases, made => Assert.Equal((Category.Snow, "snow"), (made.Case.Category, made.Case.Group)));
        Assert.Equal(-0.75 * 1.24314 * 180, shed.Solved().Under("snow-half-2")!.Equilibrium.Loads.Fz, 2e-3);
    }

    [Fact]
    public void The_winds_pressure_with_height()
    {
        var wind = new Wind(1, WindExposure.II);
        Assert.Equal(0.390625, SiteClimate.ReferencePressure(wind, 120), 9);
        Assert.Equal(3.60638, SiteClimate.ExposureFactor(wind, 60), 5);
        Assert.Equal(0.703, 0.390625 * SiteClimate.ExposureFactor(wind, 2), 3);
    }

    [Theory]
    [InlineData("wind+X-1", 0.775 + 0.45, 15)]
    [InlineData("wind-Y-2", 0.76 + 0.42, 12)]
    public void A_box_is_pushed_by_its_windward_and_leeward_walls(string name, double cpe, double breadth)
    {
        var total = Shed(Milan, 0).Solved().Under(name)!.Equilibrium.Loads;
        Assert.Equal(Peak(9) * cpe * breadth * 9, total.Fx - total.Fy, 6);
    }

    // C3.3.8.1.2 by hand: −0.8 on a strip min(b/2, h) = 7.5 m deep and ±0.2 on the other 4.5, with +0.2 or −0.3 inside.
    [Theory]
    [InlineData("wind+X-1", 7.5 * 1.0 + 4.5 * 0.4)]
    [InlineData("wind+X-4", 7.5 * 0.5 - 4.5 * 0.5)]
    public void A_flat_roof_is_lifted_most_along_its_windward_edge(string name, double lift) =>
        Assert.Equal(Peak(9) * lift * 15, Shed(Milan, 0).Solved().Under(name)!.Equilibrium.Loads.Fz, 6);

    // C3.3.8.1.4 by hand at 30°: across, −0.4 or +0.4 to windward and −0.45 to leeward; along, −1 on 6 m and −0.5 on 9.
    [Theory]
    [InlineData("wind+X-1", (0.6 + 0.65) * 6 * 15)]
    [InlineData("wind+X-3", (-0.2 + 0.65) * 6 * 15)]
    [InlineData("wind+Y-1", (1.2 * 6 + 0.7 * 9) * 12)]
    public void Two_pitches_take_their_own_coefficients(string name, double lift) =>
        Assert.Equal(Peak(9 + Math.Sqrt(12)) * lift, Shed(Milan, Math.Sqrt(12)).Solved().Under(name)!.Equilibrium.Loads.Fz, 5);

    [Theory]
    [InlineData(Mapello, "{'structures': {'shed': {'nodes': {'R': [6, 0, 7], 'S': [6, 15, 7]}}}}", "valley")]
    [InlineData(Milan, "{'structures': {'shed': {'panels': {'west': null}}}}", "towards -X")]
    [InlineData(Milan, "{'structures': {'shed': {'loadCases': {'wind+X-1': {'category': 'wind'}}}}}", "generated")]
    public void A_shape_outside_the_coefficients_is_refused(string site, string patch, string words) =>
        Assert.Contains(words, Shed(site, 2).Refusal(patch).Message.En, StringComparison.Ordinal);

    [Fact]
    public void Snow_that_reaches_no_roof_is_named() => Assert.Contains(
        Calculator.Check(Designs.Portal.With("{'site': {'altitude': 100, 'snow': {'zone': 'II'}}}")).Warnings,
        warning => warning.Message.En.Contains("none falls", StringComparison.Ordinal));

    private static double Peak(double height) => 0.390625 * 0.19 * 0.19 * Math.Log(height / 0.05) * (7 + Math.Log(height / 0.05));

    // 12 m along X, 15 along Y and 9 to the eaves, with its ridge along Y.
    private static Design Shed(string site, double rise)
    {
        string[] bars = ["Aa", "Bb", "Cc", "Dd", "aR", "Rb", "dS", "Sc", "ad", "bc", "RS"];
        string[] nodes = [.. "ABCD".Select(c => $"{c}0")];
        string Node(char c) => char.IsLower(c) ? $"{char.ToUpperInvariant(c)}1" : c is 'R' or 'S' ? $"{c}" : $"{c}0";
        string Panel(string id, string corners, string span, Surface surface) =>
            $"{id}: {{ nodes: [{string.Join(", ", corners.Select(Node))}], span: {span}, surface: {surface} }}";
        return Designs.Read($$"""
            site: { {{site}} }
            sections: { bar: { shape: profile, name: HEB300, material: S275 } }
            structures:
              shed:
                nodes: { A0: [0, 0, 0], B0: [12, 0, 0], C0: [12, 15, 0], D0: [0, 15, 0], A1: [0, 0, 9], B1: [12, 0, 9], C1: [12, 15, 9],
                         D1: [0, 15, 9], R: [6, 0, {{9 + rise}}], S: [6, 15, {{9 + rise}}] }
                supports: { {{string.Join(", ", nodes.Select(node => $"{node}: fixed"))}} }
                members: { {{string.Join(
                    ", ", bars.Select((bar, i) => $"M{i}: {{ from: {Node(bar[0])}, to: {Node(bar[1])}, section: bar }}"))}} }
                panels:
                  {{Panel("left", "aRSd", "x", Surface.Roof)}}
                  {{Panel("right", "RScb", "y", Surface.Roof)}}
                  {{Panel("south", "ABbRa", "x", Surface.Wall)}}
                  {{Panel("north", "DCcSd", "x", Surface.Wall)}}
                  {{Panel("west", "ADda", "y", Surface.Wall)}}
                  {{Panel("east", "BCcb", "y", Surface.Wall)}}
            """);
    }
}
