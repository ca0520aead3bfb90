using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Reports.Documents;

/// <summary>The page and its colours, the same in every format: A4, in points.</summary>
internal static class PageStyle
{
    public const double Width = 595.28, Height = 841.89;
    public const double Left = 62, Right = 51, Top = 68, Bottom = 64;
    public const double TextWidth = Width - Left - Right, TextHeight = Height - Top - Bottom;

    /// <summary>The share of a hand calculation's width that says what each line means.</summary>
    public const double MeaningShare = 0.3;

    public const string Ink = "#1c2530", Muted = "#56616e", Accent = "#1f3a5f", Rule = "#c9d0d8", Shade = "#e9edf2";

    public static string ColourOf(Status status) => status switch
    {
        Status.Pass => "#1a6b48",
        Status.Fail => "#b81d27",
        _ => "#654a9c",
    };

    public static string TintOf(Status status) => status switch
    {
        Status.Pass => "#eaf5ef",
        Status.Fail => "#fcebec",
        _ => "#f1edf8",
    };
}
