using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Terminal;

internal static class Exit
{
    public const int Done = 0, NotPassed = 1, Refused = 2, Unreachable = 3, Interrupted = 130;

    public static int Of(Status status) => status == Status.Pass ? Done : NotPassed;
}

/// <summary>Ends a command with a message and no stack trace.</summary>
/// <param name="problems">What is wrong in <paramref name="file"/>.</param>
internal sealed class StopException(string message, int exit = Exit.Refused, IReadOnlyList<Problem>? problems = null, string? file = null)
    : Exception(message)
{
    public int ExitStatus => exit;
    public IReadOnlyList<Problem> Problems => problems ?? [];
    public string? File => file;
}
