using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>How a member's verdict is drawn: the heavier the line, the nearer to failure.</summary>
internal static class VerdictPens
{
    /// <summary>In the order of painting, so that the worst lies on top.</summary>
    public static readonly Pen[] Order = [Pen.Member, Pen.Low, Pen.Medium, Pen.High, Pen.Unchecked, Pen.Fail];

    private const double Medium = 0.5;
    private const double High = 0.9;

    /// <param name="result">Null where the calculation is still to come.</param>
    public static Pen Of(ElementResult? result) => result switch
    {
        null => Pen.Member,
        { Status: Status.Fail } => Pen.Fail,
        { Status: Status.Unchecked } => Pen.Unchecked,
        { Utilisation: > High } => Pen.High,
        { Utilisation: > Medium } => Pen.Medium,
        _ => Pen.Low,
    };

    /// <summary>A colour dark enough to read.</summary>
    public static Pen InkOf(ElementResult? result) => result?.Status is Status.Fail or Status.Unchecked ? Of(result) : Pen.Outline;

    /// <summary>The utilisation, with a sign for anything but a pass.</summary>
    public static string Figure(ElementResult? result, Language language) => result switch
    {
        null => "",
        { Status: Status.Fail } => $"{(result.Utilisation is null ? "∞" : Numbers.Utilisation(result.Utilisation, language))} !",
        { Status: Status.Unchecked } => "?",
        _ => Numbers.Utilisation(result.Utilisation, language),
    };

    public static Phrase Meaning(Pen pen) => pen switch
    {
        Pen.Low => Phrase.Of($"up to {Medium:0.00}", $"fino a {Medium:0.00}"),
        Pen.Medium => Phrase.Of($"up to {High:0.00}", $"fino a {High:0.00}"),
        Pen.High => Phrase.Of($"up to {1.0:0.00}", $"fino a {1.0:0.00}"),
        Pen.Fail => new("fails (!)", "non verificata (!)"),
        Pen.Unchecked => new("unchecked (?)", "non verificabile (?)"),
        _ => new("no result yet", "in attesa di calcolo"),
    };
}
