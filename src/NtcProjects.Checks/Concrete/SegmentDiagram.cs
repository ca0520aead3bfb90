using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Concrete;

/// <summary>The part of a diagram that one segment must carry. Its forces may come from beyond the segment, by the shift rule.</summary>
internal sealed class SegmentDiagram : Diagram
{
    private const double Hair = 1e-6;

    private readonly Station[] stations;

    public SegmentDiagram(Diagram whole, RcSection section, double from, double to, double before = 0, double after = 0)
    {
        (Whole, Section, From, To, Before, After) = (whole, section, from, to, before, after);
        var all = whole.Stations;
        var (start, end) = (Math.Max(from - before, all[0].X), Math.Min(to + after, all[^1].X));
        // Of the two stations of a jump at a limit, only the inner one belongs here.
        Station? first = null, last = null;
        List<Station> inside = [];
        foreach (var station in all)
        {
            if (Math.Abs(station.X - start) <= Hair) first = station;
            else if (Math.Abs(station.X - end) <= Hair) last ??= station;
            else if (station.X > start && station.X < end) inside.Add(station);
        }
        stations = [first ?? new(start, whole.At(start)), .. inside, last ?? new(end, whole.At(end))];
    }

    public Diagram Whole { get; }
    public RcSection Section { get; }
    public double From { get; }
    public double To { get; }

    /// <summary>The shifts at its two limits.</summary>
    public double Before { get; }

    public double After { get; }
    public override string Combination => Whole.Combination;
    public override LimitState State => Whole.State;
    public override ReadOnlySpan<Station> Stations => stations;

    public override Forces At(double x) => Whole.At(x);

    public override bool IsCurved(double from, double to)
    {
        var all = Whole.Stations;
        for (var i = 0; i + 1 < all.Length; i++)
        {
            if (all[i + 1].X > from && all[i].X < to && all[i + 1].X > all[i].X && Whole.IsCurved(all[i].X, all[i + 1].X)) return true;
        }
        return false;
    }
}
