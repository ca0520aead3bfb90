using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Cli.Calculating;

internal static class SolveCommand
{
    // Past this many combinations the tables give the load cases alone.
    private const int MostTabled = 8;

    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var only = new Option<string>("--case")
        {
            HelpName = "NAME",
            Description = "One load case or combination, in place of all; or a spectrum, as SLV-X.",
        };
        return new Command("solve", "Give a file's reactions, displacements and internal forces.") { file, only }
            .Runs((given, screen, stop) =>
            {
                var (design, name) = (Files.ReadDesign(given.GetRequiredValue(file)), given.GetValue(only));
                if (SpectrumCase.Solve(screen, given.GetRequiredValue(file), design, name, stop) is { } exit) return exit;
                var solutions = Solve(design, name, screen, stop);
                List<Problem> problems = [.. SolveJson.Problems(solutions, name)];
                if (screen.WantsJson) screen.Json(json => SolveJson.Write(json, solutions, name));
                else
                {
                    foreach (var (id, solution) in solutions)
                        if (solution.Structure is { } structure) Print(screen, id, design.Structures[id], structure, name);
                    if (problems.Count > 0) screen.Problems(given.GetValue(file), problems);
                }
                return problems.Count == 0 ? Exit.Done : Exit.NotPassed;
            });
    }

    /// <param name="name">A load case or a combination that some structure must have.</param>
    public static Map<Solution> Solve(Design design, string? name, Screen screen, CancellationToken stop)
    {
        if (design.Structures.Count == 0) throw new StopException("The file has no structure to solve. For given forces, use 'ntc check'.");
        Map<Solution> solutions;
        using (var progress = screen.Progress("Solving"))
        {
            var (done, count) = (0.0, design.Structures.Count);
            solutions = design.Structures.Convert(
                (id, _) => SolvedStructure.Of(design, id, new Effort(progress, stop).Share(done / count, ++done / count)));
        }
        var solved = solutions.Values.Select(solution => solution.Structure).OfType<SolvedStructure>().ToList();
        if (name is null || solved.Count < solutions.Count || solved.Exists(structure => structure.Has(name))) return solutions;
        throw new StopException(
            $"There is no load case or combination \"{name}\". "
            + $"{Spelling.Hint(name, solved.SelectMany(s => s.LoadCases.Concat(s.Combinations)))}");
    }

    private static void Print(Screen screen, string id, Structure structure, SolvedStructure solved, string? only)
    {
        var count = solved.LimitStates.Sum(state => state.Combinations);
        foreach (var name in only is not null ? [only] : solved.LoadCases.Concat(count <= MostTabled ? solved.Combinations : []))
        {
            if (solved.Under(name) is not { } response) continue;
            var factors = response.Combination?.Factors.Select(factor => $"{factor.Value} × {factor.Key}");
            screen.Line(factors is null ? $"{id}, load case {name}" : $"{id}, combination {name} ({string.Join(" + ", factors)})");
            if (response.IsSecondOrder)
                screen.Line("At second order: the moments of loads and reactions differ by the loads times their displacements.");
            if (response.Slack is { Count: > 0 } slack) screen.Line($"Slack: {string.Join(", ", slack)}.");
            PrintReactions(screen, response, structure.Plane is not null);
            PrintDisplacements(screen, response, structure);
            PrintForces(screen, response, structure);
            screen.Line();
        }
        if (solved.LoadCases.Count == 0) screen.Line($"{id} stands, and has no load case.");
        if (only is null && count > MostTabled)
            screen.Line(
                $"{id} has {count} combinations. Ask for one by name, "
                + $"such as --case \"{solved.Combinations.LastOrDefault() ?? "ULS: 1.3 " + solved.LoadCases[0]}\".");
    }

    private static void PrintReactions(Screen screen, Response response, bool plane)
    {
        var table = new TextTable(["Reaction", .. InPlane(plane, ">fx kN", ">fy kN", ">fz kN", ">mx kNm", ">my kNm", ">mz kNm")]);
        void Add(string name, Resultant r) =>
            table.Add([name, .. InPlane(plane, r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz).Select(f => Fixed(f))]);
        foreach (var (node, reaction) in response.Reactions) Add(node, reaction);
        Add("Σ reactions, about the origin", response.Equilibrium.Reactions);
        Add("Σ loads", response.Equilibrium.Loads);
        screen.Line();
        table.Print(screen);
    }

    private static void PrintDisplacements(Screen screen, Response response, Structure structure)
    {
        var plane = structure.Plane is not null;
        var table = new TextTable(["Node", .. InPlane(plane, ">ux mm", ">uy mm", ">uz mm", ">rx rad", ">ry rad", ">rz rad")]);
        foreach (var (node, u) in structure.Nodes.Keys.Select(node => (node, response.DisplacementOf(node))))
            table.Add(
                [node, .. InPlane(plane, Fixed(u.Ux, 3), Fixed(u.Uy, 3), Fixed(u.Uz, 3), Fixed(u.Rx, 6), Fixed(u.Ry, 6), Fixed(u.Rz, 6))]);
        screen.Line();
        table.Print(screen);
    }

    private static void PrintForces(Screen screen, Response response, Structure structure)
    {
        var plane = structure.Plane is not null;
        var forces = InPlane(plane, Quantity.N, Quantity.Vy, Quantity.Vz, Quantity.T, Quantity.My, Quantity.Mz);
        Quantity[] sags = plane ? [Quantity.Dz] : [Quantity.Dy, Quantity.Dz];
        var table = new TextTable(
            [
                "Member",
                "",
                .. InPlane(plane, ">n kN", ">vy kN", ">vz kN", ">t kNm", ">my kNm", ">mz kNm"),
                .. sags.Select(sag => $">{sag} mm".ToLowerInvariant()),
            ]);
        foreach (var (id, member) in structure.Members.Keys.Select(id => (id, response.Of(id))))
        {
            void Add(string row, Func<Quantity, double> value) =>
                table.Add([row == "start" ? id : "", row, .. forces.Concat(sags).Select(q => Fixed(value(q)))]);
            Add("start", member.Start);
            Add("end", member.End);
            Add("min", quantity => member.Extremes(quantity).Min.Value);
            Add("max", quantity => member.Extremes(quantity).Max.Value);
        }
        screen.Line();
        table.Print(screen);
    }

    // Of six components, a plane frame has the first, the third and the fifth.
    private static T[] InPlane<T>(bool plane, params T[] six) => plane ? [six[0], six[2], six[4]] : six;

    public static string Fixed(double value, int decimals = 2) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", Numbers.Format(Language.En));
}
