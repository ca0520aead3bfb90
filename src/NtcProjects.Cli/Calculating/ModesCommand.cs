using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

internal static class ModesCommand
{
    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var count =
            new Option<int?>("--count") { HelpName = "N", Description = "How many; by default, those that the seismic design uses." };
        return new Command("modes", "Give a file's natural periods and effective masses.") { file, count }.Runs((given, screen, stop) =>
        {
            var (path, wanted) = (given.GetRequiredValue(file), given.GetValue(count));
            if (wanted is < 1 or > Seismic.MostModes) throw new StopException($"--count must lie between 1 and {Seismic.MostModes}.");
            var design = Files.ReadDesign(path);
            if (design.Structures.Count == 0) throw new StopException("The file has no structure, so it has no modes.");
            var found = design.Structures.Convert((id, _) => StructureModes.Of(design, id, wanted, new Effort(null, stop)));
            var solved = found.Only((_, one) => one.Modes is not null).Convert((_, one) => one.Modes!);
            var problems = found.Values.Select(one => one.Problem).OfType<Problem>().ToList();
            if (screen.WantsJson) screen.Json(json => StructureModes.Write(json, solved, problems));
            else Print(screen, path, solved, problems);
            return problems.Count == 0 ? Exit.Done : Exit.NotPassed;
        });
    }

    private static void Print(Screen screen, string path, Map<StructureModes> solved, List<Problem> problems)
    {
        foreach (var (id, modes) in solved)
        {
            var free = modes.FreeMass;
            string[] Masses(params double[] masses) =>
                [.. masses.SelectMany((mass, axis) => new[] { $"{mass:0.00}", free[axis] > 1e-9 ? $"{100 * mass / free[axis]:0.0}" : "" })];
            var table = new TextTable(">Mode", ">T s", ">Mass X t", ">%", ">Mass Y t", ">%", ">Mass Z t", ">%");
            foreach (var (i, mode) in modes.Modes.Index()) table.Add(
                [$"{i + 1}", $"{mode.Period:0.0000}", .. Masses(mode.X, mode.Y, mode.Z)]);
            table.Add(
                ["Σ", "", .. Masses(modes.Modes.Sum(mode => mode.X), modes.Modes.Sum(mode => mode.Y), modes.Modes.Sum(mode => mode.Z))]);
            screen.Line($"{id}: the free mass is {free.X:0.00} t along X, {free.Y:0.00} t along Y and {free.Z:0.00} t along Z.");
            screen.Line();
            table.Print(screen);
            screen.Line();
        }
        screen.Problems(path, problems);
    }
}
