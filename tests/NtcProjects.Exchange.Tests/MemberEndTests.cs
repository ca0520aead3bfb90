using NtcProjects.Calculation.Comparing;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Saf;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Structures;
using static NtcProjects.Exchange.Tests.Workbooks;

namespace NtcProjects.Exchange.Tests;

/// <summary>Rigid ends, joint springs, one-way members and the analysis options, through files.</summary>
public class MemberEndTests
{
    private const string Bay = """
        format: 1
        sections:
          bar: { shape: profile, name: HEA200, material: S275 }
          deep: { shape: generic, material: S275, A: 8000, Iy: 8e7, Iz: 2e7, It: 5e5, Az: 2000 }
        structures:
          frame:
            analysis: { order: second, imperfections: false, shear: true }
            nodes: { A: [0, 0, 0], B: [0, 0, 3], C: [4, 0, 3], D: [4, 0, 0] }
            supports: { A: fixed, D: fixed }
            members:
              AB: { from: A, to: B, section: bar, rigidEnds: { end: 0.2 } }
              BC: { from: B, to: C, section: deep, springs: { start: { ry: 8000 }, end: { uz: 500 } } }
              DC: { from: D, to: C, section: bar }
              AC: { from: A, to: C, section: bar, truss: true, only: tension }
        """;

    private static Design Valid(string text) => Samples.Valid(Samples.Read(text));

    [Theory]
    [InlineData("end: 0.2", "end: 200", "AB/rigidEnds", "nothing to bend")]
    [InlineData("end: 0.2", "end: -0.2", "AB/rigidEnds/end", "between 0")]
    [InlineData("ry: 8000", "ry: 0", "BC/springs/start/ry", "releases")]
    [InlineData("section: deep,", "section: deep, truss: true,", "BC/springs/start/ry", "would do nothing")]
    [InlineData("truss: true,", "releases: { end: [ux] },", "AC/only", "no axial force")]
    public void A_mistake_is_refused_with_its_place(string right, string wrong, string place, string words)
    {
        var problem = Assert.Single(Samples.Read(Bay.Edit(right, wrong)).Problems);

        Assert.Equal($"/structures/frame/members/{place}", problem.Path);
        Assert.Contains(words, problem.Message.En, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("order: second, ", "", "structure \"frame\": analysis order second → auto")]
    [InlineData("imperfections: false, ", "", "structure \"frame\": analysis imperfections no → yes")]
    [InlineData(", rigidEnds: { end: 0.2 }", "", "member AB: rigid ends end 0.2 → 0 m")]
    [InlineData("ry: 8000", "ry: 900", "member BC: springs start ry 8000 → 900 kNm/rad")]
    [InlineData(", end: { uz: 500 }", "", "member BC: springs end uz 500 kN/m → not given")]
    [InlineData("only: tension", "only: compression", "member AC: acts only in tension → compression")]
    [InlineData("Az: 2000", "Az: 2500", "section \"deep\": Az 2000 → 2500 mm²")]
    public void A_change_is_said_in_words(string before, string after, string words) =>
        Assert.Equal(words, Assert.Single(ChangeWords.Between(Valid(Bay), Valid(Bay.Edit(before, after)))).Text.En);

    [Fact]
    public void Saf_carries_springs_and_one_way_bars_and_names_what_it_cannot()
    {
        var written = SafFile.Write(Valid(Bay));
        var pure = XlsxWriter.Write(Read(written.Bytes).FindAll(sheet => sheet.Name != "NtcProjects"));
        var members = Importer.Import(pure, new()).Valid().Structures.Values.Single().Members;

        Assert.Equal(new EndSprings(new(Ry: 8000), new(Uz: 500)), members["BC"].Springs);
        Assert.Equal((true, AxialSense.Tension), (members["AC"].Truss, members["AC"].Only));
        Assert.All(["rigid ends", "shear areas", "order of the analysis"],
            words => Assert.Contains(written.Notes, note => note.Text.En.Contains(words, StringComparison.Ordinal)));
        Assert.Equal(Valid(Bay), Importer.Import(pure, new() { Into = Valid(Bay) }).Valid());
    }
}
