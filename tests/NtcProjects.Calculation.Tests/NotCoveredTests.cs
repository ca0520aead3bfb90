using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Calculation.Tests;

public class NotCoveredTests
{
    [Fact]
    public void A_verdict_names_what_it_leaves_out_in_json_and_once_stored()
    {
        var results = Calculator.Check(Designs.Portal);
        Assert.Equal(results, ResultsArchive.Unpack(ResultsArchive.Pack(results)));
        var json = JsonOf(results);
        Assert.Equal("pass", (string?)json["status"]);
        Assert.Contains("deflection", json["elements"]!["frame/CD"]!["notCovered"]!.AsArray().Select(id => (string?)id));
        Assert.DoesNotContain("anchorage", json["elements"]!["frame/BA"]!["notCovered"]!.AsArray().Select(id => (string?)id));
        Assert.Equal("incendio", (string?)json["notCovered"]!.AsArray().Single(one => (string?)one!["id"] == "fire")!["nameIt"]);
    }

    [Fact]
    public void An_unchecked_element_shows_no_other_checks_utilisation()
    {
        var results = Calculator.Check(Designs.Portal.With("{'structures': {'frame': {'omissions': {'slab': {'what': 'A slab'}}}}}"));
        var column = results.Elements["frame/BA"];
        Assert.Equal((Status.Unchecked, null), (column.Status, column.Utilisation));
        Assert.NotNull(column.HighestUtilisation);
        Assert.Null(JsonOf(results)["elements"]!["frame/BA"]!["utilisation"]);
    }

    [Fact]
    public void A_scant_cover_is_one_warning_however_many_parts_use_the_section()
    {
        var design = Designs.Example("continuous-beam");
        Assert.DoesNotContain(Calculator.Check(design).Warnings, warning => warning.Path.StartsWith("/sections", StringComparison.Ordinal));
        var id = design.Sections.Keys.First();
        var scant = design.With($"{{'sections': {{'{id}': {{'reinforcement': {{'axis': 45}}}}}}, "
            + $"'sectionChecks': {{'spot': {{'section': '{id}', 'forces': {{'ULS': {{'my': 10}}}}}}}}}}");
        var results = Calculator.Check(scant);
        Assert.Equal(Status.Pass, results.Status);
        Assert.Single(results.Warnings, warning => warning.Path == $"/sections/{id}/reinforcement");
    }

    [Fact]
    public void A_life_of_100_years_asks_10_mm_more_cover()
    {
        var design = Designs.Read("""
            format: 1
            site: { nominalLife: 100 }
            sections:
              s: { shape: rectangle, material: C25/30, b: 300, h: 500,
                   reinforcement: { axis: 55, bottom: 3φ16, stirrups: { diameter: 8, spacing: 200 } } }
            sectionChecks: { spot: { section: s, forces: { ULS: { my: 50 } } } }
            """);
        Assert.Contains("asks 45 mm", Assert.Single(Calculator.Check(design).Warnings).Message.En, StringComparison.Ordinal);
    }

    private static JsonNode JsonOf(Results results)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream)) ResultsJson.Write(writer, results);
        return JsonNode.Parse(stream.ToArray())!;
    }
}
