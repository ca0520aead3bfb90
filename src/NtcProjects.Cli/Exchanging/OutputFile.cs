using System.Text;
using System.Text.Json;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Exchanging;

/// <summary>What the commands that write files share.</summary>
internal static class OutputFile
{
    public static bool Has(string path, params string[] extensions) => extensions.Contains(Path.GetExtension(path).ToLowerInvariant());

    public static bool AreSame(string a, string b) => a != "" && b != "" && Path.GetFullPath(a) == Path.GetFullPath(b);

    /// <summary>JSON if the name says so, and otherwise YAML.</summary>
    /// <param name="source">The design that this one was made from, if any.</param>
    public static void WriteDesign(Screen screen, string path, Design design, Design? source)
    {
        var bytes = Encoding.UTF8.GetBytes(Has(path, ".json") ? ProjectFile.WriteJson(design) : ProjectFile.WriteYaml(design));
        if (bytes.Length > Limits.FileBytes) throw new StopException($"{path} could not be read back. {Limits.TooLarge.Message}");
        if (File.Exists(path) && Files.Read(path) is [_, ..] earlier && !earlier.AsSpan().SequenceEqual(bytes))
        {
            // Neither comments, nor details that a forgotten --into would have kept, are lost with the earlier file.
            var isSuperseded = source is not null && ProjectFile.Read(earlier).Design == source && !earlier.AsSpan().Contains((byte)'#');
            if (!isSuperseded) KeepCopy(screen, path, earlier);
        }
        Files.Write(path, bytes);
    }

    private static void KeepCopy(Screen screen, string path, byte[] earlier)
    {
        var copy = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? $"{path}.bak" : $"{path}.bak{n}").First(n => !Path.Exists(n));
        Files.Write(copy, earlier);
        screen.Note($"The earlier {path} had comments or other content, and is kept as {copy}.");
    }

    /// <param name="written">The file that was written, if any.</param>
    public static int Report(Screen screen, string? written, IReadOnlyList<Note> notes, Language language = Language.En)
    {
        if (screen.WantsJson)
        {
            screen.Json(json => Write(json, written, notes));
            return Exit.Done;
        }
        foreach (var group in notes.GroupBy(note => note.Kind))
        {
            screen.Line(group.Key.Title().In(language));
            foreach (var note in group) screen.Line($"  - {note.Text.In(language)}");
            screen.Line();
        }
        if (written is not null) screen.Line($"Wrote {written}.");
        return Exit.Done;
    }

    private static void Write(Utf8JsonWriter json, string? written, IReadOnlyList<Note> notes)
    {
        json.WriteStartObject();
        json.WriteString("output", written);
        json.WriteStartArray("notes");
        foreach (var note in notes)
        {
            json.WriteStartObject();
            json.WriteString("kind", note.Kind.Keyword());
            json.WriteString("text", note.Text.En);
            json.WriteString("textIt", note.Text.It);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
