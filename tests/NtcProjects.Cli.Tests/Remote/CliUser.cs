using System.Text.Json.Nodes;

namespace NtcProjects.Cli.Tests.Remote;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record CommandOutput(int Status, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>Each text must be on one stream or the other.</summary>
    public CommandOutput Ends(int status, params string[] texts)
    {
        Assert.True(
            Status == status && texts.All((Output + Error).Contains),
            $"Expected {status} and [{string.Join("|", texts)}], got {Status}:\n{Output}{Error}");
        return this;
    }
}

/// <summary>One person's folder, with the command line pointed at a server.</summary>
internal sealed class CliUser(Uri server, string? token = null) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("ntc-desk-");

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public static void Edit(string path, string from, string to)
    {
        Assert.Contains(from, File.ReadAllText(path));
        File.WriteAllText(path, File.ReadAllText(path).Replace(from, to, StringComparison.Ordinal));
    }

    public async Task<CommandOutput> Run(params string[] arguments)
    {
        await using StringWriter output = new(), error = new();
        string[] credentials = token is null ? [] : ["--token", token];
        var status = await Ntc.Run([.. arguments, "--server", server.ToString(), .. credentials], new() { Output = output, Error = error });
        return new(status, output.ToString(), error.ToString());
    }

    public void Dispose() => folder.Delete(recursive: true);
}
