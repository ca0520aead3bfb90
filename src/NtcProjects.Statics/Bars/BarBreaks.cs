namespace NtcProjects.Statics;

/// <summary>Gathers the points, in m, at which a bar's polynomials change.</summary>
internal sealed class BarBreaks
{
    private readonly List<double> breaks;

    public BarBreaks(BarStiffness bar)
    {
        breaks = [0, bar.Length];
        Add(bar.FlexibleFrom);
        Add(bar.FlexibleTo);
    }

    public double[] ToArray() => [.. breaks];

    public void Add(LocalLoads? loads)
    {
        if (loads is null) return;
        foreach (var point in loads.Points) Add(point.At);
        foreach (var line in loads.Lines)
        {
            Add(line.From);
            Add(line.To);
        }
    }

    public void Add(double[]? points)
    {
        foreach (var x in points ?? []) Add(x);
    }

    private void Add(double x)
    {
        var index = breaks.BinarySearch(x);
        if (index < 0) breaks.Insert(~index, x);
    }
}
