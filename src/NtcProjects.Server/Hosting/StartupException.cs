namespace NtcProjects.Server.Hosting;

/// <summary>A fault that stops the server from starting. Its message is one line for the operator, with the cure.</summary>
internal sealed class StartupException : Exception
{
    private StartupException(string message, bool databaseUnreachable, Exception? cause)
        : base(message.ReplaceLineEndings(" "), cause) => DatabaseUnreachable = databaseUnreachable;

    /// <summary>True where the database is at fault, false where the call is.</summary>
    public bool DatabaseUnreachable { get; }

    public static StartupException Refused(string message, Exception? cause = null) => new(message, false, cause);

    public static StartupException Unreachable(string message, Exception? cause = null) => new(message, true, cause);
}
