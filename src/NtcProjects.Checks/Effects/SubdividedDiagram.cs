using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Effects;

/// <summary>A diagram with closer stations, for a check whose demand curves even where the forces are linear.</summary>
internal sealed class SubdividedDiagram : Diagram
{
    private readonly Station[] stations;

    /// <param name="spacing">At most this between stations, in mm.</param>
    public SubdividedDiagram(Diagram source, double spacing)
    {
        Source = source;
        List<Station> all = new(24);
        foreach (var station in source.Stations)
        {
            var from = all.Count == 0 ? station.X : all[^1].X;
            var steps = (int)Math.Ceiling((station.X - from) / spacing - 1e-6);
            for (var step = 1; step < steps; step++)
            {
                var x = double.Lerp(from, station.X, (double)step / steps);
                all.Add(new(x, source.At(x)));
            }
            all.Add(station);
        }
        stations = [.. all];
    }

    public Diagram Source { get; }
    public override string Combination => Source.Combination;
    public override LimitState State => Source.State;
    public override ReadOnlySpan<Station> Stations => stations;

    public override Forces At(double x) => Source.At(x);

    public override bool IsCurved(double from, double to) => true;
}
