using ClosedXML.Excel;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Saf;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Exchange.Tests.Workbooks;

namespace NtcProjects.Exchange.Tests;

public class SafUpdateTests
{
    private static readonly string Concrete = Beam.Edit("S 235 | Manufactured |  |  | IPE240", "Cls | Parametric | Rectangle | 500;300 | ");

    private static readonly Design Detailed = Patched(Import(Concrete).Valid(), """
        name: Named by the designer
        code: NTC2008
        sections:
          CS1: { exposure: XC3, reinforcement: { axis: 40, top: 3d16, bottom: 3d16 } }
          ends: { shape: rectangle, material: C25/30, b: 300, h: 500, reinforcement: { axis: 40, top: 5d16 } }
        structures:
          frame:
            plane: xz
            supports: { N2: { restrain: [ux, uz, ry], slope: 20 } }
            members:
              B1: { buckling: { lz: 3 }, stiffness: 0.5, zones: { left: { from: 0, to: 1, section: ends } } }
            loadCases: { LC1: { category: G1 } }
        sectionChecks:
          mid: { section: CS1, forces: { U: { my: 50 } } }
        connections:
          weld: { type: fillet-weld, at: { member: frame/B1, end: start }, material: S235, throat: 5, length: 190 }
        """);

    private static Design Patched(Design design, string patch) =>
        Samples.Valid(ProjectFile.Patch(design, System.Text.Encoding.UTF8.GetBytes(patch)));

    private static IEnumerable<string> Changes(Design before, string workbook) =>
        Change.Between(before, Import(workbook, before).Valid()).Select(c => c.Path);

    /// <summary>As another program would hand it back: without our own sheet.</summary>
    private static byte[] PureSaf(Design design) =>
        XlsxWriter.Write(Read(SafFile.Write(design).Bytes).FindAll(sheet => sheet.Name != "NtcProjects"));

    public static TheoryData<string> Projects => [Samples.Whole, ProjectFile.Starter(), Samples.Whole.Edit(
        "    plane: xz\n", "", "{ ux: 5000 }", "{ ux: 5000 }, slope: 30", "fx: 4", "fx: 4, fy: 1, mz: 2, mx: 1", "qz: [-5, -12]",
        "qz: [-5, -12], qy: 2, axes: local",
        "post, buckling", "post, roll: 33.3333333, buckling", "category: wind", "category: snow\n        group: weather", "hoist:",
        "=gust_x0041_:")];

    [Fact]
    public void The_same_file_again_changes_nothing_that_the_designer_added() => Assert.Empty(Changes(Detailed, Concrete));

    [Fact]
    public void Only_the_real_change_comes_through() =>
        Assert.Equal(["/structures/frame/loadCases/LC1/loads/q/qz"], Changes(Detailed, Concrete.Edit("| -10 |", "| -12 |")));

    [Fact]
    public void A_changed_section_shows_as_just_that() => Assert.Equal(
        ["/sections/CS1", "/sections/CS2", "/structures/frame/members/B1/section"],
        Changes(Import(Beam).Valid(), Beam.Replace("CS1", "CS2").Edit("IPE240", "IPE300")).Order());

    [Fact]
    public void A_deeper_beam_keeps_its_bars_and_cannot_pass_for_the_zones_that_it_lost()
    {
        var updated = Import(Concrete.Edit("500;300", "600;300"), Detailed).Valid();

        Assert.Equal((Rectangle)Detailed.Sections["CS1"] with { H = 600 }, updated.Sections["CS1"]);
        Assert.False(updated.Structures["frame"].Omissions["zones-removed"].Accepted);
    }

    [Fact]
    public void A_member_keeps_the_section_that_the_designer_made_for_it() =>
        Assert.Empty(
            Changes(Patched(Detailed,
            "{ sectionChecks: null, sections: { CS1: null }, structures: { frame: { members: { B1: { section: ends } } } } }"), Concrete));

    [Fact]
    public void A_grade_that_the_designer_gave_stays()
    {
        var ungraded = Beam.Replace("S 235", "Acciaio");

        Assert.Empty(Changes(Patched(Import(ungraded).Valid(), "materials: { Acciaio: { grade: S355 } }"), ungraded));
        Assert.Empty(Changes(Patched(Import(ungraded).Valid(), "sections: { CS1: { material: S355 } }"), ungraded));
    }

    [Fact]
    public void A_load_out_of_the_plane_makes_it_a_space_frame()
    {
        var import = Import(Concrete.Edit("Z | -10", "Y | -10"), Detailed);

        Assert.Null(import.Valid().Structures["frame"].Plane);
        import.Says(NoteKind.Changed, "space frame");
    }

