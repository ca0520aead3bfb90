using System.CommandLine;
using System.Text;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Remote;

internal static class PullCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The project file to write or bring up to date. A bare key stands for KEY.yaml.",
        };
        var (project, revision, basis) = (PushCommand.ProjectOption(), RemoteCommand.RevisionOption(), PushCommand.BaseOption());
        var keep = new Option<string>("--keep")
        {
            Description = "Whose value stands where both changed the same one.",
        }.AcceptOnlyFromAmong("mine", "theirs");
        var command = new Command(
            "pull", "Write a revision to a file, or merge your colleagues' changes into the file that you have edited.")
        {
            file, project, revision, keep, basis,
        };
        return command.Calls(async call =>
        {
            var typed = call.Text(file);
            var path = File.Exists(typed) || Path.GetExtension(typed).ToLowerInvariant() is ".yaml" or ".yml" or ".json"
                ? typed
                : typed + ".yaml";
            var (key, from) = await FileOrigin.Find(call, path, call.Value(project), call.Value(basis));
            var target = await call.Revision(key, call.Value(revision));
            var theirs = await call.Design(key, target.Revision);
            var mine = File.Exists(path) ? Files.ReadDesign(path) : null;
            var original = mine is null || mine == theirs ? mine : from switch
            {
                null => throw new StopException(
                    $"{path} differs from revision {target.Revision}, and ntc does not know which one it came from. Say so with --base, "
                    + "or pull into a new file."),
                0 => Design.Empty,
                _ => await call.Design(key, from.Value),
            };

            var pulled = mine is null ? new Pulled(theirs, [], [], []) : Combine(original!, mine, theirs, call.Value(keep));
            var copy = pulled.Design is { } design && design != mine
                ? Write(path, design, mine, losesValues: pulled.Conflicts.Count > 0)
                : null;
            if (pulled.Design is not null) await new FileOrigin(key, target.Revision, target.Hash).KeepFor(call, path);
            Print(call.Screen, pulled, path, new(key, target.Revision, target.Hash), copy, edited: pulled.Design != theirs);
            return pulled is { Design: not null, Problems.Count: 0 } ? Exit.Done : Exit.NotPassed;
        });
    }

    private static Pulled Combine(Design original, Design mine, Design theirs, string? keep)
    {
        WordedChange[] incoming = [.. ChangeWords.Between(original, theirs)];
        if (mine == original || theirs == original)
            return new(mine == original ? theirs : mine, incoming, [], []);

        var merge = Merge.Of(original, mine, theirs);
        return keep == "mine"
            ? new(merge.KeepingMine, incoming, merge.Conflicts, Validator.Problems(merge.KeepingMine))
            : new(merge.IsClean || keep == "theirs" ? merge.Design : null, incoming, merge.Conflicts, merge.Problems);
    }

    /// <summary>
    /// Returns the name of the copy kept of the old file, where that held comments, a layout or values that lost a conflict.
    /// </summary>
    private static string? Write(string path, Design design, Design? replaced, bool losesValues)
    {
        byte[] Bytes(Design of) => Encoding.UTF8.GetBytes(
            path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? ProjectFile.WriteJson(of) : ProjectFile.WriteYaml(of));

        string? copy = null;
        if (replaced is not null && Files.Read(path) is var old && (losesValues || !old.SequenceEqual(Bytes(replaced))))
        {
            copy = Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? $"{path}.orig" : $"{path}.orig{n}")
                .First(name => !Path.Exists(name));
            Files.Write(copy, old);
        }
        Files.Write(path, Bytes(design));
        return copy;
    }

    private static void Print(Screen screen, Pulled pulled, string path, FileOrigin origin, string? copy, bool edited)
    {
        if (screen.WantsJson)
        {
            screen.Json(json =>
            {
                json.WriteStartObject();
                json.WriteString("project", origin.Project);
                json.WriteNumber("revision", origin.Revision);
                json.WriteBoolean("pulled", pulled.Design is not null);
                json.WriteString("copy", copy);
                ComparisonJson.WriteChanges(json, "changes", pulled.Incoming);
                json.WriteProblems("conflicts", pulled.Conflicts.Select(conflict => new Problem(conflict.Path, conflict.Text)));
                json.WriteProblems("problems", pulled.Problems);
                json.WriteEndObject();
            });
            return;
        }

        ComparisonText.Section(screen, "Changes on the server", [.. pulled.Incoming.Select(change => change.Text.En)], most: 30);
        ComparisonText.Section(
            screen, "Conflicts", [.. pulled.Conflicts.Select(conflict => $"{conflict.Path}\n    {conflict.Text}")], int.MaxValue);
        ComparisonText.Section(
            screen, "Together, the changes do not fit", [.. pulled.Problems.Select(p => $"{p.Path}: {p.Message}")], int.MaxValue);
        screen.Line(pulled.Design is null
            ? $"{path} was left as it is. Edit it and pull again, or choose with --keep mine or --keep theirs."
            : $"{path} is at revision {origin.Revision} of '{origin.Project}'{(edited ? ", with your own changes still to push" : "")}.");
        if (copy is not null) screen.Line($"Comments and layout are not carried over: the file as it was is {copy}.");
    }

    /// <param name="Design">Null where the user must choose first.</param>
    private sealed record Pulled(
        Design? Design, IReadOnlyList<WordedChange> Incoming, IReadOnlyList<Conflict> Conflicts, IReadOnlyList<Problem> Problems);
}
