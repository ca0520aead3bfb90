using System.Text;
using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Tests;

public class TableTests
{
    public const string Plain =
        "element,combination,type,N [kN],Vz [kN],My [kNm]\nTrave è,SLU 1,uls,-12.5,1250,-130.9\n1,R,characteristic,0,8,40\n";

    public const string Sap = """
        TABLE:  Element Forces - Frames
        Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem
        Text,mm,Text,Text,Text,N,N,N,N-mm,N-mm,N-mm,Text
        7,1500,SLU1,Combination,,1000,2000,3000,4000000,5000000,6000000,7-1

        """;

    private static Import Import(string table, ImportOptions? options = null) => Importer.Import(table, options ?? new());

    private static Map<GivenForces> Forces(string table, string element, ImportOptions? options = null) =>
        Import(table, options).Valid().SectionChecks[element].Forces;

    [Fact]
    public void The_plain_layout_gives_a_section_check_for_each_element()
    {
        Assert.Equal(Map.Of(("SLU 1", new GivenForces(N: -12.5, Vz: 1250, My: -130.9))), Forces(Plain, "Trave è"));
        Assert.Equal(Map.Of(("R", new GivenForces(LimitState.Characteristic, Vz: 8, My: 40))), Forces(Plain, "1"));
    }

    [Theory]
    [InlineData("Elemento;Combinazione;Tipo;N;Vz;My\r\nTrave è;SLU 1;SLU;−12,5;1.250;–130,9\r\n1;R;SLE rara;0;8;40")]
    [InlineData(
        "Report, level 2\n\n ELEMENT \tcombination\ttype\tn (daN)\tVz_Ed [N]\tMy kNcm\n\nTrave è\tSLU "
            + "1\tuls\t-1250\t1,250,000\t-13090\n1\tR\tchar\t\t8000\t4000\nEnd of report\n")]
    [InlineData(
        "sep=,\r\"element\",combination,type,N,Vz,My,note\r,,,kN,kN,kNm\r\"Trave è\",SLU 1,uls,\"-12,5\",1250,\"-130,9\",\"say "
            + "\"\"hi\"\"\"\r=\"1\",R,rare,0,8,40,\r,,,,,,\r")]
    [InlineData(
        "element|combination|type|N|Vz|My\n|||-|-|-\nTrave\u00A0e\u0300|SLU 1|uls|-12.5|1250|-130.9\n1|R|rara|0|8|40\nTotal|||1|2|3")]
    public void However_a_table_is_typed_it_gives_the_clean_ones_result(string table) =>
        Assert.Equal(Import(Plain).Valid(), Import(table).Valid());

    [Fact]
    public void However_a_table_is_saved_it_gives_the_same_result()
    {
        byte[][] files =
            [.. SavedFileTests.Savings(Plain), Workbooks.ByLibrary("# Notes\nSee next sheet\n# Forces\n" + Plain.Replace(",", " | "))];

        Assert.All(files, file => Assert.Equal(Import(Plain).Valid(), Importer.Import(file, new()).Valid()));
    }

    [Fact]
    public void Sap2000_forces_get_our_units_axes_and_signs()
    {
        Assert.Equal(Map.Of(("SLU1 @ 1.5", new GivenForces(N: 1, Vy: 3, Vz: -2, T: 4, My: 6, Mz: -5))), Forces(Sap, "7"));
        Import(Sap).Says(NoteKind.Signs, "n = P, vy = V3, vz = −V2, t = T, my = M3, mz = −M2");
    }

    [Fact]
    public void A_second_table_in_the_file_has_its_own_units() => Assert.Equal(
        [6, 6e6], Forces(Sap + Sap.Replace("N-mm", "kN-m").Replace("TABLE:", "More").Replace("SLU1", "SLU2"), "7")
            .Values.Select(f => f.My));

    [Fact]
    public void An_etabs_column_is_named_by_its_storey_and_checked_as_a_column()
    {
        var check = Import(
            "Story\tColumn\tUnique Name\tOutput Case\tStation\tP\tV2\tM3\n\t\t\t\tft\tkip\tkip\tkip-ft\nL1\tC4\t18\tSLV x\t10\t-100\t0\t10")
            .Valid().SectionChecks["L1-C4"];

        // NIST SP 811: kip = 4.448222 kN, kip·ft = 1.355818 kNm.
        var forces = check.Forces["SLV x @ 3.048"];
        Assert.Equal((Role.Column, LimitState.Seismic, -444.822, 13.558),
            (check.Role, forces.Type, Math.Round(forces.N, 3), Math.Round(forces.My, 3)));
    }

