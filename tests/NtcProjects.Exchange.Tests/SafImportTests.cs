using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Exchange.Tests.Workbooks;
using Quantity = NtcProjects.Statics.Quantity;

namespace NtcProjects.Exchange.Tests;

public class SafImportTests
{
    private const string Ipe = "CS1 | S 235 | Manufactured |  |  | IPE240 |  |  |  |", Lcs = "Z by vector | 0 | 0 | 0 | 1";
    private const string Uniform = "Uniform | Z | -10 |  | B1 | LC1 | Global | Length | Relative | From start | 0 | 1";
    private const string Second = "S2 | N2 | Rigid | Rigid | Rigid | Rigid | Rigid | Rigid |  |";

    private static Structure Frame(string text) => Import(text).Valid().Structures["frame"];

    private static Map<Load> Loads(string text) => Frame(text).LoadCases["LC1"].Loads;

    [Fact]
    public void A_fixed_beam_from_another_writers_workbook_has_its_closed_form_moment()
    {
        var design = Importer.Import(ByLibrary(Beam), new()).Valid();

        Assert.Equal(new Profile("IPE240", "S235"), design.Sections["CS1"]);
        Assert.Empty(design.Materials);
        // −qL²/12.
        Assert.Equal(-30, SolvedStructure.Of(design, "frame").Structure!.Under("LC1")!.Of("B1").Start(Quantity.My), 9);
    }

    [Fact]
    public void Headings_and_keywords_are_read_in_any_case_and_below_a_title() => Assert.Equal(
        Import(Beam).Valid(),
        Import(Beam.Edit("Name | Cross section | Nodes", "Bars of the hall\n\nNAME | cross-section | nodes ", "Z by vector", "zByVector",
            "| -10 |", "| −10,0 |")).Valid());

    [Fact]
    public void A_bar_is_split_at_its_internal_node_with_its_loads_hinges_and_buckling_length()
    {
        var frame = Frame(Beam.Edit("Line |  |", "Line | N3 |",
            Uniform, "Trapez | Z | -3 | -12 | B1 | LC1 | Global | Length | Absolute | From end | 2 | 5") + """
            # RelConnectsStructuralMember
            Name | Member | Position | ux | uy | uz | fix | fiy | fiz
            H1 | B1 | Both | Rigid | Rigid | Rigid | Rigid | Free | Rigid
            """);

        Assert.Equal(new Member("N1", "N3", "CS1", Releases: new(Start: Freedoms.Ry), Buckling: new(6, 6, 6)), frame.Members["B1.1"]);
        Assert.Equal(new Member("N3", "N2", "CS1", Releases: new(End: Freedoms.Ry), Buckling: new(6, 6, 6)), frame.Members["B1.2"]);
        // From the end: −3 at x = 4 and −12 at x = 1, so −9 at x = 2.
        Assert.Equal([new LineLoad("B1.1", Qz: new(-12, -9), From: 1), new LineLoad("B1.2", Qz: new(-9, -3), To: 2)],
            frame.LoadCases["LC1"].Loads.Values);
    }

    [Theory]
    [InlineData("Z by vector | 30 | 5 | 0 | 1", 30)]
    [InlineData("Z by vector | 0 | 0 | -1 | 0", 90)]
    [InlineData("Y by vector | 0 | 0 | 0 | 1", 90)]
    [InlineData("Y by point | 0 | 3 | -2 | 0", 180)]
    [InlineData("Z by point | 10 | 3 | 1 | 1", -35)]
    public void Local_axes_become_a_roll(string lcs, double roll) => Assert.Equal(roll, Frame(Beam.Edit(Lcs, lcs)).Members["B1"].Roll);

    [Theory]
    [InlineData("Y vertical", "6 | 0 | 0", "0 | 1 | 0", "Y | -10")]
    [InlineData("minus Y vertical", "6 | 0 | 0", "0 | -1 | 0", "Y | 10")]
    [InlineData("minus Z vertical", "6 | 0 | 0", "0 | 0 | -1", "Z | 10")]
    [InlineData("X vertical", "0 | 6 | 0", "1 | 0 | 0", "X | -10")]
    [InlineData("minus X vertical", "0 | 6 | 0", "-1 | 0 | 0", "X | 10")]
    public void Whichever_axis_is_vertical_the_same_beam_comes_out(string vertical, string end, string up, string load) => Assert.Equal(
        Frame(Beam),
            Frame(Beam.Edit("Z vertical", vertical, "N2 | 6 | 0 | 0", $"N2 | {end}", Lcs, $"Z by vector | 0 | {up}", "Z | -10", load)));

