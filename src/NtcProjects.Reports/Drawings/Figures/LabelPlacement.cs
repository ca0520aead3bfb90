namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>
/// Finds each note a place on the paper: never over another, and clear of the lines where it can be.
/// The page's script repeats it for a camera that moves: see <see cref="Projection"/>.
/// </summary>
/// <param name="lines">Those to keep clear of.</param>
internal sealed class LabelPlacement(Xy paper, IReadOnlyList<(Xy From, Xy To)> lines)
{
    // Eighths of a turn from the side that was asked for, and pixels further out, in order of preference.
    public static readonly (int Turn, double Out)[] Tries = [(0, 0), (1, 0), (-1, 0), (0, 9), (1, 9), (-1, 9), (2, 0), (-2, 0)];

    private readonly List<(Xy Centre, Xy Half)> taken = [];

    /// <summary>Null where there is no room.</summary>
    /// <param name="away">A unit vector, or zero to centre it on the point.</param>
    public Label? Place(Note note, Xy at, Xy away)
    {
        var label = note.Label;
        var half = new Xy(label.Width / 2, Note.Size / 2);
        var free = Tries.Select(attempt => Spot(at, Turned(away, attempt.Turn), note.Gap + attempt.Out, half))
            .Where(spot => !taken.Exists(other => Math.Abs(other.Centre.X - spot.X) < other.Half.X + half.X + 2
                && Math.Abs(other.Centre.Y - spot.Y) < other.Half.Y + half.Y + 2))
            .ToList();
        if (free.Count == 0) return null;

        var chosen = free.FirstOrDefault(spot => !lines.Any(line => Crosses(line.From - spot, line.To - spot, half)), free[0]);
        taken.Add((chosen, half));
        return label with { At = chosen + new Xy(0, 0.35 * Note.Size) };
    }

    private static Xy Turned(Xy way, int eighths) => way * double.CosPi(eighths / 4.0) + way.Square * double.SinPi(eighths / 4.0);

    /// <summary>Whether a segment meets the box about the origin: no axis of either separates them.</summary>
    private static bool Crosses(Xy from, Xy to, Xy half)
    {
        var (middle, along) = ((from + to) * 0.5, (to - from) * 0.5);
        return Math.Abs(middle.X) < half.X + Math.Abs(along.X) && Math.Abs(middle.Y) < half.Y + Math.Abs(along.Y)
            && Math.Abs(along.X * middle.Y - along.Y * middle.X) < half.X * Math.Abs(along.Y) + half.Y * Math.Abs(along.X);
    }

    private Xy Spot(Xy at, Xy way, double gap, Xy half)
    {
        var corner = way * (1 / Math.Max(1e-9, Math.Max(Math.Abs(way.X), Math.Abs(way.Y))));
        var spot = at + way * gap + new Xy(corner.X * half.X, corner.Y * half.Y);
        return new(Math.Max(half.X, Math.Min(paper.X - half.X, spot.X)), Math.Max(half.Y, Math.Min(paper.Y - half.Y, spot.Y)));
    }
}
