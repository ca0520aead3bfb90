using System.CommandLine;
using System.Text.Json;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Cli.Exchanging;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Tables;

namespace NtcProjects.Cli.Calculating;

internal static class FoundationsCommand
{
    private static readonly string[] Names = ["fx", "fy", "fz", "mx", "my", "mz"];

    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Write every row to a .csv file." };
        var language = new Option<string>("--language") { Description = "Of that file." }.AcceptOnlyFromAmong("en", "it");
        return new Command("foundations", "Give the seismic actions on the foundations (7.2.5).") { file, output, language }
            .Runs((given, screen, stop) =>
            {
                var (path, target) = (given.GetRequiredValue(file), given.GetValue(output));
                if (target is not null && !OutputFile.Has(target, ".csv")) throw new StopException($"End the name of {target} in .csv.");
                var design = Files.ReadDesign(path);
                var found = design.Structures.Only((_, structure) => structure.Seismic is not null)
                    .Convert((id, _) => FoundationActions.Of(design, id, new Effort(null, stop)));
                if (found.Count == 0) throw new StopException("No structure has \"seismic\". For other reactions, use 'ntc solve'.");
                var solved = found.Only((_, one) => one.Actions is not null).Convert((_, one) => one.Actions!);
                List<Problem> problems =
                [
                    .. found.Values.Select(one => one.Problem).OfType<Problem>(),
                    .. solved.SelectMany(
                        one => one.Value.Doubts.Select(doubt => new Problem(JsonPointer.Of("structures", one.Key, "seismic"), doubt))),
                ];
                if (target is not null && solved.Count > 0)
                    Files.Write(target, stream =>
                        FoundationTable.WriteCsv(solved, given.GetValue(language) == "it" ? Language.It : Language.En, stream));
                if (screen.WantsJson) screen.Json(json => Write(json, solved, problems));
                else Print(screen, path, solved, problems, target);
                return problems.Count == 0 ? Exit.Done : Exit.NotPassed;
            });
    }

    private static double[] Parts(Resultant r) => [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz];

    private static void Print(Screen screen, string path, Map<FoundationActions> solved, List<Problem> problems, string? written)
    {
        foreach (var (id, actions) in solved)
        {
            screen.Line($"{id}: what the supports pass to the footings at SLV, with γRd = {actions.Overstrength}. "
                + "These extremes are not concurrent.");
            var table = new TextTable("Node", "", ">fx kN", ">fy kN", ">fz kN", ">mx kNm", ">my kNm", ">mz kNm");
            foreach (var rows in actions.Actions.GroupBy(row => row.Node, row => Parts(row.Action)))
            {
                table.Add([rows.Key, "min", .. Names.Select((_, k) => SolveCommand.Fixed(rows.Min(row => row[k])))]);
                table.Add(["", "max", .. Names.Select((_, k) => SolveCommand.Fixed(rows.Max(row => row[k])))]);
            }
            screen.Line();
            table.Print(screen);
            screen.Line();
        }
        screen.Problems(path, problems);
        screen.Line("The footings and the ground are not checked.");
        if (solved.Count > 0) screen.Line(written is null ? "For every concurrent set, add --output FILE.csv." : $"Wrote {written}.");
    }

    private static void Write(Utf8JsonWriter json, Map<FoundationActions> solved, List<Problem> problems)
    {
        json.WriteStartObject();
        json.WriteStartArray("actions");
        foreach (var (id, actions) in solved)
        {
            foreach (var row in actions.Actions)
            {
                json.WriteStartObject();
                json.WriteString("structure", id);
                json.WriteString("node", row.Node);
                json.WriteString("lead", row.Lead);
                json.WriteNumber("gammaRd", actions.Overstrength);
                foreach (var (name, value) in Names.Zip(Parts(row.Action))) json.WriteNumber(name, value);
                json.WriteEndObject();
            }
        }
        json.WriteEndArray();
        json.WriteProblems("problems", problems);
        json.WriteEndObject();
    }
}