    [Fact]
    public void Where_local_y_is_the_top_of_the_section_loads_and_hinges_turn_with_it()
    {
        var frame = Frame(Beam.Edit("ZYX", "YMinusZX", Lcs, "Y by vector | 0 | 0 | 0 | 1",
            "Z | -10", "Y | -10", "Global | Length", "Local | Length") + """
            # RelConnectsStructuralMember
            Name | Member | Position | ux | uy | uz | fix | fiy | fiz
            H1 | B1 | End | Rigid | Rigid | Rigid | Rigid | Rigid | Free
            """);

        Assert.Equal(new Member("N1", "N2", "CS1", Releases: new(End: Freedoms.Ry)), frame.Members["B1"]);
        Assert.Equal(new LineLoad("B1", Qz: -10, Axes: LoadAxes.Local), frame.LoadCases["LC1"].Loads["q"]);
    }

    [Fact]
    public void Imperial_units_are_converted()
    {
        var design = Import(Beam.Edit("Metric", "Imperial", Ipe, "CS1 | S 235 | Parametric | Rectangle | 10;4",
            "S 235 | 7850 | 210000 | 80769.2 | 1.2e-5", "A36 | 490 | 29000 | 11200 | 6.5e-6", Second,
            "S2 | N2 | Free | Free | Flexible | Free | Flexible | Free | 100 | 10")).Valid();
        var (frame, steel) = (design.Structures["frame"], design.MaterialOf(design.Sections["CS1"].Material));

        // NIST SP 811: ft = 0.3048 m, kip/ft = 14.5939 kN/m, ksi = 6.894757 MPa, lb/ft³ = 16.01846 kg/m³, kip·ft = 1.355818 kNm.
        Assert.Equal(1.8288, frame.Nodes["N2"].X);
        Assert.Equal((101.6, 254), (((Rectangle)design.Sections["CS1"]).B, ((Rectangle)design.Sections["CS1"]).H));
        Assert.Equal(-145.939, ((LineLoad)frame.LoadCases["LC1"].Loads["q"]).Qz.Start, 3);
        Assert.Equal((199_948, 78.49, 1.17e-5), (Math.Round(steel.E), Math.Round(steel.Weight!.Value, 2), steel.Alpha!.Value));
        Assert.Equal((1459.39, 776.83), (Math.Round(frame.Supports["N2"].Springs.Uz, 2), Math.Round(frame.Supports["N2"].Springs.Ry, 2)));
    }

    [Fact]
    public void Supports_on_one_node_add_up_and_one_on_a_bar_divides_it()
    {
        var frame = Frame(Beam.Edit("Stiffness Fiy [MNm/rad]", "Boundary condition | Member | Position x [m] | Coordinate definition",
            Second, """
            S2 | N2 | Free | Rigid | Flexible | Free | Free | Free | 2 |
            S3 | N2 | Rigid | Free | Flexible | Free | Free | Free | 3 |
            S4 |  | Free | Free | Rigid | Free | Free | Free |  | On beam | B1 | 0.75 | Relative
            """));

        Assert.Equal(new Support(Freedoms.Ux | Freedoms.Uy, new(Uz: 5000)), frame.Supports["N2"]);
        Assert.Equal((new Node(4.5, 0, 0), new Support(Freedoms.Uz)), (frame.Nodes["S4"], frame.Supports["S4"]));
        Assert.Equal(["B1.1", "B1.2"], frame.Members.Keys);
    }

    [Fact]
    public void Point_loads_moments_temperatures_and_settlements_are_read() => Assert.Equal(
        Map.Of<Load>(
            ("q", new LineLoad("B1", Qz: -10)), ("F", new NodeLoad("N2", 1, 0, -3)), ("M", new NodeLoad("N2", My: 4)),
            ("P.1", new PointLoad("B1", 5, Fz: -2)), ("P.2", new PointLoad("B1", 3.5, Fz: -2)),
            ("T", new TemperatureLoad("B1", 20, 10)), ("D", new Settlement("N2", Ry: 0.005))),
        Loads(Beam + """
            # StructuralPointAction
            Name | Direction | Force action | Reference node | Reference member | Value [kN] | Vector (X;Y;Z) [kN] | Load case | Origin | Coordinate definition | Position x [m] | Repeat (n) | Delta x [m]
            F | Vector | In node | N2 |  |  | (1;-0;-3) | LC1
            P | Z | On beam |  | B1 | -2 |  | LC1 | From end | Absolute | 1 | 2 | 1.5
            # StructuralPointMoment
            Name | Direction | Force action | Reference node | Value [kNm] | Load case
            M | My | In node | N2 | 4 | LC1
            # StructuralCurveActionThermal
            Name | Force action | Variation | TempL [°C] | TempR [°C] | TempT [°C] | TempB [°C] | Member | Load case
            T | On beam | Linear | 20 | 20 | 25 | 15 | B1 | LC1
            # StructuralPointSupportDef
            Name | Point support | Direction | Rotation value [mrad] | Load case
            D | S2 | Ry | 5 | LC1
            """));

