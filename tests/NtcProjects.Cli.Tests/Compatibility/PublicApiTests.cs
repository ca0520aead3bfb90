using System.Reflection;

namespace NtcProjects.Cli.Tests.Compatibility;

/// <summary>A program written against a release still compiles. A release's list is frozen: never edit it.</summary>
public class PublicApiTests
{
    [Fact]
    public void Every_public_type_and_member_of_release_1_0_0_is_still_there()
    {
        var released = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Compatibility", "public-api-1.0.0.txt"));
        var today = Directory.GetFiles(AppContext.BaseDirectory, "NtcProjects.*.dll")
            .Select(Path.GetFileNameWithoutExtension).Where(name => !name!.EndsWith(".Tests", StringComparison.Ordinal))
            .SelectMany(name => PublicApi.Of(Assembly.Load(name!)));

        var lost = released.Except(today).ToList();

        Assert.True(released.Length > 1000, "The frozen list is cut short.");
        Assert.True(lost.Count == 0, $"Lost since 1.0.0. Keep each one, and add an overload beside it:\n{string.Join('\n', lost)}");
    }

    [Fact]
    public void An_appended_optional_parameter_is_compatible_only_with_the_old_constructor_and_Deconstruct()
    {
        static IEnumerable<string> Lines(string name) => PublicApi.Of(typeof(PublicApiTests).Assembly)
            .Where(line => line.Contains($".{name}: ", StringComparison.Ordinal)).Select(line => line.Replace(name, "It"));

        Assert.Empty(Lines(nameof(Released)).Except(Lines(nameof(Extended))));
        Assert.Equal(
            ["Void Deconstruct(out Int32 A, out Int32 B)", "new(Int32 A, Int32 B)"],
            Lines(nameof(Released)).Except(Lines(nameof(Broken))).Select(line => line.Split(": ")[1]).Order(StringComparer.Ordinal));
    }

    public sealed record Released(int A, int B = 1);

    public sealed record Broken(int A, int B = 1, int C = 2);

    public sealed record Extended(int A, int B = 1, int C = 2)
    {
        public Extended(int A, int B) : this(A, B, 2) { }

        public void Deconstruct(out int A, out int B) => (A, B) = (this.A, this.B);
    }
}
