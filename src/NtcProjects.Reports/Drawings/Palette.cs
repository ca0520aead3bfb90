namespace NtcProjects.Reports.Drawings;

public enum Pen
{
    None, Outline, Thin, Faint, Grid, Axis, Hidden, Dimension, Stirrup, Weld,
    Tension, Compression, Load, Reaction, Curve, Before, Changed, Reloaded, Added, Removed,
    Member, Ghost, Low, Medium, High, Pass, Fail, Unchecked,
}

public enum Fill { None, Paper, Ink, Concrete, Steel, Tension, Compression, Domain, Load, LoadBand, Reaction, Pass, Fail, Unchecked }

/// <param name="Colour">#rrggbb</param>
/// <param name="Dashes">Lengths on and off, in scene units; none for a full line.</param>
public sealed record Stroke(string Colour, double Width, params IReadOnlyList<double> Dashes);

/// <param name="Colour">#rrggbb</param>
public sealed record Paint(string Colour, double Opacity = 1);

/// <summary>The look of every drawing. Verdicts differ in weight and dashes as well as colour, so they survive a grey print.</summary>
public static class Palette
{
    public const string Paper = "#ffffff";

    private const string Ink = "#1c2530";
    private const string Grey = "#66717e";
    private const string Blue = "#1f5fa8";
    private const string Rust = "#b4532a";
    private const string Green = "#1e7a52";
    private const string Red = "#c4202b";
    private const string Violet = "#6b4fa3";
    private const string Teal = "#0f7482";
    private const string Slate = "#44587a";

    /// <summary>Null for <see cref="Pen.None"/>.</summary>
    public static Stroke? Of(Pen pen) => pen switch
    {
        Pen.Outline => new(Ink, 1.3),
        Pen.Thin => new(Ink, 0.8),
        Pen.Faint => new(Grey, 0.6),
        Pen.Grid => new("#dfe3e8", 0.6),
        Pen.Axis => new(Grey, 0.6, 9, 3, 1.5, 3),
        Pen.Hidden => new(Grey, 0.8, 4, 3),
        Pen.Dimension => new("#4b5663", 0.6),
        Pen.Stirrup => new("#4b5663", 1.6),
        Pen.Weld => new(Rust, 3),
        Pen.Tension => new(Blue, 1),
        Pen.Compression => new(Rust, 1),
        Pen.Load => new(Slate, 0.8),
        Pen.Reaction => new(Teal, 1.6),
        Pen.Curve => new(Blue, 1.7),
        Pen.Before => new("#4b5663", 1.1, 5, 3),
        Pen.Changed => new("#f6d873", 11),
        Pen.Reloaded => new("#ddd3f5", 11),
        Pen.Added => new("#b4e3e8", 11),
        Pen.Removed => new(Grey, 2, 2, 4),
        Pen.Member => new(Ink, 1.7),
        Pen.Ghost => new("#b9c0c9", 1),
        Pen.Low => new("#7d9bb5", 1.8),
        Pen.Medium => new("#2f9168", 2.3),
        Pen.High => new("#c98500", 2.9),
        Pen.Pass => new(Green, 1.3),
        Pen.Fail => new(Red, 4),
        Pen.Unchecked => new(Violet, 2.3, 6, 5),
        _ => null,
    };

    /// <summary>Null for <see cref="Fill.None"/>.</summary>
    public static Paint? Of(Fill fill) => fill switch
    {
        Fill.Paper => new(Paper),
        Fill.Ink => new(Ink),
        Fill.Concrete => new("#e9ebee"),
        Fill.Steel => new("#c3cedb"),
        Fill.Tension => new(Blue, 0.16),
        Fill.Compression => new(Rust, 0.16),
        Fill.Domain => new(Blue, 0.07),
        Fill.Load => new(Slate),
        Fill.LoadBand => new(Slate, 0.07),
        Fill.Reaction => new(Teal),
        Fill.Pass => new(Green),
        Fill.Fail => new(Red),
        Fill.Unchecked => new(Violet),
        _ => null,
    };
}
