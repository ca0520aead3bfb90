using System.CommandLine;
using NtcProjects.Exchange;
using NtcProjects.Model;

namespace NtcProjects.Cli.Terminal;

/// <summary>The files that commands read and write. Each fault is a refusal that names the file.</summary>
internal static class Files
{
    public static Argument<string> ProjectArgument() => new("FILE") { Description = "A project file, YAML or JSON." };

    public static Design ReadDesign(string path)
    {
        var reading = ProjectFile.Read(Read(path));
        var count = reading.Problems.Count;
        return reading.Design
            ?? throw new StopException(
                $"{path} is refused: {count} {(count == 1 ? "error" : "errors")}.", Exit.Refused, reading.Problems, path);
    }

    public static FileStream Open(string path) => Guarded(path, "read", () =>
    {
        if (Directory.Exists(path)) throw new StopException($"{path} is a folder. Name a file.");
        if (!File.Exists(path)) throw new StopException($"There is no file {path}. Check its name and the folder that you are in.");
        return File.OpenRead(path);
    });

    public static byte[] Read(string path) => Guarded(path, "read", () =>
    {
        using var file = Open(path);
        using var bytes = new MemoryStream();
        // A pipe has no length, so the limit is also held while reading.
        var buffer = new byte[1 << 16];
        for (int count; (count = file.Read(buffer)) > 0; bytes.Write(buffer, 0, count))
        {
            if ((file.CanSeek ? file.Length : bytes.Length) > Limits.FileBytes)
                throw new StopException($"{path}: {Limits.TooLarge.Message}");
        }
        return bytes.ToArray();
    });

    /// <summary>Whole or not at all: a file that is there stays as it was until the new one is complete.</summary>
    public static void Write(string path, Action<Stream> write) => Guarded(path, "write", () =>
    {
        var target = new FileInfo(path) is { Exists: true } existing
            ? existing.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path
            : path;
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(target))))
            throw new StopException($"The folder of {path} does not exist. Make it first.");
        var draft = $"{target}.{Environment.ProcessId}.part";
        try
        {
            using (var file = File.Create(draft)) write(file);
            if (!OperatingSystem.IsWindows() && File.Exists(target)) File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
        return true;
    });

    public static void Write(string path, byte[] bytes) => Write(path, file => file.Write(bytes));

    private static T Guarded<T>(string path, string verb, Func<T> act)
    {
        try
        {
            return path.Length > 0 ? act() : throw new StopException("The file's name is empty.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new StopException($"Cannot {verb} {path}: {fault.Message}");
        }
    }
}
