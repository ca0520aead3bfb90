using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

internal static class StabilityCommand
{
    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var only = new Option<string>("--case") { HelpName = "NAME", Description = "One combination or load case, in place of all." };
        return new Command("stability", "Give the factor on each combination at which the frame, or a member, buckles.") { file, only }
            .Runs((given, screen, stop) =>
            {
                var (design, name) = (Files.ReadDesign(given.GetRequiredValue(file)), given.GetValue(only));
                var solutions = SolveCommand.Solve(design, name, screen, stop);
                var solved = solutions.Only((_, solution) => solution.Structure is not null).Convert((_, solution) => solution.Structure!);
                Map<IReadOnlyList<CriticalLoad>> loads;
                using (var progress = screen.Progress("Finding critical loads"))
                {
                    var done = 0.0;
                    loads = solved.Convert((_, structure) => CriticalLoads.Of(
                        structure, name is null ? CriticalLoads.Names(structure) : [name],
                        new Effort(progress, stop).Share(done / solved.Count, ++done / solved.Count)));
                }

                List<Problem> problems = [.. StabilityJson.Problems(solutions, loads)];
                if (screen.WantsJson) screen.Json(json => StabilityJson.Write(json, solutions, loads));
                else
                {
                    foreach (var (id, each) in loads) Print(screen, id, each, name is null && !solved[id].ListsCombinations);
                    if (problems.Count > 0) screen.Problems(given.GetValue(file), problems);
                }
                return problems.Count == 0 ? Exit.Done : Exit.NotPassed;
            });
    }

    private static void Print(Screen screen, string id, IReadOnlyList<CriticalLoad> loads, bool areSelected)
    {
        var table = new TextTable($"{id}, combination", ">Critical factor", "Member that moves most");
        foreach (var load in loads.Where(load => load.Problem is null).OrderBy(load => load.Factor ?? double.PositiveInfinity))
            table.Add([load.Name, load.Factor is { } factor ? Numbers.Significant(factor, Language.En) : "none", load.Member]);
        if (loads.Count > 0) table.Print(screen);
        if (areSelected) screen.Line("The combinations are too many to list: these are the heaviest. Ask for any other with --case.");
        if (loads.Count > 0) screen.Line();
    }
}
