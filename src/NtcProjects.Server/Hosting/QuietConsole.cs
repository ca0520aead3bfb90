using Microsoft.Extensions.Logging.Console;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Hosting;

/// <summary>
/// The console log, less the libraries' noise. While the database is away each of their pollers logs a stack trace at every try;
/// the operator gets one line now and then. A job that a shutdown cuts short and requeues is no error at all.
/// </summary>
internal sealed partial class QuietConsole(ConsoleLoggerProvider console) : ILoggerProvider
{
    private const long MillisecondsBetweenReports = 30_000;
    private const int WolverineRescheduled = 109;

    private long lastReport = -MillisecondsBetweenReports;

    public ILogger CreateLogger(string categoryName) => new Logger(this, console.CreateLogger(categoryName));

    // The container owns the console.
    public void Dispose()
    {
    }

    private void ReportOutage(Exception fault)
    {
        var (last, now) = (Interlocked.Read(ref lastReport), Environment.TickCount64);
        if (now - last >= MillisecondsBetweenReports && Interlocked.CompareExchange(ref lastReport, now, last) == last)
        {
            var state = fault.Block() is null ? "reached" : "written";
            DatabaseLost(console.CreateLogger("NtcProjects.Server.Database"), state, fault.GetBaseException().Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The database cannot be {State}, and work waits for it: {Reason}")]
    private static partial void DatabaseLost(ILogger log, string state, string reason);

    private sealed class Logger(QuietConsole owner, ILogger inner) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => inner.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (exception?.IsOutage() == true)
                owner.ReportOutage(exception);
            else if (exception is not OperationCanceledException && eventId.Id != WolverineRescheduled)
                inner.Log(logLevel, eventId, state, exception, formatter);
        }
    }
}
