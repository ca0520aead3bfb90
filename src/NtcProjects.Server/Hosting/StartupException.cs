namespace NtcProjects.Server.Hosting;

/// <summary>A fault that stops the server from starting. Its message is one line for the operator, with the cure.</summary>
public sealed class StartupException : Exception
{
    private StartupException(string message, bool databaseUnreachable, Exception? cause)
        : base(message.ReplaceLineEndings(" "), cause) => DatabaseUnreachable = databaseUnreachable;

    /// <summary>True where the database is at fault, false where the call is.</summary>
    public bool DatabaseUnreachable { get; }

    internal static StartupException Refused(string message, Exception? cause = null) => new(message, false, cause);

    internal static StartupException Unreachable(string message, Exception? cause = null) => new(message, true, cause);
}