    [Fact]
    public void Midas_forces_take_their_units_from_the_headings() => Assert.Equal(
        Map.Of(("c1 @ I", new GivenForces(N: 9.80665, Vy: -2, Vz: -3, T: 4, My: 5, Mz: 6)), ("c1 @ 2:4", new GivenForces(My: 7))),
        Forces("""
            Elem,Load,Part,Axial (tonf),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN·m),Moment-z (kN*m)
            12,c1,I[3],1,2,3,4,5,6
            12,c1,2/4,0,0,0,0,7,0
            """, "12"));

    [Fact]
    public void A_saf_result_sheet_takes_sections_and_limit_states_from_its_workbook()
    {
        var workbook = Workbooks.Of(Workbooks.Beam + """
            # StructuralLoadCombination
            Name | Category | National standard
            F | According national standard | EN-SLS Frequent
            # ResultInternalForce1D
            Result on | Member | Result for | Load case | Load combination | Section at [m] | Index | N [kN] | Vy [kN] | Vz [kN] | Mx [kNm] | My [kNm] | Mz [kNm]
            On beam | B1 | Load combination |  | F | 0 | 1 | 1 | 2 | 3 | 4 | 5 | 6
            On beam | B1 | Load combination |  | F | 0 | 2 | 1 | 0 | 0 | 0 | 0 | 0
            On beam | B1 | Load case | LC1 |  | 0 | 1 | 9 | 9 | 9 | 9 | 9 | 9
            """);

        var design = Importer.Import(workbook, new() { Forces = true }).Valid();

        Assert.Equal(new Profile("IPE240", "S235"), design.Sections[design.SectionChecks["B1"].Section]);
        Assert.Equal(Map.Of(("F @ 0", new GivenForces(LimitState.Frequent, 1, 2, 3, -4, 5, 6)), ("F @ 0 #2", new(LimitState.Frequent, 1))),
            design.SectionChecks["B1"].Forces);
        Assert.Equal(design, Importer.Import(workbook, new() { Forces = true, Into = design }).Valid());
    }

    [Fact]
    public void Max_and_min_rows_give_every_pairing_of_their_extremes() => Assert.Equal(
        [new(N: -100, Vz: 50, My: 80), new(N: -100, Vz: 50, My: -20), new(N: -900, Vz: 50, My: 80),
            new GivenForces(N: -900, Vz: 50, My: -20)],
        Forces("Frame,OutputCase,StepType,P,V2,M3\n1,ENV,Max,-100,10,80\n1,ENV,Min,-900,-50,-20", "1", new() { Units = "kNm" }).Values);

    [Theory]
    [InlineData("Combination,Max", "table-envelope")]
    [InlineData("LinStatic,", "table-load-cases")]
    public void Forces_that_may_fall_short_of_the_design_ones_cannot_pass(string kind, string omission)
    {
        const string Head = "Frame,Section,Material,OutputCase,CaseType,StepType,M3\n,,,,,,kN-m\n1,IPE300,S275,C,";
        var design = Import($"{Head}{kind},10").Valid();

        Assert.Equal([omission], design.SectionChecks["1"].Omissions.Keys);
        Assert.Equal(Status.Unchecked, Calculator.Check(design).Status);
        Assert.Equal(Status.Pass, Calculator.Check(Import($"{Head}Combination,,10").Valid()).Status);
    }

    [Fact]
    public void An_element_with_no_section_is_unchecked() => Assert.Equal(Status.Unchecked, Calculator.Check(Import(Plain).Valid()).Status);

    [Theory]
    [InlineData("SLE rara 3", LimitState.Characteristic)]
    [InlineData("SLS_QP", LimitState.QuasiPermanent)]
    [InlineData("SLE 3", LimitState.Uls)]
    [InlineData("Frequent traffic", LimitState.Uls)]
    [InlineData("SLU from SLE rara", LimitState.Uls)]
    public void A_name_makes_a_service_state_only_beyond_doubt(string name, LimitState state) =>
        Assert.Equal(state, Forces($"element,combination,My\nA,{name},1", "A")[name].Type);

