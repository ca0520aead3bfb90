using System.IO.Compression;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Validation;
using static NtcProjects.Exchange.Tests.Samples;

namespace NtcProjects.Exchange.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("name: ", "[")]
    [InlineData("{ \"name\": ", "[")]
    [InlineData("name: ", "{ a: ")]
    [InlineData("", "- ")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Contains("nested deeper", OnlyProblem(Read(start + string.Concat(Enumerable.Repeat(level, 100_000)))).Message.En);

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 10))}]");

        Assert.Contains("aliases expand", OnlyProblem(Read("a0: &a0 x\n" + string.Join('\n', levels))).Message.En);
    }

    [Fact]
    public void An_alias_inside_its_own_anchor_is_refused() =>
        Assert.Contains("anchor", OnlyProblem(Read("structures: &a { b: *a }")).Message.En);

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        var file = GC.AllocateUninitializedArray<byte>(Limits.FileBytes + 1);
        file.AsSpan(0, 4).Fill((byte)'a');

        Assert.Equal(Limits.TooLarge, OnlyProblem(ProjectFile.Read(file)));
        Assert.Equal(Limits.TooLarge, Assert.Single(Importer.Import(file, new()).Problems));
    }

    [Fact]
    public void A_workbook_that_swells_when_unzipped_is_refused()
    {
        using var file = new MemoryStream();
        file.Write(Workbooks.Of(Workbooks.Beam));
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        using (var padding = zip.CreateEntry("xl/padding.xml").Open())
            padding.Write(new byte[20 << 20]);

        Assert.Contains("Unzipped", Assert.Single(Importer.Import(file.ToArray(), new()).Problems).Message.En);
    }

    [Fact]
    public void A_flood_of_problems_is_cut_short_and_says_so()
    {
        var problems = Read("sectionChecks:\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"  c{i}: {{ section: none }}\n")))
            .Problems;

        Assert.Equal(Validator.MostProblems + 1, problems.Count);
        Assert.Contains("more problems", problems[^1].Message.En);
    }
}
