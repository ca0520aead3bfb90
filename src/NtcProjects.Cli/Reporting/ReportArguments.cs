using System.CommandLine;
using System.Text;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;
using NtcProjects.Server.Reporting;

namespace NtcProjects.Cli.Reporting;

/// <summary>The options of <c>ntc report</c> that say what is written.</summary>
internal sealed class ReportArguments
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The file to write. Its extension picks the format: .pdf, .docx, .html, or for the figures alone .xlsx, .csv.",
        Required = true,
    };

    private readonly Option<string> language = new("--language", "-l")
    {
        HelpName = "en|it",
        Description = "English (default) or Italian.",
    };
    private readonly Option<string> client = Line("--client", "The client");
    private readonly Option<string> site = Line("--site", "Where the works are");
    private readonly Option<string> designer = Line("--designer", "The designer who signs");
    private readonly Option<string> office = Line("--office", "The design office");
    private readonly Option<string> judgement = new("--judgement")
    {
        HelpName = "FILE",
        Description = "A text file with your own giudizio motivato di accettabilità. Without it, the report leaves room for one.",
    };

    private readonly Option<string[]> elements = new("--element")
    {
        HelpName = "ELEMENT",
        Description = "Work out all the checks of this element too. May be repeated.",
    };
    private readonly Option<string[]> sized = new("--size")
    {
        HelpName = "ELEMENT",
        Description = "Show the sizing steps of this element. May be repeated.",
    };
    private readonly Option<string> ductility = new("--ductility")
    {
        HelpName = "MU",
        Description = "With --size: the wanted εs/εyd of a concrete section.",
    };
    private readonly Option<string> annex = new("--annex")
    {
        HelpName = "auto|full|brief",
        Description = "Every check of every element, or each one's governing check and those that do not pass. Default: by the project's "
            + "size.",
    };

    public ReportArguments(Command command)
    {
        Option[] all = [output, language, client, site, designer, office, judgement, elements, sized, ductility, annex];
        foreach (var option in all) command.Add(option);
    }

    public string Output(ParseResult given) => given.GetRequiredValue(output);

    public ReportOptions Read(ParseResult given) => new(FormatOf(Output(given)), Keyword<Language>(given, language) ?? Language.En)
    {
        Client = ReportQuery.Given(given.GetValue(client)),
        Site = ReportQuery.Given(given.GetValue(site)),
        Designer = ReportQuery.Given(given.GetValue(designer)),
        Office = ReportQuery.Given(given.GetValue(office)),
        Judgement = given.GetValue(judgement) is { } path ? TextOf(path) : null,
        Elements = given.GetValue(elements) ?? [],
        Sized = given.GetValue(sized) ?? [],
        Ductility = ReportQuery.NumberOf(given.GetValue(ductility)),
        Annex = Keyword<AnnexDetail>(given, annex) ?? AnnexDetail.Auto,
    };

    private static Option<string> Line(string name, string what) =>
        new(name) { HelpName = "TEXT", Description = $"{what}, for the title block." };

    private static ReportFormat FormatOf(string path) => Keywords.Parse<ReportFormat>(Path.GetExtension(path).TrimStart('.'))
        ?? (path.EndsWith(".htm", StringComparison.OrdinalIgnoreCase)
            ? ReportFormat.Html
            : throw new StopException($"Cannot tell the format of {path}. End its name with .pdf, .docx, .html, .xlsx or .csv."));

    private static T? Keyword<T>(ParseResult given, Option<string> option) where T : struct, Enum => given.GetValue(option) is not { } word
        ? null
        : Keywords.Parse<T>(word)
            ?? throw new StopException($"{option.Name} takes one of: {string.Join(", ", Enum.GetValues<T>().Select(v => v.Keyword()))}.");

    // However an editor saved it: Unicode with or without its mark, or the Western code page of Windows.
    private static string TextOf(string path)
    {
        var bytes = Files.Read(path);
        var fallback = System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var reader = new StreamReader(new MemoryStream(bytes), fallback, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        return text.Contains('\0', StringComparison.Ordinal) || text.StartsWith(@"{\rtf", StringComparison.Ordinal)
            || text.StartsWith("%PDF", StringComparison.Ordinal)
            ? throw new StopException(
                $"{path} is not plain text. Save the judgement as a .txt file, or write the report as .docx and type it there.")
            : ReportQuery.Given(text) ?? throw new StopException($"{path} is empty. Write the judgement in it, or leave out --judgement.");
    }
}
