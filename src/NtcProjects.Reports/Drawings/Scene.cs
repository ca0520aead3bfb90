namespace NtcProjects.Reports.Drawings;

/// <summary>A vector drawing, for pages and documents alike. Units are CSS pixels (0.75 pt); x runs right and y runs down.</summary>
/// <param name="Title">What the drawing shows, for those who cannot see it.</param>
/// <param name="Shapes">Painted in order.</param>
public sealed record Scene(double Width, double Height, string Title, IReadOnlyList<Shape> Shapes);

/// <summary>A point or an offset on the paper.</summary>
public readonly record struct Xy(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public Xy Unit => Length > 1e-12 ? this * (1 / Length) : default;

    /// <summary>Turned a quarter clockwise, as seen on the paper.</summary>
    public Xy Square => new(-Y, X);

    public static Xy operator +(Xy a, Xy b) => new(a.X + b.X, a.Y + b.Y);

    public static Xy operator -(Xy a, Xy b) => new(a.X - b.X, a.Y - b.Y);

    public static Xy operator *(Xy a, double factor) => new(a.X * factor, a.Y * factor);
}

public abstract record Shape;

/// <summary>Runs of straight segments. Closed runs are filled even-odd, so one inside another is a hole.</summary>
public sealed record Polyline(IReadOnlyList<IReadOnlyList<Xy>> Runs, bool Closed, Pen Pen, Fill Fill = Fill.None) : Shape
{
    /// <summary>A factor on the pen's width, for a crowded drawing.</summary>
    public double Weight { get; init; } = 1;

    internal Stroke? Stroke => Palette.Of(Pen) is { } stroke ? stroke with { Width = stroke.Width * Weight } : null;

    public static Polyline Line(Pen pen, params IReadOnlyList<Xy> points) => new([points], Closed: false, pen);

    public static Polyline Polygon(Pen pen, Fill fill, params IReadOnlyList<Xy> points) => new([points], Closed: true, pen, fill);
}

public sealed record Disc(Xy Centre, double Radius, Pen Pen, Fill Fill = Fill.None) : Shape;

public enum Anchor { Start, Middle, End }

/// <summary>One line of text. <paramref name="At"/> lies on its baseline; it reads Text, then Subscript, then After.</summary>
public sealed record Label(Xy At, string Text, Anchor Anchor = Anchor.Start) : Shape
{
    public const double SubscriptScale = 0.75;
    public const double SubscriptDrop = 0.25;

    public string Subscript { get; init; } = "";
    public string After { get; init; } = "";
    public double Size { get; init; } = 11;

    /// <summary>The text takes this pen's colour.</summary>
    public Pen Ink { get; init; } = Pen.Outline;

    public bool Bold { get; init; }

    /// <summary>Degrees about <see cref="At"/>, clockwise: −90 reads upward.</summary>
    public double Angle { get; init; }

    /// <summary>Edged in the paper's colour, so that it can be read over lines.</summary>
    public bool Halo { get; init; }

    /// <summary>An estimate that errs on the wide side, for keeping labels apart.</summary>
    public double Width => Size * (Bold ? 0.68 : 0.62) * (Text.Length + After.Length + SubscriptScale * Subscript.Length);
}

/// <summary>Shapes that belong together. On a page they may show a tip and lead to an address; paper ignores both.</summary>
public sealed record Group(IReadOnlyList<Shape> Shapes, string? Tip = null, string? Link = null) : Shape;
