using System.Text.Json;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Json;

namespace NtcProjects.Calculation.Earthquake;

internal static class SeismicJson
{
    public static void WriteModes(this Utf8JsonWriter json, IEnumerable<ModeSummary> modes) => json.WriteList("modes", modes, mode =>
    {
        json.WriteNumber("period", mode.Period);
        json.WriteObject("mass", () => json.WriteNumbers(["x", "y", "z"], [mode.X, mode.Y, mode.Z]));
    });

    public static void WriteSeismic(this Utf8JsonWriter json, SeismicSummary summary) => json.WriteObject("seismic", () =>
    {
        json.WriteNumber("mass", summary.Mass);
        json.WriteModes(summary.Modes);
        json.WriteMap("directions", summary.Directions.Select(d => KeyValuePair.Create(d.Axis, d)), d =>
        {
            json.WriteNumbers(["period", "freeMass", "massShare", "amplification"], [d.Period, d.FreeMass, d.MassShare, d.Amplification]);
            json.WriteNumberOrNull("baseShear", d.BaseShear);
        });
        json.WriteList("storeys", summary.Storeys, storey => WriteStorey(json, storey));
        json.WriteObject("behaviour", () =>
        {
            json.WriteString("system", summary.Behaviour.System.Keyword());
            json.WriteBoolean("regularInPlan", summary.Behaviour.RegularInPlan);
            json.WriteBoolean("regularInHeight", summary.Behaviour.RegularInHeight);
            json.WriteNumbers(["q0", "greatestQ"], [summary.Behaviour.Basic, summary.Behaviour.Greatest]);
        });
        json.WriteList("regularity", summary.Regularity, criterion =>
        {
            json.WritePhrase("name", criterion.Name);
            json.WriteString("in", criterion.InPlan ? "plan" : "height");
            json.WriteString("floor", criterion.Floor);
            json.WriteNumbers(["value", "limit"], [criterion.Value, criterion.Limit]);
            json.WriteBoolean("holds", criterion.Holds);
        });
        if (summary.Vertical is { } reason) json.WritePhrase("vertical", reason);
    });

    private static void WriteStorey(Utf8JsonWriter json, StoreySummary storey)
    {
        json.WriteString("floor", storey.Floor);
        json.WriteNumbers(["level", "mass"], [storey.Level, storey.Mass]);
        json.WriteMap("directions", storey.Directions.Select(d => KeyValuePair.Create(d.Axis, d)), d =>
        {
            json.WriteNumberOrNull("drift", d.Drift);
            json.WriteNumberOrNull("limit", d.Limit);
            json.WriteNumberOrNull("theta", d.Theta);
            json.WriteNumberOrNull("shear", d.Shear);
            json.WriteNumberOrNull("stiffness", d.Stiffness);
        });
    }
}
