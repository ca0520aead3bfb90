using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Json;

namespace NtcProjects.Calculation.Comparing;

/// <summary>The JSON of a comparison and of a what-if.</summary>
public static class ComparisonJson
{
    /// <summary>Into an object that the caller has started, beside what it adds of its own, such as the revisions' numbers.</summary>
    public static void WriteProperties(Utf8JsonWriter json, Comparison comparison)
    {
        json.WriteString("statusBefore", comparison.StatusBefore.Keyword());
        json.WriteString("statusAfter", comparison.StatusAfter.Keyword());
        json.WriteString("engineBefore", comparison.EngineBefore);
        json.WriteString("engineAfter", comparison.EngineAfter);
        WriteChanges(json, "changes", comparison.Changes);
        foreach (var kind in Enum.GetValues<ShiftKind>())
        {
            json.WriteList(JsonNamingPolicy.CamelCase.ConvertName(kind.ToString()), comparison[kind], shift =>
            {
                json.WriteString("element", shift.Element);
                Write(json, new(shift.Check, shift.Before, shift.After));
                json.WriteString("statusBefore", shift.StatusBefore?.Keyword());
                json.WriteString("statusAfter", shift.StatusAfter?.Keyword());
                json.WriteList("checks", shift.Checks, check => Write(json, check));
                json.WritePhrase("text", shift.Text);
            });
        }
        json.WriteExclusions(comparison.NotCovered);
        json.WriteProblems("problems", comparison.Problems);
    }

    public static void WriteChanges(Utf8JsonWriter json, string name, IEnumerable<WordedChange> changes) =>
        json.WriteList(name, changes, change =>
        {
            json.WriteString("path", change.Path);
            Write(json, "before", change.Before);
            Write(json, "after", change.After);
            json.WritePhrase("text", change.Text);
        });

    private static void Write(Utf8JsonWriter json, CheckShift shift)
    {
        json.WriteString("check", shift.Check);
        json.WriteNumberOrNull("before", shift.Before);
        json.WriteNumberOrNull("after", shift.After);
    }

    private static void Write(Utf8JsonWriter json, string name, JsonNode? value)
    {
        json.WritePropertyName(name);
        if (value is null) json.WriteNullValue();
        else value.WriteTo(json);
    }
}
