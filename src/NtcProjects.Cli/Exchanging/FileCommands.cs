using System.CommandLine;
using System.Text;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange;
using NtcProjects.Exchange.Saf;

namespace NtcProjects.Cli.Exchanging;

internal static class FileCommands
{
    private const string SchemaName = "ntc.schema.json";

    public static Command New()
    {
        var file = new Argument<string>("FILE") { Description = "The file to write.", DefaultValueFactory = _ => "project.yaml" };
        var schema = new Option<bool>("--schema")
        {
            Description = $"Also write {SchemaName} beside it, so that editors complete and check the file.",
        };
        return new Command("new", "Write a small project file with comments, to start from.") { file, schema }.Runs((given, screen, _) =>
        {
            var path = given.GetRequiredValue(file);
            if (Path.Exists(path)) throw new StopException($"{path} is there already. Choose another name.");
            if (OutputFile.Has(path, ".json"))
                throw new StopException("The starter has comments, so it is YAML. Give it a name that ends in .yaml.");
            var pointer = given.GetValue(schema) ? $"# yaml-language-server: $schema={SchemaName}\n" : "";
            Files.Write(path, Encoding.UTF8.GetBytes(pointer + ProjectFile.Starter()));
            if (pointer != "")
                Files.Write(Path.Combine(Path.GetDirectoryName(path) ?? "", SchemaName), Encoding.UTF8.GetBytes(ProjectFile.Schema()));
            return OutputFile.Report(screen, path, []);
        });
    }

    public static Command Schema()
    {
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Write it to a file." };
        return new Command("schema", "Print the JSON Schema of the project file, for editors.") { output }.Runs((given, screen, _) =>
        {
            if (given.GetValue(output) is not { } path)
            {
                screen.Line(ProjectFile.Schema().TrimEnd());
                return Exit.Done;
            }
            Files.Write(path, Encoding.UTF8.GetBytes(ProjectFile.Schema()));
            return OutputFile.Report(screen, path, []);
        });
    }

    public static Command Convert()
    {
        var file = Files.ProjectArgument();
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE",
            Required = true,
            Description = "Ends in .xlsx for SAF, .yaml or .json.",
        };
        var structure =
            new Option<string>("--structure") { HelpName = "ID", Description = "The structure to write as SAF, if there are several." };
        return new Command("convert", "Write a project file as a SAF workbook, as YAML or as JSON.") { file, output, structure }.Runs(
            (given, screen, _) =>
        {
            var (source, target) = (given.GetRequiredValue(file), given.GetRequiredValue(output));
            if (!OutputFile.Has(target, ".xlsx", ".yaml", ".yml", ".json"))
                throw new StopException($"The format of {target} is not known. End its name in .xlsx, .yaml or .json.");
            if (!OutputFile.Has(target, ".xlsx"))
            {
                if (given.GetValue(structure) is not null)
                    throw new StopException("--structure is for SAF alone. Leave it out, or write an .xlsx file.");
                var design = Files.ReadDesign(source);
                OutputFile.WriteDesign(screen, target, design, design);
                return OutputFile.Report(screen, target, []);
            }
            var workbook = SafFile.Write(Files.ReadDesign(source), given.GetValue(structure));
            if (workbook.Problems.Count > 0)
                throw new StopException("Nothing is written. See 'ntc convert --help'.", Exit.Refused, workbook.Problems, source);
            Files.Write(target, stream => stream.Write(workbook.Bytes.Span));
            return OutputFile.Report(screen, target, workbook.Notes);
        });
    }
}
