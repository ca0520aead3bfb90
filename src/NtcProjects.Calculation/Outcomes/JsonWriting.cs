using System.Text.Json;
using NtcProjects.Checks.Requirements;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>The pieces that the JSON answers share.</summary>
public static class JsonWriting
{
    private const int FlushAbove = 1 << 16;

    /// <summary>English under the name, Italian under the name with "It" added.</summary>
    public static void WritePhrase(this Utf8JsonWriter json, string name, Phrase phrase)
    {
        json.WriteString(name, phrase.En);
        json.WriteString(name + "It", phrase.It);
    }

    public static void WriteProblems(this Utf8JsonWriter json, string name, IEnumerable<Problem> problems) =>
        json.WriteList(name, problems, problem =>
        {
            json.WriteString("path", problem.Path);
            if (problem.Line is { } line) json.WriteNumber("line", line);
            json.WritePhrase("message", problem.Message);
        });

    internal static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number) json.WriteNumber(name, number);
        else json.WriteNull(name);
    }

    internal static void WriteNumbers(this Utf8JsonWriter json, ReadOnlySpan<string> names, ReadOnlySpan<double> values)
    {
        for (var i = 0; i < names.Length; i++) json.WriteNumber(names[i], values[i] == 0 ? 0 : values[i]);
    }

    internal static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, double>> values) =>
        json.WriteObject(name, () =>
        {
            foreach (var (key, value) in values) json.WriteNumber(key, value);
        });

    internal static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values) json.WriteStringValue(value);
        json.WriteEndArray();
    }

    internal static void WriteObject(this Utf8JsonWriter json, string name, Action properties)
    {
        json.WriteStartObject(name);
        properties();
        json.WriteEndObject();
    }

    internal static void WriteMap<T>(
        this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, T>> items, Action<T> properties)
    {
        json.WriteStartObject(name);
        foreach (var (id, item) in items)
        {
            json.WriteStartObject(id);
            properties(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushAbove) json.Flush();
        }
        json.WriteEndObject();
    }

    internal static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> properties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    internal static void WriteExclusions(this Utf8JsonWriter json, IEnumerable<string> ids) =>
        json.WriteList("notCovered", Exclusion.Among(ids), exclusion =>
        {
            json.WriteString("id", exclusion.Id);
            json.WritePhrase("name", exclusion.Name);
            json.WriteString("clause", exclusion.Clause);
        });

    internal static void WriteCoverage(this Utf8JsonWriter json, Seq<Coverage> states) =>
        json.WriteNumbers("limitStates", states.Select(state => KeyValuePair.Create(state.Type.Keyword(), (double)state.Combinations)));

    internal static void WriteCombination(this Utf8JsonWriter json, Combination combination)
    {
        json.WriteString("type", combination.Type.Keyword());
        json.WriteNumbers("factors", combination.Factors);
    }

    internal static void WriteCase(this Utf8JsonWriter json, CaseResult result)
    {
        void Write(Resultant r) => json.WriteNumbers(["fx", "fy", "fz", "mx", "my", "mz"], [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz]);
        json.WriteMap<Resultant>(
            "equilibrium", [new("loads", result.Equilibrium.Loads), new("reactions", result.Equilibrium.Reactions)], Write);
        json.WriteMap("reactions", result.Reactions, Write);
    }
}
