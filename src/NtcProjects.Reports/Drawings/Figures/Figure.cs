using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>
/// A drawing in space, in m. All that takes engineering is decided when it is made; what remains is to look at it from somewhere,
/// which <see cref="Project"/> does for paper and a page's script does again whenever the reader turns it.
/// </summary>
public sealed class Figure
{
    /// <summary>Among more segments than this a note would find no clear place, so none is sought.</summary>
    internal const int MostAvoided = 6000;

    internal const int UsualNotes = 400;

    internal Figure(string title, Camera camera, IReadOnlyList<Mark> marks) => (Title, Camera, Marks) = (title, camera, marks);

    public string Title { get; }

    /// <summary>Units, scale and conventions: what one must know to read it.</summary>
    public string Caption { get; internal init; } = "";

    public IReadOnlyList<LegendEntry> Legend { get; internal init; } = [];

    /// <summary>Whether it lies in one plane, so that there is nothing to gain from turning it.</summary>
    public bool IsFlat => Camera.IsFaceOn;

    /// <summary>Whether it shows a vibration, which a page can set in motion.</summary>
    public bool Swings => Marks.Any(mark => mark is Trace { Rest: not null });

    internal Camera Camera { get; }

    /// <summary>Lines are painted in order. Notes are placed in order, and one that finds no room is left out.</summary>
    internal IReadOnlyList<Mark> Marks { get; }

    internal IReadOnlyList<Target> Targets { get; init; } = [];

    /// <summary>Pixels above and below the lines, for the symbols and notes, which do not shrink with them.</summary>
    internal double MarginY { get; init; } = 40;

    /// <summary>How many notes may be shown at once, at a width of 750 pixels or more; a narrower drawing shows fewer.</summary>
    internal int MostNotes { get; init; } = UsualNotes;

    /// <summary>As wide as given, and no taller than it needs. The legend goes beneath; the caption is the caller's to print.</summary>
    public Scene Project(double width, double maxHeight, bool withLegend = true) => Projection.Of(this, width, maxHeight, withLegend);

    /// <summary>For the page's script. It is safe inside a script element.</summary>
    public string ToJson() => FigureJson.Write(this);
}

public sealed record LegendEntry(Pen Pen, string Meaning)
{
    /// <summary>A short stroke of the pen.</summary>
    public Scene Swatch => new(30, 12, "", [Polyline.Line(Pen, new(6, 6), new(24, 6))]);
}

internal abstract record Mark;

internal sealed record MarkStyle(Pen Pen, Fill Fill = Fill.None, bool Closed = false, double Weight = 1);

/// <summary>A line or an area that grows with the zoom.</summary>
internal sealed record Trace(MarkStyle Look, IReadOnlyList<Vec3> Points) : Mark
{
    /// <summary>Where the points of a vibrating shape lie at rest.</summary>
    public IReadOnlyList<Vec3>? Rest { get; init; }
}

/// <summary>A symbol that keeps its size on the paper. Its x axis follows <paramref name="Toward"/>; seen end on, it points down.</summary>
internal sealed record Glyph(MarkStyle Look, Vec3 At, Vec3 Toward, IReadOnlyList<IReadOnlyList<Xy>> Runs) : Mark;

/// <summary>
/// Text set <paramref name="Gap"/> pixels from a point, on the side of <paramref name="Away"/>; centred on it if that is zero.
/// </summary>
internal sealed record Note(Vec3 At, Vec3 Away, string Text, Pen Ink, bool Bold = false, double Gap = 4) : Mark
{
    public const double Size = 11.5;

    public Label Label => new(default, Text, Anchor.Middle) { Size = Size, Ink = Ink, Bold = Bold, Halo = true };
}

/// <summary>A member that the reader can point at and open.</summary>
internal sealed record Target(string Element, Vec3 Start, Vec3 End, string Tip);
