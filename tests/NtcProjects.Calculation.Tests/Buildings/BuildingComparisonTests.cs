using NtcProjects.Calculation.Comparing;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Tests.Buildings;

public class BuildingComparisonTests
{
    private static readonly Design House = Designs.Example("seismic-building");
    private static readonly Design Small = Block.Of(1, 1, 1);

    [Theory]
    [InlineData("{'site': {'useClass': 'III'}}", "site: use class II → III", "sito: classe d'uso II → III")]
    [InlineData("{'site': {'nominalLife': 100}}", "site: nominal life 50 → 100 years", "sito: vita nominale 50 → 100 anni")]
    [InlineData("{'site': {'snow': {'exposure': 'sheltered'}}}", "site: snow exposure normal → sheltered",
        "sito: neve esposizione normale → riparata")]
    [InlineData("{'buildUps': {'home': {'layers': {'screed': {'thickness': 80}}}}}",
        "build-up \"home\": layer screed thickness 60 → 80 mm", "stratigrafia \"home\": strato screed spessore 60 → 80 mm")]
    [InlineData("{'structures': {'house': {'seismic': {'method': 'static'}}}}",
        "structure \"house\": earthquake method modal → static", "struttura \"house\": sisma metodo modale → statica")]
    [InlineData("{'structures': {'house': {'floors': {'roof': {'rigid': false}}}}}", "floor \"roof\": rigid yes → no",
        "piano \"roof\": rigido sì → no")]
    [InlineData("{'structures': {'house': {'panels': {'slab-A1': {'span': null}}}}}",
        "panel slab-A1: span along Y → both ways", "pannello slab-A1: orditura secondo Y → bidirezionale")]
    [InlineData("{'structures': {'house': {'loadCases': {'home': {'patterned': null}}}}}",
        "load case \"home\": patterned yes → no", "caso di carico \"home\": a scacchiera sì → no")]
    public void A_change_is_said_with_its_unit_and_its_default(string patch, string english, string italian) =>
        Assert.Equal(new Phrase(english, italian), Assert.Single(ChangeWords.Between(House, House.With(patch))).Text);

    // Topography T2 multiplies the whole spectrum by 1.2 (table 3.2.V).
    [Fact]
    public void A_change_to_the_site_says_what_became_of_the_base_shear()
    {
        var comparison = Compare(Small, Small.With("{'name': 'Renamed', 'site': {'topography': 'T2'}}"));

        Assert.Contains("site: topography T1 → T2: base shear +20 %", comparison.Changes.Select(change => change.Text.En));
    }

    [Theory]
    [InlineData("{'site': {'latitude': 42.35, 'longitude': 13.4}}", "coordinates changed")]
    [InlineData("{'site': {'nominalLife': 100}}", "from 50 to 100 years")]
    public void A_typed_hazard_that_is_left_behind_is_named(string patch, string words)
    {
        var typed = Small.With("{'site': {'latitude': 41.9, 'longitude': 12.5}}");

        Assert.Contains(words, Assert.Single(SeismicChanges.Warnings(typed, typed.With(patch))).Message.En);
        Assert.Empty(SeismicChanges.Warnings(typed, typed.With(patch).With("{'site': {'hazard': {'SLV': {'ag': 0.2}}}}")));
    }

    [Fact]
    public void A_beams_inputs_hold_the_panels_that_it_carries()
    {
        var heavier = House.With("{'buildUps': {'home': {'layers': {'screed': {'thickness': 80}}}}}");
        IEnumerable<string> Changes(string element) =>
            ElementInputs.Changes(new ElementInputs(House).Find(element)!, new ElementInputs(heavier).Find(element)!)
                .Select(c => c.Text.En);

        Assert.Equal(["build-up \"home\": layer screed thickness 60 → 80 mm"], Changes("house/AB2-1"));
        Assert.Empty(Changes("house/B12-1"));
        Assert.Empty(Changes("house/AB2-2"));
    }

    [Fact]
    public void After_a_change_of_soil_an_approved_storey_needs_another_look()
    {
        var softer = Small.With("{'site': {'soil': 'C'}}");

        var standing = Standing.Of(Small, Calculator.Check(Small), softer, Calculator.Check(softer));

        var storey = Assert.Single(standing.Look, look => look.Element.Contains("/storey/", StringComparison.Ordinal));
        Assert.Equal("site: soil B → C", Assert.Single(storey.Why).En);
    }

    private static Comparison Compare(Design before, Design after) =>
        Comparison.Of(before, Calculator.Check(before), after, Calculator.Check(after));
}
