using NtcProjects.Reports.Tests.Documents;
using NtcProjects.Reports.Validation;

namespace NtcProjects.Reports.Tests.Validation;

/// <summary>Also the end-to-end test of the engine's figures: from the project file to the JSON of each command.</summary>
public sealed class ValidationManualTests
{
    private static readonly ValidationManual Manual = ValidationManual.Of("validation", Samples.TextOf, Samples.Read);

    [Fact]
    public void Every_figure_is_within_tolerance_of_its_reference()
    {
        Assert.Empty(Manual.Misses);
        Assert.True(Manual.Figures > 200);
    }

    [Fact]
    public void The_page_is_what_ntc_validation_writes_today() =>
        Assert.Equal(Manual.Markdown, File.ReadAllText(Path.Combine(Samples.Docs, "validation.md")));

    [Fact]
    public void Every_input_file_is_a_case_of_the_manual() => Assert.All(
        Directory.GetFiles(Path.Combine(Samples.Docs, "validation"), "*.yaml"),
        file => Assert.Contains($"(validation/{Path.GetFileName(file)})", Manual.Markdown, StringComparison.Ordinal));

    [Theory]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.shear/capacity\", \"value\": 94.08", 0)]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.shear/capacity\", \"value\": 94.3", 1)]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.shear/capacity\", \"value\": 94.3, \"within\": 0.3", 0)]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.shear/capacity\"", 1)]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.gone/capacity\", \"value\": 0", 1)]
    [InlineData("\"path\": \"/elements/joint/checks/bolt.shear/status\", \"oneOf\": [\"fail\"]", 1)]
    public void A_figure_that_is_wrong_or_absent_is_a_miss(string figure, int misses)
    {
        var index = $$"""
            [{ "title": "Bolts", "cases": [{ "file": "single-bolt.yaml", "source": "0.6·800·245/1.25",
               "runs": [{ "command": "check", "tolerance": 0.001, "figures": [{ "what": "Resistance", {{figure}} }] }] }] }]
            """;
        var manual = ValidationManual.Of("cases", name => name == ValidationManual.Index ? index : Samples.TextOf(name), Samples.Read);
        Assert.Equal(misses, manual.Misses.Count);
        Assert.Equal(misses > 0, manual.Markdown.Contains(": out**", StringComparison.Ordinal));
    }
}
