using System.Text.Json;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Json;

namespace NtcProjects.Calculation.Sizing;

/// <summary>The JSON of <c>ntc size</c>.</summary>
public static class SizedJson
{
    /// <param name="design">The one that was sized.</param>
    public static void Write(Utf8JsonWriter json, Design design, Sized sized)
    {
        json.WriteStartObject();
        json.WriteString("element", sized.Element);
        json.WriteNumbers("required", sized.Required.Select(value => KeyValuePair.Create(value.Key, value.Value)));
        json.WritePropertyName("proposal");
        if (sized.Proposal is var (changed, result))
        {
            if (changed.SectionOf(sized.Element) is { } section)
                JsonSerializer.Serialize(json, changed.Sections[section], DesignJson.Options);
            else JsonSerializer.Serialize(json, changed.Connections[sized.Element], DesignJson.Options);
            json.WriteObject("result", () => ResultsJson.WriteElement(json, result, null, withWorking: false));
            ComparisonJson.WriteChanges(json, "changes", ChangeWords.Between(design, changed));
        }
        else
        {
            json.WriteNullValue();
        }
        if (sized.Reason is { } reason) json.WritePhrase("reason", reason);
        ResultsJson.WriteWorking(json, sized.Working);
        json.WriteEndObject();
    }
}
