using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Tests.Steel;

public class SteelValidationTests
{
    private static readonly Bolted Joint = new("M16", "8.8", [new(0, -60), new(0, 0), new(0, 60)], new("S275", 8, 60, 50));

    [Theory]
    [InlineData("HEB300")]
    [InlineData("HE 300 B")]
    [InlineData("he300b")]
    [InlineData("HE-B 300")]
    [InlineData(" HEB\u00A0300 ")]
    public void A_rolled_profile_is_found_however_it_is_written(string name) =>
        Assert.Equal(new RolledI("S275", 300, 300, 11, 19, 27), Profiles.Find(new(name, "S275")));

    [Fact]
    public void Hollow_sections_and_angles_are_read_from_their_sizes()
    {
        Assert.Equal(new Rhs("S275", 150, 150, 8), Profiles.Find(new("SHS 150x8", "S275")));
        Assert.Equal(new Rhs("S275", 150, 150, 8), Profiles.Find(new("SHS150/150/8.0", "S275")));
        Assert.Equal(new Rhs("S275", 200, 100, 6.3, Forming: Forming.Hot), Profiles.Find(new("HFRHS 200 X 100 X 6,3", "S275")));
        Assert.Equal(new Chs("S275", 114.3, 5), Profiles.Find(new("chs ø114,3×5", "S275")));
        Assert.Equal(new Angle("S275", 100, 50, 8), Profiles.Find(new("L 100x50x8", "S275")));
    }

    [Theory]
    [InlineData("IPE310", "IPE300 or IPE330")]
    [InlineData("HE 310 B", "HEB300 or HEB320")]
    [InlineData("HE300", "HEA300 or HEB300 or HEM300")]
    [InlineData("IEP300", "IPE300")]
    [InlineData("SHS 150x100x8", "SHS 150x8")]
    [InlineData("UPN200", "shape: channel")]
    [InlineData("", "rolled-i")]
    [InlineData("SHS 100x50", "no hollow")]
    public void An_unknown_profile_suggests_the_nearest(string name, string cure) => Holds(Of(new Profile(name, "S275")), "/name", cure);

    [Fact]
    public void A_steel_may_carry_its_toughness_and_the_mark_of_a_hollow_section() =>
        Assert.All(["S355J2H", "s 355 h", "S355JR"], name => Assert.Equal("S355", Grades.Find(name)?.Name));

    [Fact]
    public void Impossible_plates_are_refused_at_their_key()
    {
        Holds(Of(new WeldedI("S275", 250, 200, 8, 125)), "/tf", "no web");
        Holds(Of(new WeldedI("S275", 250, 200, 200, 10)), "/tw", "as wide");
        Holds(Of(new WeldedI("S275", 0.25, 200, 8, 10)), "/h", "did you mean 250?");
        Holds(Of(new RolledI("S275", 300, 150, 7, 10, 80)), "/r", "do not fit");
        Holds(Of(new Chs("S275", 100, 50)), "/t", "no hollow");
        Holds(Of(new Rhs("S275", 100, 100, double.NaN)), "/t", "from 0.4 to 500");
        Holds(Of(new Angle("S275", 50, 20, 12)), "/t", "too thick");
        Holds(Of(new Profile("IPE300", "B450C")), "/material", "structural steel");
        Holds(Of(new Profile("CFRHS 100x50x4", "S275", Forming: Forming.Hot)), "/forming", "cold-formed");
    }

    [Fact]
    public void Every_tabled_profile_and_an_ordinary_joint_are_valid()
    {
        Assert.Empty(Profiles.Names.SelectMany(name => Of(new Profile(name, "S275"))));
        Assert.Empty(Of(Joint with { Bolt = "m 16", Class = "10,9", Slip = new(Surface.Blasted) }));
        Assert.Empty(Of(new FilletWeld("S235", 5, 190, 2)));
    }

    [Fact]
    public void A_connection_that_cannot_be_built_is_refused_at_its_key()
    {
        Holds(Of(Joint with { Positions = [new(0, 0), new(60, 0), new(60, 17)] }), "/positions/2", "bolts 2 and 3 overlap");
        Holds(Of(Joint with { Positions = [] }), "/positions", "from 1 to 400");
        Holds(Of(Joint with { Bolt = "M17" }), "/bolt", "M16, M18");
        Holds(Of(Joint with { Class = "12.9" }), "/class", "10.9");
        Holds(Of(Joint with { Class = "4.6", Slip = new(Surface.Brushed) }), "/slip", "cannot be preloaded");
        Holds(Of(Joint with { Slip = new(Surface.Brushed, LimitState.Frequent) }), "/slip/under", "characteristic");
        Holds(Of(Joint with { Planes = 0 }), "/planes", "from 1 to 10");
        Holds(Of(Joint with { Plate = new("S275", 8, 8, 50) }), "/plate/e1", "breaks through");
        Holds(Of(Joint with { Plate = new("C25/30", 8, 60, 50) }), "/plate/material", "not a structural steel");
        Holds(Of(new FilletWeld("S235", 0.005, 190)), "/throat", "did you mean 5?");
        Holds(ConnectionValidation.Problems(new(Code: Code.Ntc2008), "", Joint with { Class = "5.8" }), "/class", "NTC2008");
    }

    private static IEnumerable<Problem> Of(SteelSection section) => SteelValidation.Problems(Design.Empty, "", section);

    private static IEnumerable<Problem> Of(Connection connection) => ConnectionValidation.Problems(Design.Empty, "", connection);

    private static void Holds(IEnumerable<Problem> problems, string path, string words)
    {
        var problem = Assert.Single(problems);
        Assert.Equal(path, problem.Path);
        Assert.Contains(words, problem.Message.En);
    }
}
