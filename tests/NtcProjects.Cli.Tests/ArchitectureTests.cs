using System.Reflection;

namespace NtcProjects.Cli.Tests;

/// <summary>Holds the arrows between the projects, as the compiled code really draws them.</summary>
public class ArchitectureTests
{
    private const string Prefix = "NtcProjects.";

    private static readonly string[] Effects =
        ["Marten", "Wolverine", "MediatR", "Npgsql", "Microsoft.AspNetCore", "System.Net.Http", "System.Net.Sockets"];

    public static TheoryData<string, string[]> Arrows => new()
    {
        { "Model", [] },
        { "Statics", [] },
        { "Checks", ["Model"] },
        { "Calculation", ["Model", "Statics", "Checks"] },
        { "Exchange", ["Model", "Statics", "Checks", "Calculation"] },
        { "Reports", ["Model", "Statics", "Checks", "Calculation", "Exchange"] },
    };

    [Theory]
    [MemberData(nameof(Arrows))]
    public void A_project_uses_only_those_beneath_it_and_knows_no_database_or_HTTP(string project, string[] allowed)
    {
        var used = Uses(Prefix + project);
        Assert.Empty(
            used.Where(name => name == "ntc" || name.StartsWith(Prefix, StringComparison.Ordinal))
                .Except(allowed.Select(name => Prefix + name)));
        Assert.DoesNotContain(used, name => Effects.Any(effect => name.StartsWith(effect, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Model")]
    [InlineData("Statics")]
    [InlineData("Checks")]
    [InlineData("Calculation")]
    public void The_engine_rests_on_the_runtime_alone(string project) =>
        Assert.All(Uses(Prefix + project), name => Assert.Matches(@"^(System|NtcProjects)\.", name));

    [Theory]
    [InlineData("ntc")]
    [InlineData(Prefix + "Web")]
    public void The_command_line_and_the_pages_reach_the_database_only_through_the_server(string assembly) =>
        Assert.DoesNotContain(Uses(assembly), name => name is "Marten" or "Wolverine" or "Npgsql" or "System.Data.Common");

    [Fact]
    public void The_server_knows_neither_the_pages_nor_the_command_line() =>
        Assert.DoesNotContain(
            Uses(Prefix + "Server"),
            name => name is "ntc" or Prefix + "Web" || name.StartsWith("Microsoft.AspNetCore.Mvc.Razor", StringComparison.Ordinal));

    private static List<string> Uses(string assembly) =>
        [.. Assembly.Load(assembly).GetReferencedAssemblies().Select(reference => reference.Name!)];
}
