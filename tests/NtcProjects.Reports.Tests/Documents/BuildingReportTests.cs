using NtcProjects.Fixtures;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Structures;

namespace NtcProjects.Reports.Tests.Documents;

public sealed class BuildingReportTests
{
    private static readonly DesignVersion Building = (Block.Of(1, 1, 1) with
    {
        BuildUps = Map.Of(("floor", new BuildUp(Map.Of(("screed", new Layer(60, 18)), ("tiles", new Layer(Load: 0.4))), Partitions: 2.5))),
    }).Calculated();

    // On soil B, S = 1.4 − 0.4·2.364·0.261 = 1.153 and TC = 1.1·0.347^0.8 = 0.472 s (table 3.2.IV). 0.06·18 + 0.4 + 1.2 = 2.68 kN/m².
    [Theory]
    [InlineData(Language.En, "0.261 2.364 0.347 1.153 0.157 0.472", "Total 2.68", "Mode 1:", "Seismic actions on the foundations")]
    [InlineData(Language.It, "0,261 2,364 0,347 1,153 0,157 0,472", "Totale 2,68", "Modo 1:", "Azioni sismiche sulle fondazioni")]
    public void The_report_goes_from_the_site_to_the_foundations(Language language, params string[] passages)
    {
        var text = Samples.Text(Building, ReportFormat.Html.In(language));

        text.Holds(passages);
        text.Lacks("The model holds no seismic action", "Il modello non comprende l'azione sismica");
    }

    [Fact]
    public void A_panels_load_is_drawn_with_the_weight_of_its_build_up()
    {
        var (id, structure) = Building.Design.Structures.Single();
        var load = new PanelLoad(structure.Panels.Keys.First(), BuildUp: "floor");
        var design = Building.Design with
        {
            Structures = Map.Of((id, structure with
            {
                LoadCases = Map.Of(
                ("g", new Model.Loads.LoadCase(default, Loads: Map.Of<Model.Loads.Load>(("p", load)))))
            })),
        };

        var scene = new StructureDrawing(design, id, Language.En).Outline("g").Project(700, 500);

        Assert.Contains("2.68 kN/m²", scene.Shapes.OfType<Label>().Select(label => label.Text));
    }

    [Fact]
    public void A_zone_takes_its_share_of_a_panel()
    {
        var nodes = Map.Of(("A", new Node(0, 0, 3)), ("B", new Node(4, 0, 3)), ("C", new Node(0, 4, 3)));
        var triangle = DrawnPanel.All(new Structure(Nodes: nodes, Panels: Map.Of(("P", new Panel(new(["A", "B", "C"])))))).Single();

        Assert.Equal(0.75, triangle.ShareIn(new(Point3.UnitX, 2)), 1e-12);
        Assert.Equal(0, triangle.ShareIn(new(Point3.UnitX, -1)));
    }
}
