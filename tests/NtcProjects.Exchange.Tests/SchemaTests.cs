using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Exchange.Tests;

public class SchemaTests
{
    [Fact]
    public void The_published_schema_is_the_current_one() => Assert.True(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "ntc.schema.json")) == ProjectFile.Schema(),
        "The schema is stale. Run: dotnet run --project src/NtcProjects.Cli -- schema --output docs/ntc.schema.json");

    [Fact]
    public void A_json_file_may_name_its_schema() =>
        Assert.Empty(Samples.Read("""{ "$schema": "ntc.schema.json", "format": 1 }""").Problems);

    [Fact]
    public void The_starter_passes_as_it_is() =>
        Assert.Equal(Status.Pass, Calculator.Check(Samples.Valid(Samples.Read(ProjectFile.Starter()))).Status);

    [Fact]
    public void The_starters_examples_are_valid_once_their_comment_marks_are_removed()
    {
        string[] examples = ["materials:", "  site-concrete:", "hoist:", "push:", "combinations:", "  ULS:"];

        var design = Samples.Valid(
            Samples.Read(examples.Aggregate(ProjectFile.Starter(), (text, example) => Samples.With("# " + example, example, text))));

        Assert.Equal(3, design.Structures["frame"].LoadCases["live"].Loads.Count);
    }
}