    [Fact]
    public void New_forces_leave_the_rest_of_a_check_and_of_the_project_alone()
    {
        var check = new SectionCheck("post", Role.Column, true, new(3, 3), Map.Of(("Q @ 0", new GivenForces(LimitState.Frequent, My: 1))));
        var before = Samples.Design with { SectionChecks = Samples.Design.SectionChecks.With("P1", check) };

        var after = Import("element;combination;x;My\np1;Q;0;2", new() { Into = before }).Valid();

        Assert.Equal(
            before with
            {
                SectionChecks = before.SectionChecks.With("P1",
            check with { Forces = Map.Of(("Q @ 0", new GivenForces(LimitState.Frequent, My: 2))) })
            }, after);
    }

    [Fact]
    public void Each_station_can_be_a_check_with_its_own_section() => Assert.Equal(
        [("A @ 0", "beam"), ("A @ 2.5", "post")],
        Import("element,section,station,My\nA,beam,0,1\nA,post,2.5,1",
            new() { Into = Samples.Design with { SectionChecks = [] }, ByStation = true })
            .Valid().SectionChecks.Select(check => (check.Key, check.Value.Section)));

    [Theory]
    [InlineData("element;N;My\nA;1,250;3", 2, "ambiguous")]
    [InlineData("element;N;My\nA;1.250;3", 2, "ambiguous")]
    [InlineData("element;N;My\nA;1,5;2.5\nB;1.250;3", 3, "ambiguous")]
    [InlineData("element,N,My\nA,1,5,3", 2, "decimal comma needs quotes")]
    [InlineData("element,N,My\nA,1,2\nB,1", 3, "cut short")]
    [InlineData("element,N,My\nA,1,#DIV/0!", 2, "not a number")]
    [InlineData("element,N,My\nA,NaN,1", 2, "finite")]
    [InlineData("element,N,My\n\"A,1,2\nB,1,2", 2, "quote")]
    [InlineData("element,N,M\nA,1,2", 1, "\"M\" would not be read")]
    [InlineData("element,N,My,My\nA,1,2,3", 1, "two columns")]
    [InlineData("element,N,T,My\nA,1,2,3", 1, "shear or a torque")]
    [InlineData("element,N [kN/m],My [kNm]\nA,1,2", 1, "no unit for")]
    [InlineData("element,N [daN],My\nA,1,2", 1, "No unit is stated for My")]
    [InlineData("Frame,OutputCase,P,M3\n1,C,1,2", 1, "--units")]
    [InlineData("element,type,My\nA,sle,2", 2, "one of uls")]
    [InlineData("element,section,My\nA,x,2\nA,y,2", 3, "has both")]
    [InlineData("format: 1\nname: no table", null, "no table of forces")]
    public void What_cannot_be_read_for_certain_is_refused_with_its_row(string table, int? row, string words)
    {
        var problem = Assert.Single(Import(table).Problems);

        Assert.Equal(row, problem.Line);
        Assert.Contains(words, problem.Message.En);
    }

    [Theory]
    [InlineData(true, 1.25)]
    [InlineData(false, 1250)]
    public void A_stated_decimal_mark_settles_an_ambiguous_number(bool isComma, double n) =>
        Assert.Equal(n, Forces("element;N\nA;1,250", "A", new() { DecimalComma = isComma })["ULS"].N);

    [Fact]
    public void A_formula_that_was_never_calculated_is_not_taken_for_zero()
    {
        var workbook = Workbooks.ByLibrary("# F\nelement | N | My\nA | 1", book => book.Worksheet(1).Cell(2, 3).FormulaA1 = "B2*100");

        Assert.Contains("formula", Assert.Single(Importer.Import(workbook, new()).Problems).Message.En);
    }

    [Fact]
    public void A_long_table_loses_no_row_even_where_rows_repeat()
    {
        var table = new StringBuilder("element,combination,My\n");
        for (var row = 0; row < 20_000; row++) table.Append(FormattableString.Invariant($"E{row % 10},C{row % 7},{row}\n"));

        var forces = Import(table.ToString()).Valid().SectionChecks.Values.SelectMany(check => check.Forces.Values);

        Assert.Equal(20_000 * 19_999 / 2, forces.Sum(set => set.My));
    }
}
