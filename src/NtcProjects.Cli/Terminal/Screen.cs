using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Terminal;

/// <summary>Where a command speaks. Answers go to standard output, and all else to standard error.</summary>
internal sealed class Screen(InvocationConfiguration streams, bool wantsJson)
{
    private static readonly SearchValues<char> Controls = SearchValues.Create(
        [
            .. Enumerable.Range(0, 0xA0).Select(c => (char)c).Where(c => char.IsControl(c) && c != '\n'),
            .. "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069",
        ]);

    public bool WantsJson => wantsJson;

    private bool IsConsole => streams.Output == Console.Out;
    private bool HasColour => IsConsole && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null;

    /// <summary>Users' text cannot move the cursor or recolour the terminal.</summary>
    public static string Plain(string text) =>
        text.AsSpan().ContainsAny(Controls) ? string.Concat(text.Select(c => Controls.Contains(c) ? '\uFFFD' : c)) : text;

    /// <param name="status">Colours the line, where there is colour; the words must say it too.</param>
    public void Line(string text = "", Status? status = null) => streams.Output.WriteLine(
        status is Status.Fail or Status.Unchecked && HasColour
            ? $"\e[{(status == Status.Fail ? 31 : 33)}m{Plain(text)}\e[0m"
            : Plain(text));

    public void Note(string text) => streams.Error.WriteLine(Plain(text));

    /// <summary>As compilers write them, so that an editor can jump to the line.</summary>
    public void Problems(string? file, IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            string?[] parts = [problem.Line is null ? file : $"{file}:{problem.Line}", problem.Path, problem.Message.En];
            Note(string.Join(": ", parts.Where(part => !string.IsNullOrEmpty(part))));
        }
    }

    /// <summary>Indented for a terminal, compact for a pipe.</summary>
    public void Json(Action<Utf8JsonWriter> write)
    {
        using var stream = IsConsole ? Console.OpenStandardOutput() : new MemoryStream();
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = IsConsole && !Console.IsOutputRedirected,
        };
        using (var json = new Utf8JsonWriter(stream, options)) write(json);
        stream.WriteByte((byte)'\n');
        if (stream is MemoryStream captured) streams.Output.Write(Encoding.UTF8.GetString(captured.ToArray()));
    }

    /// <summary>Shown only on a terminal, and only once the work has taken a moment. Dispose of it before printing the answer.</summary>
    public ProgressLine Progress(string doing) => new(IsConsole && !Console.IsErrorRedirected ? streams.Error : null, doing);
}
