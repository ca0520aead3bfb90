using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Concrete;

/// <summary>A length of a member, in mm, with one reinforcement and wholly in or out of a critical zone.</summary>
internal sealed record Stretch(double From, double To, RcSection Section, bool Critical, Envelope Envelope)
{
    /// <summary>The faces that some ultimate combination stretches.</summary>
    public IEnumerable<Face> StretchedFaces(Way way)
    {
        var (least, most) = (Envelope.Least.Moment(way), Envelope.Most.Moment(way));
        var isTie = least == 0 && most == 0 && Envelope.Most.N > 0;
        if (most > 0 || isTie) yield return Section.FaceOf(way, 1);
        if (least < 0 || isTie) yield return Section.FaceOf(way, -1);
    }
}

/// <summary>Each force's own extremes, zero included.</summary>
internal readonly record struct Envelope(Forces Least, Forces Most)
{
    public static Envelope Of(IEnumerable<Diagram> diagrams)
    {
        Forces least = default, most = default;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                var f = station.Forces;
                least = new(Min(least.N, f.N), Min(least.Vy, f.Vy), Min(least.Vz, f.Vz), Min(least.T, f.T), Min(least.My, f.My),
                    Min(least.Mz, f.Mz));
                most = new(Max(most.N, f.N), Max(most.Vy, f.Vy), Max(most.Vz, f.Vz), Max(most.T, f.T), Max(most.My, f.My),
                    Max(most.Mz, f.Mz));
            }
        }
        return new(least, most);

        static double Min(double a, double b) => double.MinNative(a, b);
        static double Max(double a, double b) => double.MaxNative(a, b);
    }

    public double Compression => -Least.N;
    public double Torque => Math.Max(-Least.T, Most.T);

    public double Moment(Way way) => Math.Max(-Least.Moment(way), Most.Moment(way));

    public double Shear(Way way) => Math.Max(-Least.Shear(way), Most.Shear(way));
}

/// <summary>The part of a diagram that one stretch must carry. Its forces may come from beyond the stretch, by the shift rule.</summary>
internal sealed class Portion : Diagram
{
    private const double Hair = 1e-6;

    private readonly Station[] stations;

    public Portion(Diagram whole, RcSection section, double from, double to, double before = 0, double after = 0)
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
