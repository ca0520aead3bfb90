using System.CommandLine;
using System.Text;
using System.Text.Json;
using NtcProjects.Cli.Terminal;
using NtcProjects.Reports.Validation;

namespace NtcProjects.Cli.Reporting;

internal static class ValidationCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = $"The test cases with their {ValidationManual.Index}. The manual is written beside it, as FOLDER.md.",
            DefaultValueFactory = _ => "docs/validation",
        };
        var check = new Option<bool>("--check") { Description = "Write nothing, and fail if the manual is out of date." };
        return new Command("validation", "Solve the test cases of the validation manual, and write it again.") { folder, check }
            .Runs((given, screen, _) =>
        {
            var cases = Path.TrimEndingDirectorySeparator(Path.GetFullPath(given.GetRequiredValue(folder)));
            var (manual, page) = (Solve(cases), cases + ".md");
            var bytes = Encoding.UTF8.GetBytes(manual.Markdown);
            var stale = given.GetValue(check) && !(File.Exists(page) && Files.Read(page).SequenceEqual(bytes));
            if (!given.GetValue(check)) Files.Write(page, bytes);
            Print(screen, manual, page, stale);
            return stale || manual.Misses.Count > 0 ? Exit.NotPassed : Exit.Done;
        });
    }

    private static ValidationManual Solve(string folder)
    {
        try
        {
            return ValidationManual.Of(Path.GetFileName(folder),
                name => Encoding.UTF8.GetString(Files.Read(Path.Combine(folder, name))),
                name => Files.ReadDesign(Path.Combine(folder, name)));
        }
        catch (JsonException fault)
        {
            throw new StopException($"{Path.Combine(folder, ValidationManual.Index)}: {fault.Message}");
        }
    }

    private static void Print(Screen screen, ValidationManual manual, string page, bool stale)
    {
        if (screen.WantsJson)
        {
            screen.Json(json =>
                JsonSerializer.Serialize(json, new { page, manual.Figures, manual.Misses, stale }, JsonSerializerOptions.Web));
            return;
        }
        foreach (var miss in manual.Misses) screen.Line($"Out of tolerance: {miss}");
        screen.Line($"{manual.Figures - manual.Misses.Count} of {manual.Figures} figures agree with their references.");
        screen.Line(stale ? $"{page} is out of date: run 'ntc validation'." : $"{page} is up to date.");
    }
}
