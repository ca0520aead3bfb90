using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Chapters;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Documents.Pdf;

namespace NtcProjects.Reports.Tests.Documents;

public sealed class ContentTests
{
    private const string Mixed = """
        format: 1
        materials: { timber: { E: 11000 } }
        sections:
          steel: { shape: profile, name: IPE300, material: S275 }
          wood: { shape: rectangle, material: timber, b: 120, h: 200 }
        sectionChecks:
          a-sound: { section: steel, forces: { ULS: { my: 100 } } }
          b-joist: { section: wood, forces: { ULS: { my: 5 } } }
          c-overloaded: { section: steel, forces: { ULS: { my: 200 } } }
        """;

    private static readonly ReportOptions Html = ReportFormat.Html.In(Language.En);
    private static readonly DesignVersion Portal = Samples.Read("steel-portal.yaml").Calculated();
    private static readonly DesignVersion Beam = Samples.Read("beam-over-support.yaml").Calculated();

    [Fact]
    public void It_holds_what_chapter_10_asks_with_units_and_signs_before_the_numbers()
    {
        var document = CalculationReport.Of(Portal.Stored(), ReportFormat.Pdf.In(Language.It), default);
        Assert.Equal(
            [
                "Oggetto della relazione", "Normativa di riferimento", "Unità di misura e convenzioni", "Sintesi degli esiti", "Materiali",
                "Sezioni e collegamenti", "Tipo di analisi e ipotesi di calcolo", "Origine e caratteristiche del codice di calcolo",
                "Struttura «frame»",
                "Verifiche", "Revisioni e approvazioni", "Giudizio motivato di accettabilità dei risultati",
                "Allegato: sollecitazioni e verifiche di tutti gli elementi",
            ],
            document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1).Select(heading => heading.Title));
        Samples.Tight(string.Concat(document.Blocks.OfType<Picture>().Select(picture => picture.Caption)))
            .Holds(
                "Modello", "Caso di carico", "Reazioni", "N in kN", "Vz in kN", "My in kNm",
                "Deformata", "Dominio N-M", "Bulloni", "cordoni");
    }

    [Fact]
    public void The_summary_puts_failures_first_and_then_what_is_unchecked()
    {
        var text = Samples.Text(Samples.Parse(Mixed).Calculated(), Html);
        text.Holds("3 elements: 1 fails, 1 is unchecked");
        Assert.True(text.Place("c-overloaded") < text.Place("b-joist") && text.Place("b-joist") < text.Place("a-sound"));
    }

    [Fact]
    public void The_judgement_is_left_to_the_designer()
    {
        Samples.Text(Beam, Html).Holds("To be written by the designer");
        var text = Samples.Text(Beam, Html with { Judgement = "Checked against qL²/8.\r\n\r\nThe results are acceptable." });
        text.Holds("Checked against qL²/8. The results are acceptable.");
        text.Lacks("To be written by the designer");
    }

    [Fact]
    public void It_prints_the_stored_results_and_no_working_that_disagrees_with_them()
    {
        var stored = Beam.Results.Elements["support"];
        var older = Beam.Results with
        {
            Engine = "0.9.0",
            Elements = Beam.Results.Elements.With("support", stored with
            {
                Checks =
                [
                    .. stored.Checks.Select(check =>
                        check with { Working = null, Capacity = check.Id == "rc.bending" ? 141.5 : check.Capacity }),
                ],
            }),
        };
        var text = Samples.Text((Beam with { Results = older }).Stored(), Html);
        text.Holds(
            "130.9 kNm ≤ 141.5 kNm", "does not reproduce the stored figures",
            $"those of engine 0.9.0, the diagrams those of engine {Engine.Version}");
        text.Lacks("147.7");
    }

    [Fact]
    public void Only_an_approval_of_these_very_results_lifts_the_draft_mark()
    {
        string Under(params ReviewEntry[] reviews) => Samples.Text(Beam.Stored(reviews), Html);
        ReviewEntry approval = new(Decision.Approved, "checker", Samples.Noon, "Repeated by hand", Samples.ResultsHash);

        Under().Holds("DRAFT Revision 2 has not been approved");
        Under(approval with { Decision = Decision.Returned }).Holds("DRAFT Revision 2 was returned");
        Under(approval with { ResultsHash = "other" }).Holds("DRAFT Revision 2 was recalculated after its approval");
        Under(approval).Holds("approved by checker on 2026-03-04 12:00 UTC", "Repeated by hand");
        Under(approval).Lacks("DRAFT");
    }

    [Fact]
    public void A_mechanism_is_reported_as_unsolved_with_no_figures()
    {
        var text = Samples.Text(Samples.Read("mechanism.yaml").Calculated(), Html);
        text.Holds("2 are unchecked", "/structures/frame/nodes", "could not be solved");
        text.Lacks("Loads and reactions balance", "Deformed shapes");
    }

    [Fact]
    public void Stored_reactions_that_do_not_balance_are_said_not_to()
    {
        var frame = Portal.Results.Structures["frame"];
        var off = frame with
        {
            LoadCases = frame.LoadCases.With(
                "design", c => c with { Equilibrium = c.Equilibrium with { Reactions = new(60, 0, 59, 0, 150, 0) } }),
        };
        Samples.Text(Portal with { Results = Portal.Results with { Structures = Portal.Results.Structures.With("frame", off) } }, Html)
            .Holds("Loads and reactions do not balance in: design");
    }

    [Fact]
    public void An_empty_project_has_a_report_that_passes_nothing() =>
        Samples.Text(Design.Empty.Calculated(), ReportFormat.Pdf.In(Language.En)).Holds("Nothing was checked");

    [Fact]
    public void Every_case_of_the_validation_manual_can_be_reported() => Assert.All(
        Directory.GetFiles(Path.Combine(Samples.Docs, "validation"), "*.yaml"),
        file => Samples.Text(Samples.Read(file).Calculated(), ReportFormat.Html.In(Language.It)).Lacks("NaN", "∞"));

    [Fact]
    public void A_building_keeps_its_body_short_and_its_annex_lists_every_member_and_every_failure()
    {
        var version = Tower.Of(4, 4, 5, offices: 20).Calculated();
        var asked = version.Results.WorstFirst().Last().Key;
        var document = CalculationReport.Of(
            version, ReportFormat.Pdf.In(Language.En) with { Annex = AnnexDetail.Brief, Elements = [asked] }, default);
        var annex = document.Blocks.OfType<Heading>().First(heading => heading.Number == "A");
        var listed = ((Table)document.Blocks[^1]).Rows;

        Assert.InRange(Pagination.Of(document, _ => { }).PageOf[annex], 30, 100);
        Assert.Contains(document.Contents, heading => heading.Title == asked);
        Assert.Equal(version.Results.Elements.Keys, listed.Select(row => row[0].Plain).Distinct());
        var failures = version.Results.Elements.Values.Sum(element => element.Checks.Count(check => check.Status == Status.Fail));
        Assert.True(failures > 100);
        Assert.Equal(failures, listed.Count(row => row[^1].Plain == "fails"));
    }

    [Fact]
    public void A_change_report_says_what_changed_who_did_it_and_what_fails()
    {
        var windy = Samples.Parse(Samples.TextOf("steel-portal.yaml").Replace("qx: -30", "qx: -75", StringComparison.Ordinal))
            .Calculated().Stored();
        var before = Portal with { History = windy.History! with { Revisions = [windy.History.Revisions[0]] } };
        var change = new DesignChange(before, windy, new Dictionary<int, IReadOnlyList<Phrase>> { [2] = [new("more wind", "più vento")] });

        var pages = Samples.Pages(Report.Of(change, ReportFormat.Pdf.In(Language.En)));

        // The moment at A grows by 45·2²/2 = 90 kNm, to 180 against 137.75.
        string.Concat(pages)
            .Holds("qx −30 → −75 kN/m", "Stronger wind", "Revision 2 · designer", "more wind", "frame/BA bending 0.65 1.31 passes fails");
        Assert.All(pages, page => page.Holds("revision 1", new string('1', 64), "revision 2", Samples.Hash));
    }

    [Fact]
    public void Progress_only_rises_and_a_cancelled_report_stops()
    {
        var heard = new Heard();
        Report.Of(Portal, ReportFormat.Pdf.In(Language.En), new(heard));
        Assert.Equal(heard.Order(), heard);
        Assert.Equal(1, heard[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() => Report.Of(Beam, Html, new(new CancellationToken(canceled: true))));
    }

    [Fact]
    public void Options_that_would_have_no_effect_are_refused()
    {
        Assert.Null(Report.Fault(Portal.Design, Html with { Sized = ["frame/BA"], Client = new('x', Report.LongestLine) }));
        Assert.Contains(
            "Did you mean frame/BA", Report.Fault(Portal.Design, Html with { Elements = ["frame/BAA"] })!.En, StringComparison.Ordinal);
        Assert.NotNull(Report.Fault(Portal.Design, Html with { Client = new('x', Report.LongestLine + 1) }));
        Assert.NotNull(Report.Fault(Portal.Design, Html with { Sized = ["frame/BA"], Ductility = 10 }));
        Assert.NotNull(Report.Fault(Beam.Design, Html with { Sized = ["support"], Ductility = double.NaN }));
        Assert.NotNull(Report.Fault(Beam.Design, ReportFormat.Xlsx.In(Language.En) with { Judgement = "Sound." }));
    }

    private sealed class Heard : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
