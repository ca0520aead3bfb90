using System.Text;
using NtcProjects.Calculation.Sites;
using NtcProjects.Exchange.Sites;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Tests.Buildings;

public class SiteTests
{
    // Three cells of Allegato B at 201, 475 and 975 years. The other periods repeat these, and no test reads them.
    private static readonly (int Id, double Longitude, double Latitude, string Values)[] Nodes =
    [
        (17114, 7.134238, 44.26454, "0.94277 2.4616 0.26438 1.3669 2.479 0.2834 1.8216 2.4911 0.2992"),
        (17115, 7.203856, 44.26825, "1.0016 2.4581 0.26405 1.4358 2.4827 0.28332 1.8978 2.4875 0.30003"),
        (17336, 7.139379, 44.21468, "0.91156 2.4677 0.26547 1.3393 2.4667 0.28569 1.8039 2.4821 0.29975"),
        (17337, 7.208919, 44.21838, "0.97537 2.4626 0.26539 1.418 2.4737 0.28659 1.8955 2.4909 0.30053"),
        (9566, 6.951637, 45.95964, "0.96497 2.3748 0.26686 1.3811 2.3569 0.27846 1.816 2.3329 0.28999"),
        (9787, 6.88558, 45.90593, "0.88286 2.399 0.26502 1.2649 2.373 0.27811 1.6722 2.3425 0.28741"),
        (9788, 6.957108, 45.90979, "0.9204 2.4003 0.26541 1.3161 2.3749 0.27811 1.7466 2.3307 0.28868"),
        (26305, 13.35477, 42.38487, "1.904 2.314 0.3171 2.606 2.3627 0.3462 3.3392 2.3989 0.36368"),
        (26306, 13.42249, 42.38493, "1.9065 2.3156 0.3181 2.6078 2.3646 0.34684 3.3406 2.4001 0.36407"),
        (26527, 13.35486, 42.33487, "1.902 2.3129 0.31678 2.6042 2.3625 0.34578 3.338 2.3999 0.36322"),
        (26528, 13.42252, 42.33493, "1.9075 2.3152 0.31802 2.6099 2.364 0.34696 3.3433 2.4001 0.36415"),
    ];

    private static readonly string Table = "ID,LON,LAT\n" + string.Concat(
        from node in Nodes
        let values = node.Values.Split(' ')
        let all = Enumerable.Repeat(values[..3], 5).SelectMany(three => three).Concat(values).Concat(values[6..])
        select $"{node.Id},{node.Longitude},{node.Latitude},{string.Join(',', all)}\n");

    private static readonly HazardGrid Grid = HazardTable.Read(Encoding.UTF8.GetBytes(Table)).Grid!;

    // The ministry's workbook Spettri-NTC 1.0.3, as captured in Giulio-Itec/ANTHEA. This life makes the return period 475 years.
    [Theory]
    [InlineData(7.149379, 44.22468, 0.136768, 2.47173, 0.285174, "17114, 17115, 17336, 17337")]
    [InlineData(6.941637, 45.94964, 0.135226, 2.36266, 0.278343, "9566, 9787, 9788")]
    public void The_hazard_is_the_weighted_mean_over_the_cell_that_holds_the_site(
        double longitude, double latitude, double ag, double f0, double tc, string nodes)
    {
        var site = SiteHazard.LookUp(new(latitude, longitude, Datum.ED50, NominalLife: -475 * Math.Log(0.9)), Grid).Site!;
        var hazard = site.HazardOf(SeismicState.SLV)!;
        Assert.All([hazard.Ag / ag, hazard.F0 / f0, hazard.TcStar / tc], ratio => Assert.Equal(1, ratio, 1e-4));
        Assert.Equal(nodes, site.HazardAt!.From);
    }

    // fabio-duronio/geohub-sismasite: L'Aquila in WGS84, soil B, q = 1.5.
    [Fact]
    public void The_spectra_of_a_site_are_those_of_another_program()
    {
        var site = SiteHazard.LookUp(new(42.3499, 13.3995, Soil: Soil.B), Grid).Site!;
        var (across, up) = (Spectrum.Horizontal(site, SeismicState.SLV, 1.5)!, Spectrum.Vertical(site, SeismicState.SLV, 1.5)!);
        double[] found = [across.At(0), across.At(0.3), across.At(1), up.At(0), up.At(0.1), up.At(3)];
        Assert.All(found.Zip([0.3007, 0.4738, 0.2233, 0.1797, 0.2831, 0.0521]), pair => Assert.Equal(pair.Second, pair.First, 2e-4));
    }

    // The office spreadsheet of Davidemen/PortaleStrutture (sisma.md), for Brembate.
    [Fact]
    public void The_corners_of_a_spectrum()
    {
        var s = Spectrum.Horizontal(new(Soil: Soil.B, Hazard: Map.Of(("SLV", new Hazard(0.098, 2.436, 0.272)))), SeismicState.SLV, 1.5)!;
        Assert.All(new[] { s.S, s.TB, s.TC, s.TD, s.At(s.TD) }.Zip([1.2, 0.129398, 0.388193, 1.992, 0.0372179]),
            pair => Assert.Equal(pair.Second, pair.First, 1e-6));
    }

    [Theory]
    [InlineData(39.22, 9.11, "Sardegna", 0.05)]
    [InlineData(42.81, 10.32, "Elba", 0.05)]
    [InlineData(38.47, 14.95, "Lipari", 0.22)]
    public void An_island_needs_no_grid(double latitude, double longitude, string name, double ag)
    {
        var site = SiteHazard.LookUp(new(latitude, longitude), null).Site!;
        Assert.Equal((name, ag), (site.HazardAt!.From, Math.Round(site.HazardOf(SeismicState.SLV)!.Ag, 3)));
    }

    [Fact]
    public void A_site_off_the_grid_or_with_no_table_is_told_so()
    {
        Assert.Contains("outside", SiteHazard.LookUp(new(44.5, 7.15), Grid).Problem!.Message.En, StringComparison.Ordinal);
        Assert.Contains("Allegato B", SiteHazard.LookUp(new(44.5, 7.15), null).Problem!.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hazard_left_behind_by_the_coordinates_or_the_use_class_is_named()
    {
        var site = SiteHazard.LookUp(new(42.3499, 13.3995), Grid).Site!;
        Assert.Empty(SiteHazard.Warnings(site));
        Assert.Contains(
            "coordinates", Assert.Single(SiteHazard.Warnings(site with { Latitude = 42.36 })).Message.En, StringComparison.Ordinal);
        Assert.Contains(
            "use class", Assert.Single(SiteHazard.Warnings(site with { UseClass = UseClass.III })).Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_is_read_as_an_Italian_spreadsheet_saves_it_and_refused_when_cut_short()
    {
        Assert.Equal(Nodes.Length, HazardTable.Read(Encoding.Unicode.GetBytes(Table.Replace(',', ';').Replace('.', ','))).Grid!.Count);
        Assert.Equal(Nodes.Length + 1, HazardTable.Read(Encoding.UTF8.GetBytes(Table[..^40])).Problem!.Line);
    }

    [Fact]
    public void The_workbooks_rows_can_be_pasted() => Assert.Equal(
        Map.Of(("SLD", new Hazard(0.104, 2.332, 0.281, 50)), ("SLV", new(0.261, 2.364, 0.347, 475))),
        Designs.Read("site:\n  hazard: |\n    STATO LIMITE\tTR [anni]\tag [g]\n"
            + "    SLD\t50\t0,104\t2,332\t0,281\n    SLV\t475\t0,261\t2,364\t0,347\n")
            .Site!.Hazard);
}