    [Fact]
    public void An_acceptance_lapses_when_more_is_left_out()
    {
        const string Slabs = Beam + "# StructuralSurfaceMember\nName | Type\nS1 | Plate", Id = "saf-structuralsurfacemember";
        var accepted = Patched(Import(Slabs).Valid(), $"structures: {{ frame: {{ omissions: {{ {Id}: {{ accepted: true }} }} }} }}");

        Assert.Empty(Changes(accepted, Slabs));
        Assert.False(Import(Slabs + "\nS2 | Plate", accepted).Valid().Structures["frame"].Omissions[Id].Accepted);
        Assert.Empty(Import(Beam, accepted).Valid().Structures["frame"].Omissions);
    }

    [Fact]
    public void The_pieces_of_a_longer_bar_get_its_new_length_for_buckling()
    {
        var split = Beam.Edit("Line |  |", "Line | N3 |");

        Assert.Equal(new(8, 8, 8), Import(split.Edit("N2 | 6", "N2 | 8"), Import(split).Valid()).Valid()
            .Structures["frame"].Members["B1.1"].Buckling);
    }

    [Fact]
    public void What_the_file_tells_an_update_to_ignore_stays() => Assert.Empty(Changes(Import(Beam).Valid(), Beam.Edit(
        "SAF Version", "Ignored objects | StructuralCrossSection\nIgnored groups | StructuralLoad;SupportsAndHinges\nSAF Version",
        "IPE240", "IPE300", "| -10 |", "| -12 |", "S2 | N2 | Rigid", "S2 | N2 | Free")));

    [Fact]
    public void A_second_model_does_not_touch_the_first_ones_section_of_the_same_name()
    {
        var both = Importer.Import(Of(Beam), new() { Into = Detailed, Structure = "shed" }).Valid();

        Assert.Equal(Detailed.Sections["CS1"], both.Sections["CS1"]);
        Assert.Equal("CS1-shed", both.Structures["shed"].Members["B1"].Section);
        Assert.Equal(both, Importer.Import(Of(Beam), new() { Into = both, Structure = "shed" }).Valid());
        Assert.Contains("--structure", Assert.Single(Import(Beam, both).Problems).Message.En);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Exporting_and_importing_again_changes_nothing(string project)
    {
        var design = Samples.Valid(Samples.Read(project));

        Assert.Empty(Change.Between(design, Importer.Import(SafFile.Write(design).Bytes, new()).Valid()));
        Assert.Empty(Change.Between(design, Importer.Import(PureSaf(design), new() { Into = design }).Valid()));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void What_came_from_saf_goes_through_saf_alone_unchanged(string project)
    {
        var first = Importer.Import(PureSaf(Samples.Valid(Samples.Read(project))), new()).Valid();

        Assert.Empty(Change.Between(first, Importer.Import(PureSaf(first), new()).Valid()));
    }

    [Fact]
    public void The_saf_sheets_alone_give_the_same_reactions()
    {
        var design = Samples.Valid(Samples.Read(Samples.Whole.Edit("member: AB, dT: 20, dTz: 10", "member: BC, dT: 20, dTz: 10")));
        var (ours, theirs) = (Reaction(design), Reaction(Importer.Import(PureSaf(design), new()).Valid()));

        Assert.All(ours.Zip(theirs), pair => Assert.Equal(pair.First, pair.Second, 5));

        static double[] Reaction(Design design) =>
            Calculation.Analysis.SolvedStructure.Of(design, "frame").Structure!.Under("ULS")!.Reactions["A"] is var r
                ? [r.Fx, r.Fz, r.My]
                : [];
    }

    [Fact]
    public void An_export_edited_in_a_spreadsheet_comes_back_with_just_that_edit()
    {
        using var book = new XLWorkbook(new MemoryStream(SafFile.Write(Samples.Design).Bytes.ToArray()));
        book.Worksheet("StructuralPointAction").RowsUsed().Single(row => row.Cell(1).GetText() == "hoist").Cell(4).Value = -45;
        using var edited = new MemoryStream();
        book.SaveAs(edited);

        var updated = Importer.Import(edited.ToArray(), new()).Valid();

        Assert.Equal(new LoadSet("frame", "dead", "hoist", new PointLoad("BC", 2, Fz: -45)),
            Assert.Single(Revising.Diff(Samples.Design, updated)));
    }
}
