using System.Text;
using System.Text.Json.Nodes;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sections;
using static NtcProjects.Exchange.Tests.Samples;

namespace NtcProjects.Exchange.Tests;

public class SavedFileTests
{
    /// <summary>The text in each encoding, with each kind of line end.</summary>
    public static IEnumerable<byte[]> Savings(string text) =>
        from end in new[] { "\n", "\r\n", "\r" }
        from encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }
        from mark in new[] { [], encoding.GetPreamble() }
        select (byte[])[.. mark, .. encoding.GetBytes(text.Replace("\n", end))];

    [Fact]
    public void Any_encoding_and_line_ends_give_the_same_design()
    {
        Assert.All(Savings(Whole), file => Assert.Equal(Design, Valid(ProjectFile.Read(file))));
        Assert.All(Savings(ProjectFile.WriteJson(Design).Replace('φ', 'ø')), file => Assert.Equal(Design, Valid(ProjectFile.Read(file))));
    }

    [Theory]
    [InlineData("my: -130.9", "my: −130,9")]
    [InlineData("my: -130.9", "' MY ' : \"- 130.90\"")]
    [InlineData("loadCases:", "Load cases:")]
    [InlineData("stress-block", "Stress Block")]
    [InlineData("NTC2008", "ntc 2008")]
    [InlineData("C25/30", "c 25/30")]
    [InlineData("A: fixed", "A: FIXED")]
    [InlineData("[uz]", "UZ")]
    [InlineData("selfWeight: true", "selfWeight: Yes")]
    [InlineData("top: 2ø14+2ø16", "top: 2 FI 14 + 2Φ16")]
    [InlineData("b: 300", "b:\u00A0300")]
    [InlineData("format: 1\n", "---\n")]
    [InlineData("{ from: A, to: C, section: tie,", "{ <<: { from: A, to: B }, to: C, section: tie,")]
    [InlineData("E: 11000, G: 690", "E: 11 000, G: 6.9e2")]
    public void However_it_is_typed_it_gives_the_clean_files_design(string clean, string typed) =>
        Assert.Equal(Design, Valid(Read(With(clean, typed))));

    [Fact]
    public void A_file_indented_with_tabs_alone_is_read() => Assert.Equal(Design, Valid(Read(Whole.Replace("  ", "\t"))));

    [Fact]
    public void A_tab_among_spaces_is_told_by_its_line()
    {
        var problem = OnlyProblem(Read(With("    shape: rectangle", "\tshape: rectangle")));

        Assert.Equal(LineOf("shape: rectangle", Whole), problem.Line);
        Assert.Contains("tabs", problem.Message.En);
    }

    [Fact]
    public void A_stray_byte_in_utf8_is_refused_and_garbles_nothing() =>
        Assert.Contains("encodings", OnlyProblem(ProjectFile.Read((byte[])[.. Encoding.UTF8.GetBytes(Whole + "# "), 0xE0])).Message.En);

    [Fact]
    public void An_alias_stands_for_its_anchor() =>
        Assert.Equal(Design, Valid(Read(With("        to: C\n", "        to: &top C\n", With("from: A, to: C", "from: A, to: *top")))));

    [Theory]
    [InlineData("1")]
    [InlineData("NO")]
    [InlineData("1.10")]
    [InlineData("007")]
    [InlineData("null")]
    [InlineData("2024-01-02")]
    public void An_id_that_yaml_would_take_for_something_else_stays_as_typed(string id)
    {
        var design = Valid(Read(With("A: fixed", "A: pinned", With("  tie:", $"  {id}:", With("section: tie", $"section: {id}")))));

        Assert.Equal(id, design.Structures["frame"].Members["AC"].Section);
        Assert.Equal(design, Valid(Read(ProjectFile.WriteYaml(design))));
    }

    [Fact]
    public void A_grade_in_another_spelling_does_not_slip_past_the_files_own_entry() => Assert.Equal(
        "s275", Valid(Read(With("materials:", "materials:\n  s275: { grade: S275, fyk: 200 }"))).Sections["post"].Material);

    [Fact]
    public void A_forms_draft_may_hold_its_numbers_as_text()
    {
        var draft = DesignJson.Write(Design);
        draft["sections"]!["beam"]!["b"] = "350,5";
        Assert.Equal(350.5, ((Rectangle)Valid(ProjectFile.Read(draft)).Sections["beam"]).B);

        draft["sections"]!["beam"]!["b"] = JsonValue.Create(double.NaN);
        var problem = OnlyProblem(ProjectFile.Read(draft));
        Assert.Equal(("/sections/beam/b", null), (problem.Path, problem.Line));
    }

    [Theory]
    [InlineData("0,250", 0.25)]
    [InlineData("1,25", 1.25)]
    [InlineData("1250,500", 1250.5)]
    [InlineData("1.250", 1.25)]
    [InlineData("1.250,5", 1250.5)]
    [InlineData("1,250.5", 1250.5)]
    [InlineData("−1.250.000", -1_250_000.0)]
    [InlineData("1\u202F250,5", 1250.5)]
    [InlineData("1,2E−5", 1.2e-5)]
    [InlineData(",5", 0.5)]
    [InlineData("1,250", null)]
    [InlineData("1,2,3", null)]
    [InlineData("12 5", null)]
    [InlineData("1.25,5", null)]
    [InlineData("--1", null)]
    [InlineData("-", null)]
    [InlineData("0x10", null)]
    public void A_number_is_read_only_if_it_can_mean_one_thing(string typed, double? expected) =>
        Assert.Equal(expected, TypedNumber.Parse(typed, out var value) == NumberFault.None ? value : null);

    [Theory]
    [InlineData("{\n\"name\": \"a\",\n\"name\": \"b\" }", 3, "twice")]
    [InlineData("{\n\"name\": \"\\ud800\" }", 2, "surrogate")]
    [InlineData("{\n\"name\": \"a\\u0000\" }", 2, "control")]
    [InlineData("{\n\"name\": \"a\"\n\"code\": 1 }", 3, "JSON is malformed")]
    [InlineData("{ \"settings\": {\n\"creep\": 2,5 } }", 2, "comma")]
    [InlineData("# nothing\n", 1, "empty")]
    [InlineData("a;b\n1;2", 1, "not a project file")]
    public void A_bad_file_is_told_by_its_line(string text, int line, string words)
    {
        var problem = OnlyProblem(Read(text));

        Assert.Equal(line, problem.Line);
        Assert.Contains(words, problem.Message.En);
    }
}
