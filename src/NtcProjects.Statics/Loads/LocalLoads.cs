namespace NtcProjects.Statics;

/// <summary>All that one load case puts on one bar, in the bar's local axes.</summary>
internal sealed class LocalLoads
{
    /// <summary>m. A length such as √13 cannot be typed exactly.</summary>
    private const double Overshoot = 1e-3;

    public static LocalLoads None { get; } = new();

    public List<(double At, Wrench Load)> Points { get; } = [];

    /// <summary>With room for one, as most loaded bars have: a building holds many thousands of these.</summary>
    public List<Stretch> Lines { get; } = new(1);

    public double Strain { get; private set; }

    public double CurvatureY { get; private set; }

    public double CurvatureZ { get; private set; }

    /// <summary>False when the load is off the bar, runs backwards, or is not a number.</summary>
    public bool TryAdd(BarLoad load, BarStiffness bar)
    {
        switch (load)
        {
            case BarForce point when IsOn(bar, point.At) && point.Force.IsFinite && point.Moment.IsFinite:
                var basis = point.Basis == LoadBasis.Local ? LoadBasis.Local : LoadBasis.Global;
                Points.Add((Snap(bar, point.At), new(InLocal(point.Force, basis, bar.Axes), InLocal(point.Moment, basis, bar.Axes))));
                return true;
            case BarLineLoad line when IsOn(bar, line.From) && IsOn(bar, line.To ?? 0) && line.AtFrom.IsFinite && line.AtTo.IsFinite:
                var (from, to) = (Snap(bar, line.From), Snap(bar, line.To ?? bar.Length));
                if (to <= from) return false;
                Lines.Add(new(from, to, InLocal(line.AtFrom, line.Basis, bar.Axes), InLocal(line.AtTo, line.Basis, bar.Axes)));
                return true;
            case BarStrain strain when double.IsFinite(strain.Axial + strain.CurvatureY + strain.CurvatureZ):
                Strain += strain.Axial;
                CurvatureY += strain.CurvatureY;
                CurvatureZ += strain.CurvatureZ;
                return true;
            default:
                return false;
        }
    }

    /// <summary>The mean of the axial force that the loads add up to from x = 0 onward.</summary>
    public double MeanAxialForce(double length)
    {
        var sum = 0.0;
        foreach (var (at, load) in Points) sum -= load.Force.X * (length - at);
        foreach (var (from, to, first, last) in Lines)
            sum -= (to - from) / 2 * (first.X * (length - (2 * from + to) / 3) + last.X * (length - (from + 2 * to) / 3));
        return sum / length;
    }

    /// <summary>The position on the bar: within rounding of an end, or past it, is at the end.</summary>
    public static double Snap(BarStiffness bar, double x) => x < 1e-9 * bar.Length ? 0 : x > (1 - 1e-9) * bar.Length ? bar.Length : x;

    /// <summary>A load's global components; for a line load, on a metre of the bar itself.</summary>
    public static Vec3 InGlobal(Vec3 q, LoadBasis basis, Triad axes) => basis switch
    {
        LoadBasis.Local => axes.ToGlobal(q),
        LoadBasis.Projected => new(
            q.X * double.Hypot(axes.X.Y, axes.X.Z), q.Y * double.Hypot(axes.X.X, axes.X.Z), q.Z * double.Hypot(axes.X.X, axes.X.Y)),
        _ => q,
    };

    private static Vec3 InLocal(Vec3 q, LoadBasis basis, Triad axes) =>
        basis == LoadBasis.Local ? q : axes.ToLocal(InGlobal(q, basis, axes));

    private static bool IsOn(BarStiffness bar, double x) => x >= -Overshoot && x <= bar.Length + Overshoot;

    /// <summary>A line load between two positions.</summary>
    public readonly record struct Stretch(double From, double To, Vec3 AtFrom, Vec3 AtTo)
    {
        public Vec3 At(double x) => AtFrom + (x - From) / (To - From) * (AtTo - AtFrom);
    }
}
