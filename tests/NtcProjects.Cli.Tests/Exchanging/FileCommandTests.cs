using System.Text.Json;

namespace NtcProjects.Cli.Tests.Exchanging;

public sealed class FileCommandTests : IDisposable
{
    private const string Table = "elemento;combinazione;My\nsupport-3;SLU;-250,5\n";
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("ntc-files-");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public async Task New_forces_imported_into_the_starter_make_it_fail_and_its_comments_are_kept_aside()
    {
        var project = await Starter();
        Assert.Equal(0, (await Run("check", project)).Status);

        Assert.Equal(0, (await Run("import", Write("forces.csv", Table), "--into", project, "--output", project)).Status);

        Assert.Equal(1, (await Run("check", project)).Status);
        Assert.StartsWith("# An NtcProjects file", Text(project + ".bak"));
    }

    [Fact]
    public async Task A_project_goes_out_as_saf_and_comes_back_the_same()
    {
        var project = await Starter();
        await Run("convert", project, "--output", In("before.json"));
        await Run("convert", project, "--output", In("model.xlsx"));

        await Run("import", In("model.xlsx"), "--output", In("after.json"));

        Assert.Equal(Text(In("before.json")), Text(In("after.json")));
    }

    [Fact]
    public async Task With_no_output_only_the_preview_is_given()
    {
        var (status, output, _) = await Run("import", Write("forces.csv", Table), "--json");

        var notes = JsonElement.Parse(output).GetProperty("notes").EnumerateArray();
        Assert.Equal((0, 1), (status, folder.GetFiles().Length));
        Assert.Contains(notes, note => note.GetProperty("kind").GetString() == "signs");
    }

    [Fact]
    public async Task A_refused_table_names_its_row_and_leaves_the_project_as_it_was()
    {
        var project = await Starter();
        var before = Text(project);

        var (status, _, errors) = await Run("import", Write("forces.csv", Table + "B;SLU;many\n"), "--into", project, "--output", project);

        Assert.Equal((2, before), (status, Text(project)));
        Assert.Contains("forces.csv:3: My: \"many\" is not a number", errors);
    }

    [Fact]
    public async Task New_never_overwrites_a_file()
    {
        var project = Write("project.yaml", "mine");

        Assert.Equal((2, "mine"), ((await Run("new", project)).Status, Text(project)));
    }

    private static string Text(string path) => File.ReadAllText(path);

    private static async Task<(int Status, string Output, string Errors)> Run(params string[] arguments)
    {
        await using StringWriter output = new(), errors = new();
        return (await Ntc.Run(arguments, new() { Output = output, Error = errors }), output.ToString(), errors.ToString());
    }

    private string In(string name) => Path.Combine(folder.FullName, name);

    private string Write(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    private async Task<string> Starter()
    {
        await Run("new", In("project.yaml"));
        return In("project.yaml");
    }
}
