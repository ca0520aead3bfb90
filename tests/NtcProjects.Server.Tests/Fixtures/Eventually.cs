using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace NtcProjects.Testing;

internal static class Eventually
{
    /// <summary>Waits for work in the background. The limit is generous, since it only has to end a test that has failed.</summary>
    public static async Task Holds(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(5), $"This never came true: {what}");
            await Task.Delay(25);
        }
    }

    public static Task Holds(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Holds(() => Task.FromResult(condition()), what);
}