    [Fact]
    public void Parametric_and_general_sections_keep_their_shape()
    {
        (string Row, Section Section)[] cases =
        [
            ("Cls | Parametric | Rectangle | 500;300", new Rectangle("C25/30", 300, 500)),
            ("Cls | Parametric | T Section | 600;800;150;300", new Tee("C25/30", 800, 600, 300, 150)),
            ("Cls | Parametric | Circle | 400", new Circle("C25/30", 400)),
            ("S 235 | Parametric | I Section | 250;200;200;10;10;8", new WeldedI("S235", 250, 200, 8, 10)),
            ("S 235 | Parametric | I rolled | 300;150;10.7;7.1;15", new RolledI("S235", 300, 150, 7.1, 10.7, 15)),
            ("S 235 | Parametric | Tube | 100;50;4;8;4", new Rhs("S235", 100, 50, 4)),
            ("S 235 | Parametric | Pipe | 114.3;5", new Chs("S235", 114.3, 5)),
            ("S 235 | Manufactured |  |  | W12x26 | 0.005 | 8.5e-5 | 7.2e-6 | 1.2e-7", new Generic("S235", 5000, 8.5e7, 7.2e6, 1.2e5)),
            ("Cls | General |  |  | G1",
            new Polygon("C25/30", [new(0, 0), new(400, 0), new(0, 400)], [[new(50, 50), new(50, 150), new(150, 50)]])),
        ];
        const string Shapes =
            "# CompositeShapeDef\nName | Material name 1 | Polygon contour 1 | Polygon contour 2\nG1 | Cls | 0;0|400;0|0;400 | "
                + "50;50|50;150|150;50";

        Assert.All(cases, c => Assert.Equal(c.Section, Import(Beam.Edit(Ipe, "CS1 | " + c.Row) + Shapes).Valid().Sections["CS1"]));
    }

    [Fact]
    public void A_steel_with_no_grade_is_analysed_and_unchecked()
    {
        var import = Import(Beam.Edit("Steel | S 235", "Steel | Steel"));

        import.Says(NoteKind.Assumed, "no known grade");
        Assert.Equal(Status.Unchecked, Calculator.Check(import.Valid()).Status);
    }

    [Fact]
    public void A_stated_strength_counts_only_if_it_is_lower_than_the_grades() => Assert.Equal(
        new Material("S235", Fyk: 220), Assert.Single(Import(Beam.Edit("1.2e-5 |", "1.2e-5 | 1|220; 2|400")).Valid().Materials.Values));

    [Theory]
    [InlineData("Permanent | LG1 | Others", "Permanent | Standard |", Category.G2)]
    [InlineData("Permanent | LG1 | Self weight", "Permanent | Standard |", Category.G1)]
    [InlineData("Variable | LG1 | Static", "Variable | Standard | Offices", Category.B)]
    [InlineData("Variable | LG1 | Static", "Variable | Standard | Snow", Category.SnowHigh)]
    [InlineData("Variable | LG1 | Wind", "Variable | Standard | Domestic", Category.Wind)]
    [InlineData("Variable | LG1 | Static", "Variable | Standard |", Category.E)]
    [InlineData("Variable | LG1 | Static", "Seismic | Standard |", Category.Seismic)]
    public void Categories_take_the_safe_side_where_saf_does_not_tell(string loadCase, string group, Category category) => Assert.Equal(
        category, Frame(Beam.Edit("Permanent | LG1 | Others", loadCase, "Permanent | Standard |", group)).LoadCases["LC1"].Category);

    private static string WithCombinations(string rows) => Beam.Edit(
        "Permanent | Standard |", "Permanent | Standard |\nW | Variable | Exclusive | Wind",
        "LG1 | Others", "LG1 | Others\nW1 | Variable | W | Static\nW2 | Variable | W | Static") + $"""
        # StructuralLoadCombination
        Name | Category | National standard | Type | Load factor 1 | Multiplier 1 | Load case name 1 | Load factor 2 | Load case name 2 | Load factor 3 | Load case name 3
        {rows}
        """;

