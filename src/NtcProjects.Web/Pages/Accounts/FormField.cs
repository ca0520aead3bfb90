using NtcProjects.Model.Wording;

namespace NtcProjects.Web.Pages.Accounts;

/// <summary>A required input with its label, and with its hint or its error.</summary>
internal sealed record FormField(string Name, string Label, string Type, string Autocomplete)
{
    public string? Value { get; init; }

    public string? Hint { get; init; }

    public Phrase? Error { get; init; }

    public bool Focus { get; init; }
}
