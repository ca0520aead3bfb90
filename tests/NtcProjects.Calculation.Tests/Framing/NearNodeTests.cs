using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Framing.Frames;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>A post whose head touches a beam. Joined, it would take 5/8 of the load, which is over twice its Euler load.</summary>
public class NearNodeTests
{
    private static Design Post(double x, double z, string more = "") => Of(
        Steel("b", "IPE300") + Steel("p", "SHS 40x3"), $"A: [0,0,3], M: [4,0,3], B: [8,0,3], F: [{x},0,0], H: [{x},0,{z}]",
        "A: pinned, B: [uz], F: fixed", Members("b", "AM MB", "buckling: { lt: 0 }") + Members("p", "FH"),
        "q: { member: [AM, MB], qz: -8 }", InPlane + "\n    " + more);

    [Theory]
    [InlineData(4, 2.9999999, "Nodes H and M of f lie 0 mm apart", "AM FH MB")]
    [InlineData(4.01, 2.99, "Nodes H and M of f lie 14.1 mm apart", "AM FH MB")]
    [InlineData(5, 3, "Node H of f lies on member MB", "FH MB")]
    public void What_touches_without_being_joined_is_named_and_unchecked(double x, double z, string said, string doubted)
    {
        var results = Calculator.Check(Post(x, z));
        Assert.StartsWith(said, Assert.Single(results.Warnings).Message.En, StringComparison.Ordinal);
        Assert.Equal(
            doubted.Split(' ').Select(member => "f/" + member),
            results.Elements.Where(element => element.Value.Status == Status.Unchecked).Select(element => element.Key));
    }

    [Theory]
    [InlineData(4, 2.9999999, "analysis: { apart: [H] }")]
    [InlineData(4, 2.9999999, "analysis: { apart: [M] }")]
    [InlineData(5, 3, "analysis: { apart: [H] }")]
    [InlineData(4, 2.97, "")]
    public void Nodes_that_are_said_to_be_apart_or_plainly_are_pass(double x, double z, string more)
    {
        var results = Calculator.Check(Post(x, z, more));
        Assert.Equal((Status.Pass, 0), (results.Status, results.Warnings.Count));
    }

    [Fact]
    public void A_short_member_joins_its_two_nodes() => Assert.Empty(Calculator.Check(
        Post(4, 2.99).With("{'structures': {'f': {'members': {'HM': {'from': 'H', 'to': 'M', 'section': 'p'}}}}}")).Warnings);
}
