using System.Text;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Exchange.Tests.Samples;

namespace NtcProjects.Exchange.Tests;

public class PatchTests
{
    private static Reading Patch(string patch) => ProjectFile.Patch(Design, Encoding.UTF8.GetBytes(patch));

    private static string InFrame(string patch) => $$"""{ "structures": { "frame": { {{patch}} } } }""";

    private static string OfDead(string loads) => InFrame($$""" "loadCases": { "dead": { "loads": { {{loads}} } } }""");

    [Fact]
    public void A_patch_changes_what_it_names_and_shares_the_rest()
    {
        var patched = Valid(Patch(OfDead(""" "hoist": { "FZ": "-45,5" } """)));

        Assert.Equal(new LoadSet("frame", "dead", "hoist", new PointLoad("BC", 2, Fz: -45.5)),
            Assert.Single(Revising.Diff(Design, patched)));
        Assert.Same(Design.Sections["beam"], patched.Sections["beam"]);
    }

    [Fact]
    public void Null_removes_a_thing_or_returns_a_value_to_its_default() => Assert.Equal(
        ["/structures/frame/loadCases/dead/loads/floor/from", "/structures/frame/loadCases/dead/loads/sink"],
        Change.Between(Design, Valid(Patch(OfDead(""" "sink": null, "floor": { "from": null, "axes": null } """))))
            .Select(change => change.Path));

    [Fact]
    public void A_section_can_become_another_shape() => Assert.Equal(
        new Chs("S275", 200, 8),
        Valid(Patch("""{ "sections": { "post": { "shape": "chs", "name": null, "d": 200, "t": 8 } } }""")).Sections["post"]);

    [Fact]
    public void An_empty_patch_changes_nothing() => Assert.Equal(Design, Valid(Patch("""{ "format": 1, "sections": {} }""")));

    [Theory]
    [InlineData(""" "hoits": null """, "Did you mean hoist?")]
    [InlineData(""" "hoist": { "fzz": null } """, "Unknown key")]
    [InlineData(""" "hoist": { "fz": 1, "Fz": 2 } """, "twice")]
    [InlineData(""" "Hoist": { "member": "BC", "at": 1, "fz": 2 } """, "letter case")]
    [InlineData(""" "hoist": { "fz": -1,5 } """, "comma")]
    [InlineData(""" "hoist": { "fz": } """, "null to remove")]
    [InlineData(""" "hoist": { "at": 9 } """, "off member")]
    public void A_slip_in_a_patch_is_refused(string loads, string words) =>
        Assert.Contains(words, OnlyProblem(Patch(OfDead(loads))).Message.En);

    [Fact]
    public void A_spring_patched_onto_a_fixed_support_must_say_what_stays_restrained()
    {
        Assert.Contains("restrain", OnlyProblem(Patch(InFrame(""" "supports": { "A": { "slope": 5 } } """))).Message.En);
        Assert.Empty(Patch(InFrame(""" "supports": { "A": { "restrain": ["ux", "uz"], "springs": { "ry": 5000 } } } """)).Problems);
    }

    [Fact]
    public void Removing_a_section_in_use_names_its_users() =>
        Assert.Equal("/structures/frame/members/AC/section", OnlyProblem(Patch("""{ "sections": { "tie": null } }""")).Path);
}
