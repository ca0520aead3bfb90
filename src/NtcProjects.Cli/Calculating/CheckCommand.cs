using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

internal static class CheckCommand
{
    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var explain =
            new Option<string>("--explain") { HelpName = "ELEMENT", Description = "Print one element's working, as a hand calculation." };
        var all = new Option<bool>("--all") { Description = "List every check of every element, not just the one that governs." };
        return new Command("check", "Check every member, section check and connection of a file.") { file, explain, all }
            .Runs((given, screen, stop) =>
            {
                var design = Files.ReadDesign(given.GetRequiredValue(file));
                var element = given.GetValue(explain) is { } typed ? Element(design, typed) : null;
                Results results;
                using (var progress = screen.Progress("Checking")) results = Calculator.Check(design, new(progress, stop));
                if (element is not null)
                {
                    var explained = Calculator.Explain(design, results, element, new(stop));
                    results = results with { Elements = results.Elements.With(element, explained) };
                }

                if (screen.WantsJson) screen.Json(json => ResultsJson.Write(json, results, explained: element));
                else if (element is not null) WorkingText.Print(screen, element, results.Elements[element]);
                else ResultsText.Print(screen, results, given.GetValue(all));
                return Exit.Of(results.Status);
            });
    }

    /// <summary>A member may go by its own id where only one structure has it.</summary>
    public static string Element(Design design, string typed) => design.Elements().Contains(typed) ? typed
        : design.Elements().Where(id => id.EndsWith('/' + typed, StringComparison.Ordinal)).ToList() is [var only] ? only
        : throw new StopException($"There is no element \"{typed}\". {Spelling.Hint(typed, design.Elements())}");
}
