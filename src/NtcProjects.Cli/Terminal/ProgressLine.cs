using System.Diagnostics;

namespace NtcProjects.Cli.Terminal;

/// <summary>A bar that is redrawn in place, and wiped when the work ends.</summary>
internal sealed class ProgressLine(TextWriter? terminal, string doing) : IProgress<double>, IDisposable
{
    private const int Width = 25;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);

    private readonly Lock turn = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private int shown = -1;

    public void Report(double value)
    {
        if (terminal is null || Stopwatch.GetElapsedTime(started) < Patience) return;
        var percent = Math.Clamp((int)(100 * value), 0, 100);
        lock (turn)
        {
            if (percent <= shown) return;
            shown = percent;
            terminal.Write($"\r{doing} {new string('█', percent * Width / 100).PadRight(Width, '░')} {percent} %  (Ctrl+C stops it)");
        }
    }

    public void Dispose()
    {
        lock (turn)
        {
            if (shown is >= 0 and <= 100) terminal?.Write("\r\e[K");
            shown = int.MaxValue;
        }
    }
}