    [Fact]
    public void A_factor_is_multiplied_out_and_an_envelope_follows_its_groups() => Assert.Equal(
        ["C Characteristic {LC1: 1.1}", "E.1 Uls {LC1: 1.3}", "E.2 Uls {LC1: 1.3, W1: 1.5}", "E.3 Uls {LC1: 1.3, W2: 1.5}"],
        Frame(WithCombinations("""
            C | SLS (Serviceability Limit State) |  | Linear | 1 | 1.1 | LC1
            E | ULS (Ultimate Limit State) |  | Envelope | 1.3 | 1 | LC1 | 1.5 | W1 | 1.5 | W2
            """)).Combinations.Select(c => $"{c.Key} {c.Value.Type} {c.Value.Factors}"));

    [Fact]
    public void The_placeholder_factors_of_a_national_standard_are_never_used()
    {
        const string National = "N | According national standard | EN-ULS (STR/GEO) Set B |  | 1 | 1 | LC1 | 1 | W1";

        Assert.Empty(Frame(WithCombinations(National)).Combinations);
        var mixed = Frame(WithCombinations(National + "\nC | SLS (Serviceability Limit State) |  |  | 1 | 1 | LC1")).Combinations;
        Assert.Contains(new Combination(LimitState.Uls, Map.Of(("LC1", 1.5), ("W2", 1.5))), mixed.Values);
        Assert.True(mixed.Has("C"));
    }

    [Theory]
    [InlineData("| Line |", "| Circular Arc |", "saf-curved-bars")]
    [InlineData("Centre | Standard |", "Centre | Standard | AD1", "saf-tapers")]
    [InlineData("Centre |", "Top |", "saf-eccentricities")]
    [InlineData("S2 | N2 | Rigid", "S2 | N2 | Compression only", "saf-one-way-supports")]
    [InlineData(Lcs, "Z by vector | 0 | 1 | 0 | 0", "saf-local-axes")]
    [InlineData("LG1 | Others", "LG1 | Others\nLC2 | Variable | LG1 | Static", "saf-empty-load-cases")]
    [InlineData("q | On beam", "e | On edge | Uniform | Z | -5 |  |  | LC1\nq | On beam", "saf-loads-off-bars")]
    [InlineData("# StructuralLoadCase", "# StructuralSurfaceMember\nName | Type\nS1 | Plate\n# StructuralLoadCase",
        "saf-structuralsurfacemember")]
    [InlineData("# StructuralLoadCase", "# RelConnectsRigidLink\nName | Nodes\nR1 | N1;N2\n# StructuralLoadCase",
        "saf-relconnectsrigidlink")]
    public void What_bears_on_the_forces_and_is_left_out_stops_a_pass_until_it_is_accepted(string plain, string beyond, string id)
    {
        var design = Import(Beam.Edit(plain, beyond).Edit("| -10 |", "| -1 |")).Valid();
        var frame = design.Structures["frame"];
        var accepted = frame with { Omissions = frame.Omissions.With(id, omission => omission with { Accepted = true }) };

        Assert.Equal([id], frame.Omissions.Keys);
        Assert.Equal(Status.Unchecked, Calculator.Check(design).Status);
        Assert.Equal(Status.Pass, Calculator.Check(design with { Structures = Map.Of(("frame", accepted)) }).Status);
    }

    [Theory]
    [InlineData("N1; N2", "N1; N7", "/StructuralCurveMember", 2, "\"N7\" is not in StructuralPointConnection")]
    [InlineData("N3 | 2", "N2 | 2", "/StructuralPointConnection", 4, "given twice")]
    [InlineData("N2 | 6", "N2 | six", "/StructuralPointConnection", 3, "not a number")]
    [InlineData("| -10 |", "|  |", "/StructuralCurveAction", 2, "Value 1: the value is missing")]
    [InlineData("From start | 0 | 1", "From start | 0 | 100", "/StructuralCurveAction", 2, "from 0 to 1")]
    [InlineData("B1 | LC1", "B1 | LC9", "/StructuralCurveAction", 2, "Did you mean LC1?")]
    [InlineData("S1 | N1 | Rigid", "S1 | N1 | Stiff", "/StructuralPointSupport", 2, "not one of Free, Rigid")]
    [InlineData("Metric", "Cubits", "/Model", null, "not one of Metric, Imperial")]
    public void A_fault_is_told_by_sheet_row_and_column(string right, string wrong, string sheet, int? row, string words)
    {
        var problem = Assert.Single(Import(Beam.Edit(right, wrong)).Problems);

        Assert.Equal((sheet, row), (problem.Path, problem.Line));
        Assert.Contains(words, problem.Message.En);
    }

    [Fact]
    public void Names_that_are_no_ids_are_mended_and_kept_apart() => Assert.Equal(
        ["N-1", "n-1 #2"], Frame(Beam.Replace("N1", "N/1").Replace("N2", "n-1")).Nodes.Keys);
}
