using System.Globalization;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>A revision as people name it: a number, "latest", "approved", a label, or the latest at a date.</summary>
internal readonly record struct RevisionRef(string? Text)
{
    private static readonly string[] Instants = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];

    public static RevisionRef Latest => default;

    /// <summary>The latest that was approved.</summary>
    public static RevisionRef Approved => new("approved");

    public bool IsLatest => Text is null or "latest";

    public int? Number => int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A date alone stands for its end; with no offset, the time is UTC. In a query, an unescaped + arrives as a space.</summary>
    public DateTimeOffset? Instant =>
        DateTimeOffset.TryParseExact(
            Text?.Replace(' ', '+'), Instants, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
            ? at.ToUniversalTime()
            : DateOnly.TryParseExact(Text, "yyyy-MM-dd", out var day) ? new DateTimeOffset(day, TimeOnly.MaxValue, TimeSpan.Zero) : null;

    /// <summary>Whether it can be nothing but a label.</summary>
    public bool IsLabel => !IsLatest && this != Approved && Number is null && Instant is null;

    public static implicit operator RevisionRef(int number) => new(number.ToString(CultureInfo.InvariantCulture));

    public static implicit operator RevisionRef(string? text) => new(text);

    public Refusal NotIn(string project, int latest) => Refusal.NotFound(
        this == Approved ? new($"No revision of '{project}' has been approved.", $"Nessuna revisione di '{project}' è stata approvata.")
        : Instant is not null ? new($"'{project}' had no revision yet on {Text}.", $"'{project}' non aveva ancora revisioni il {Text}.")
        : new Phrase(
            $"'{project}' has no revision '{Text}'. Give a number from 1 to {latest}, latest, approved, a label or a date (2026-03-31).",
            $"'{project}' non ha la revisione '{Text}'. Indica un numero da 1 a {latest}, latest, approved, "
            + "un'etichetta o una data (2026-03-31)."));

    public override string ToString() => Text ?? "latest";
}
