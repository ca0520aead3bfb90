using System.Text.RegularExpressions;

namespace NtcProjects.Cli.Tests.Documentation;

/// <summary>The repository's Markdown pages, by their paths from its root.</summary>
internal static partial class Manual
{
    public static string Root { get; } = RootAbove(new(AppContext.BaseDirectory));

    public static IEnumerable<string> Pages => Directory.GetFiles(Root, "*.md")
        .Concat(Directory.GetFiles(PathOf("docs"), "*.md", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Root, path));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>The page without its fenced blocks.</summary>
    public static string Prose(string page) => Fence().Replace(File.ReadAllText(PathOf(page)), "");

    public static IEnumerable<string> Blocks(string page, params string[] languages) => Fence().Matches(File.ReadAllText(PathOf(page)))
        .Where(block => languages.Contains(block.Groups[1].Value)).Select(block => block.Groups[2].Value);

    /// <summary>The full path that each link leads to, and its anchor. Links to other sites are left out.</summary>
    public static IEnumerable<(string Path, string Anchor)> Links(string page) =>
        from link in Link().Matches(Prose(page))
        let target = link.Groups[1].Value
        where !target.Contains(':')
        select (target == "" ? PathOf(page) : Path.GetFullPath(target, Path.GetDirectoryName(PathOf(page))!), link.Groups[2].Value);

    /// <summary>As GitHub makes them from the headings.</summary>
    public static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page)).Select(heading => string.Concat(
        heading.Groups[1].Value.Trim().ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    /// <summary>The arguments of each <c>ntc</c> line in the shell blocks. A synopsis, which has [brackets], is no command.</summary>
    public static IEnumerable<string[]> Commands(string page) =>
        from block in Blocks(page, "sh", "console")
        from line in CommandLine().Matches(block.Replace("\\\n", " "))
        let words = Word().Matches(line.Groups[1].Value).Select(word => word.Value)
            .TakeWhile(word => word[0] is not ('#' or '|' or '>' or '<' or '&')).ToList()
        where !words.Exists(word => word[0] == '[')
        select words.Select(word => word.Trim('"', '\'')).ToArray();

    private static string RootAbove(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "NtcProjects.sln")) ? folder.FullName : RootAbove(folder.Parent!);

    [GeneratedRegex(@"^ *```(\w*)\n(.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\(([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^ *(?:\$ )?(?:ntc|dotnet run --project src/NtcProjects.Cli --) (.*)$", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(""" "[^"]*" | '[^']*' | \S+ """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();
}
