using System.CommandLine;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model;

namespace NtcProjects.Cli.Calculating;

internal static class SizeCommand
{
    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var element = new Argument<string>("ELEMENT") { Description = "A member (frame/AB), a section check or a connection." };
        var ductility = new Option<double?>("--ductility")
        {
            HelpName = "MU",
            Description = "For concrete, the wanted strain of the tension steel over its yield strain.",
            CustomParser = typed => Ductility(typed.Tokens[0].Value) ?? Refuse(typed),
        };
        const string Description = "Say what an element needs, and propose a section or a connection that passes.";
        return new Command("size", Description) { file, element, ductility }
            .Runs((given, screen, stop) =>
            {
                var design = Files.ReadDesign(given.GetRequiredValue(file));
                var sized =
                    Sizer.Size(design, CheckCommand.Element(design, given.GetRequiredValue(element)), given.GetValue(ductility), new(stop));
                if (screen.WantsJson) screen.Json(json => SizedJson.Write(json, design, sized));
                else Print(screen, design, sized);
                return sized.Proposal is null ? Exit.NotPassed : Exit.Done;
            });
    }

    private static double? Ductility(string typed) =>
        double.TryParse(typed.Replace(',', '.'), System.Globalization.CultureInfo.InvariantCulture, out var mu) && mu is >= 1 and <= 100
            ? mu
            : null;

    private static double? Refuse(System.CommandLine.Parsing.ArgumentResult typed)
    {
        typed.AddError("--ductility takes a number from 1 to 100, such as 16.1.");
        return null;
    }

    private static void Print(Screen screen, Design design, Sized sized)
    {
        screen.Line($"Sizing {sized.Element}");
        WorkingText.Print(screen, sized.Working);
        screen.Line();
        if (sized.Proposal is not var (changed, result))
        {
            screen.Line($"No proposal: {sized.Reason}", Status.Fail);
            return;
        }
        screen.Line(changed == design ? "The proposal is what the file already has." : "Proposal (the file is not changed):");
        foreach (var change in ChangeWords.Between(design, changed)) screen.Line($"  {change.Text}");
        screen.Line();
        ResultsText.PrintChecks(screen, [new(sized.Element, result)], everyCheck: true);
    }
}
