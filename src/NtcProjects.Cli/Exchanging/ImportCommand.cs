using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Exchanging;

internal sealed class ImportCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A SAF workbook, or a table of forces in xlsx or CSV." };
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The project file to write. Without it, only the preview is shown.",
    };
    private readonly Option<string> into = new("--into")
    {
        HelpName = "FILE",
        Description = "A project to update, keeping what the file cannot hold.",
    };
    private readonly Option<string> structure = new("--structure")
    {
        HelpName = "ID",
        Description = "The structure that a SAF model becomes or updates.",
    };
    private readonly Option<bool> forces = new("--forces")
    {
        Description = "Take a SAF workbook's results as section checks, in place of its model.",
    };
    private readonly Option<string> section = new("--section") { HelpName = "ID", Description = "The section of a table's new elements." };
    private readonly Option<bool> byStation = new("--by-station") { Description = "Make a section check for each station of an element." };
    private readonly Option<string> units = new("--units")
    {
        HelpName = "UNIT",
        Description = "For a table that states none: kNm, daN-cm, kip-ft...",
    };
    private readonly Option<string> mark = new Option<string>("--decimal")
    {
        Description = "A table's decimal mark, where its numbers leave it in doubt.",
    }.AcceptOnlyFromAmong("comma", "point");
    private readonly Option<string> language =
        new Option<string>("--language") { Description = "Of the preview and the omissions." }.AcceptOnlyFromAmong("en", "it");

    public static Command Create() => new ImportCommand().Command();

    private Command Command() => new Command("import", "Make or update a project file from a SAF workbook or a table of forces.")
    {
        file, output, into, structure, forces, section, byStation, units, mark, language,
    }.Runs((given, screen, _) => Run(given, screen));

    private int Run(ParseResult given, Screen screen)
    {
        var (path, target, existing) = (given.GetRequiredValue(file), given.GetValue(output), given.GetValue(into));
        if (target is not null && (OutputFile.AreSame(path, target) || OutputFile.Has(target, ".xlsx", ".csv")))
        {
            throw new StopException(
                $"The output is a project file, and must not take the place of {target}. Give it a name that ends in .yaml or .json.");
        }
        var options = new ImportOptions
        {
            Into = existing is null ? null : Files.ReadDesign(existing),
            Name = Path.GetFileNameWithoutExtension(path),
            Structure = given.GetValue(structure),
            Forces = given.GetValue(forces),
            Section = given.GetValue(section),
            ByStation = given.GetValue(byStation),
            Units = given.GetValue(units),
            DecimalComma = given.GetValue(mark) is { } stated ? stated == "comma" : null,
            Language = given.GetValue(language) == "it" ? Language.It : Language.En,
        };
        var import = Importer.Import(Files.Read(path), options);
        var design = import.Design
            ?? throw new StopException($"{path} is not imported, and nothing is written.", Exit.Refused, import.Problems, path);

        // A file that would not change keeps its comments and its layout.
        var isUnchanged = design == options.Into && target is not null && OutputFile.AreSame(existing!, target);
        if (target is not null && !isUnchanged) OutputFile.WriteDesign(screen, target, design, options.Into);
        OutputFile.Report(screen, isUnchanged ? null : target, import.Preview, options.Language);
        if (target is null) screen.Note("Nothing is written. Add --output PROJECT.yaml to keep it.");
        var omissions = design.Structures.Values.Select(s => s.Omissions).Concat(design.SectionChecks.Values.Select(c => c.Omissions));
        if (omissions.SelectMany(listed => listed.Values).Any(omission => !omission.Accepted))
            screen.Note("Nothing under \"omissions\" can pass until each of them is modelled, or has \"accepted: true\".");
        return Exit.Done;
    }
}
