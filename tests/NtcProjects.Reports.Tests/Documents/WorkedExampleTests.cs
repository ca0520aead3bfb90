using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Tests.Documents;

/// <summary>The figures of the two Italian hand calculations (see the validation manual), read back out of each format.</summary>
public sealed class WorkedExampleTests
{
    public static TheoryData<ReportFormat> Formats => [ReportFormat.Pdf, ReportFormat.Docx, ReportFormat.Html];

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_beam_shows_its_bending_check_and_fails_the_compression_steel_rule(ReportFormat format) =>
        Samples.Text(Samples.Read("beam-over-support-seismic.yaml").Calculated(), format.In(Language.It)).Holds(
            "= 14,167 MPa", "= 391,3 MPa", "x = 59,729 mm", "= 29,315 ‰", "= 1,1561 ‰", "= 15,732",
            "MEd = 130,9 kNm ≤ MRd = 147,74 kNm η = 0,89 verificato",
            "NTC 2008 §7.4.6.2.1", "0,0031111 ≤", "0,0039444 ≤", "0,0094882", "0,0019722 >", "0,0017104 η = 1,15 non verificato");

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_portal_shows_its_reactions_its_section_and_its_joints(ReportFormat format) =>
        Samples.Text(Samples.Read("steel-portal.yaml").Calculated(), format.In(Language.It) with { Sized = ["frame/BA"] }).Holds(
            "ULS B −22,50 45,00 0,00", "ULS C 0,00 15,00 0,00", "ULS E 82,50 0,00 0,00", "Carichi e reazioni sono in equilibrio",
            "= 65744667 mm⁴", "= 525957 mm³", "= 90 kNm ≤", "= 137,75 kNm", "= 1840 mm²", "= 22,5 kN ≤", "= 278,23 kN",
            "= −178,82 MPa", "= 0,41068 MPa", "= 10,267 MPa", "= 12,53 MPa", "10,267 MPa ≤", "= 192,5 MPa",
            "= 14,554 kN ≤", "= 60,288 kN", "= 11,842 MPa", "= 23,684 MPa", "= 26,48 MPa ≤", "= 199,75 MPa",
            "= 343636 mm³", "= 120,91 mm");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Section_A_in_concrete_shows_its_checks_and_on_request_its_sizing(ReportFormat format) =>
        Samples.Text(
            Samples.Read("concrete-section-a.yaml").Calculated(),
            format.In(Language.It) with { Sized = ["base", "high-axial", "high-shear"] }).Holds(
            "= 94,852 kNm", "= 103,28 kNm", "= 64,838 kN", "= 1,0353", "= 2,4816", "= 171,6 kN", "450 mm²/m ≤",
            "= 160,36 mm", "= 101,13 kNm", "= 144,71 mm", "= 1157,4 mm²", "= 241,16 mm²", "= 884,42 mm²", "= 288,1");

    [Fact]
    public void Sizing_for_a_ductility_is_shown_only_on_request()
    {
        var beam = Samples.Read("beam-over-support-sizing.yaml").Calculated();
        var options = ReportFormat.Pdf.In(Language.It);
        Samples.Text(beam, options).Lacks("Dimensionamento", "627,82");
        Samples.Text(beam, options with { Sized = ["support"], Ductility = 16.1 })
            .Holds("Dimensionamento", "0,1044", "0,0845", "0,0809", "= 107,8", "= 232,5", "= 627,82 mm²", "= 190,86 mm²");
    }

    [Fact]
    public void English_has_decimal_points_and_no_Italian_wording()
    {
        var text = Samples.Text(Samples.Read("beam-over-support-seismic.yaml").Calculated(), ReportFormat.Pdf.In(Language.En));
        text.Holds("Calculation report", "MEd = 130.9 kNm ≤ MRd = 147.74 kNm η = 0.89 passes", "2026-03-09");
        text.Lacks("147,74", "verific", "sezione", "Tabella", "Figura");
    }
}
