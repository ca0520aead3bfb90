using System.Text;
using System.Text.RegularExpressions;
using NtcProjects.Cli.Tests.Remote;
using NtcProjects.Exchange;

namespace NtcProjects.Cli.Tests.Documentation;

public sealed partial class ManualTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => None(
        from page in Manual.Pages
        from link in Manual.Links(page)
        where !Path.Exists(link.Path) || (link.Anchor != "" && !Manual.Anchors(link.Path).Contains(link.Anchor))
        select $"{page} links to {Path.GetRelativePath(Manual.Root, link.Path)}#{link.Anchor}");

    [Fact]
    public void Every_page_is_in_the_index() => None(
        Manual.Pages.Where(page => page.StartsWith("docs", StringComparison.Ordinal)).Select(Manual.PathOf)
            .Except(Manual.Links("docs/README.md").Select(link => link.Path).Append(Manual.PathOf("docs/README.md")))
            .Select(page => $"docs/README.md does not list {Path.GetRelativePath(Manual.Root, page)}"));

    [Fact]
    public void Every_path_into_the_repository_exists() => None(
        from page in Manual.Pages
        where Path.GetFileName(page) != "validation.md" // It cites files in other repositories.
        from path in RepositoryPath().Matches(File.ReadAllText(Manual.PathOf(page))).Select(match => match.Value.TrimEnd('.'))
        where !Path.Exists(Manual.PathOf(path))
        select $"{page} names {path}");

    [Fact]
    public void Every_command_is_one_that_ntc_takes()
    {
        var commands = Manual.Pages.SelectMany(page => Manual.Commands(page).Select(words => (page, words))).ToList();
        Assert.True(commands.Count > 30, "The manual's commands were not found.");
        None(
            from command in commands
            from error in Ntc.Parse(command.words).Errors
            select $"{command.page}: ntc {string.Join(' ', command.words)}: {error.Message}");
    }

    [Fact]
    public void Every_whole_project_file_is_valid() => None(
        from page in Manual.Pages
        from yaml in Manual.Blocks(page, "yaml")
        where yaml.StartsWith("format:", StringComparison.Ordinal)
        from problem in ProjectFile.Read(Encoding.UTF8.GetBytes(yaml)).Problems
        select $"{page}: {problem.Path}: {problem.Message.En}");

    [Fact]
    public async Task Every_command_on_an_example_runs()
    {
        await using var folder = new ScratchFolder();
        var commands = Manual.Pages.SelectMany(Manual.Commands)
            .Where(words => words is ["check" or "solve" or "size" or "report" or "convert", var file, ..] && IsExample(file))
            .DistinctBy(words => string.Join(' ', words)).ToList();
        Assert.NotEmpty(commands);
        foreach (var words in commands)
        {
            await using StringWriter output = new(), error = new();
            var placed = words.Select((word, i) =>
                IsExample(word) ? Manual.PathOf(word) : i > 0 && words[i - 1] == "--output" ? Path.Combine(folder.Path, word) : word);
            var status = await Ntc.Run([.. placed], new() { Output = output, Error = error });
            Assert.True(status <= 1, $"ntc {string.Join(' ', words)}\n{error}");
        }
    }

    [Fact]
    public async Task The_command_line_tutorial_goes_as_it_says()
    {
        const string Page = "docs/tutorial/command-line.md";
        await using var server = await TestServer.Start();
        await using var second = await server.Colleague("checker");
        using CliUser designer = new(server.Url), checker = new(second.Url);
        var file = designer.Write("beam.yaml", Manual.Blocks(Page, "yaml").Single());
        List<int> statuses = [];
        foreach (var words in Manual.Commands(Page).Where(words => words[0] != "serve"))
        {
            if (words.Contains("Heavier floor")) CliUser.Edit(file, "qz: -5", "qz: -20");
            if (words.Contains("Stronger beam")) CliUser.Edit(file, "IPE300", "IPE400");
            string[] placed = [.. words.Select(word => word is "beam.yaml" or "beam.pdf" ? designer.PathOf(word) : word)];
            statuses.Add(words[0] is "check" or "size"
                ? await Ntc.Run(placed, new() { Output = TextWriter.Null, Error = TextWriter.Null })
                : (await (words.Contains("approve") ? checker : designer).Run(placed)).Status);
        }

        // Only the heavier floor, and the question of what broke it, end with 1.
        Assert.Equal([0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0], statuses);
    }

    private static bool IsExample(string word) => word.StartsWith("examples/", StringComparison.Ordinal);

    private static void None(IEnumerable<string> faults)
    {
        var found = string.Join('\n', faults.Distinct());
        Assert.True(found == "", found);
    }

    [GeneratedRegex(@"(?<=[`\s@])(?>(src|tests|benchmarks|docs|examples|migrations|\.ci)/[\w./-]+)(?![…*<{])")]
    private static partial Regex RepositoryPath();
}
