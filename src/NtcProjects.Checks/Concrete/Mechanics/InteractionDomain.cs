namespace NtcProjects.Checks.Concrete.Mechanics;

internal enum Found { Yes, Nothing, NoConvergence }

/// <summary>
/// Where a line of moments meets the resistance surface: the signed distance along it, and the strains at failure there.
/// </summary>
internal readonly record struct DomainCrossing(Found Found, double Moment = 0, Strains Strains = default);

/// <summary>
/// The exact resistance surface of a section. A failure plane is named by the direction of its compressed fibre and a stage from 0
/// to 2: up to 1 that fibre is at εcu and x/h is the stage; beyond, the plane turns about εc2 until the strain is uniform. At first
/// yield, up to 1 the plane turns about the deepest bar at εyd; beyond, about the compressed fibre at the concrete's peak.
/// </summary>
internal sealed class InteractionDomain
{
    private const double Tolerance = 1e-10;

    // A check asks for its governing point several times over; the last answer of each thread is kept.
    [ThreadStatic] private static (InteractionDomain Domain, double Compression, Vec Along, DomainCrossing Answer) latest;

    private readonly Region region;
    private readonly RcMaterials materials;
    private readonly Rebar[] rebars;
    private readonly double leastCompressed;
    private readonly Lazy<(double, double)> centred;

    /// <param name="leastCompressed">Bars thinner than this carry tension alone.</param>
    public InteractionDomain(Region region, RcMaterials materials, Rebar[] rebars, double leastCompressed = 0)
    {
        (this.region, this.materials, this.rebars, this.leastCompressed) = (region, materials, rebars, leastCompressed);
        Size = new(Math.Sqrt(12 * region.Whole.YY / region.Area), Math.Sqrt(12 * region.Whole.ZZ / region.Area));
        Pull = rebars.Sum(rebar => rebar.Area) * materials.Fyd;
        Squash = Sum(new(new(0, 1), 0, materials.StopsAtFirstYield ? materials.EpsPeak : materials.EpsC2, 0)).Compression;
        IsSymmetrical =
            region.Edges.All(edge => region.Edges.Any(other => (edge.From + other.From).Length + (edge.To + other.To).Length < 1e-6))
            && rebars.All(rebar => rebars.Any(other => other.Diameter == rebar.Diameter && (rebar.At + other.At).Length < 1e-6));
        centred = new(() => IsSymmetrical ? (-Pull, Squash) : (LastCentred(-Pull), LastCentred(Squash)));
    }

    /// <summary>The sides of the rectangle with the same radii of gyration; directions are searched as if it were a square.</summary>
    public Vec Size { get; }

    public bool StopsAtFirstYield => materials.StopsAtFirstYield;

    /// <summary>The resistance to pure tension.</summary>
    public double Pull { get; }

    /// <summary>The resistance to uniform compression.</summary>
    public double Squash { get; }

    /// <summary>Whether a half turn about the centroid leaves the section as it is.</summary>
    public bool IsSymmetrical { get; }

    /// <summary>The compressions that can be carried with no moment about the centroid.</summary>
    public (double Least, double Most) Centred => centred.Value;

    public bool IsCentred(double compression) => compression == 0 || (compression >= Centred.Least && compression <= Centred.Most);

    public double StressIn(in Rebar rebar, in Strains strains)
    {
        var stress = materials.SteelStress(strains.At(rebar.At));
        return stress > 0 && rebar.Diameter < leastCompressed ? 0 : stress;
    }

    /// <summary>The greatest moment along a unit direction that goes with this compression. It may be negative.</summary>
    public DomainCrossing Reach(double compression, Vec along)
    {
        if (latest.Domain != this || latest.Compression != compression || latest.Along != along)
            latest = (this, compression, along, Search(compression, along));
        return latest.Answer;
    }

    private DomainCrossing Search(double compression, Vec along)
    {
        if (!(compression > -Pull && compression < Squash)) return new(Found.Nothing);
        var ahead = new Vec(along.Y / Size.Y, along.Z / Size.Z).Unit;
        var share = (compression + Pull / 2) / (Squash - Pull / 2);
        var (stage, stiffness) = (Math.Clamp(1.1 * share, 0.08, 1.4), Squash);
        var turn = new RootSearch(-1, 1, 0, 1.5);
        while (true)
        {
            // From a quarter turn one way to a quarter turn the other, with no trigonometry.
            var normal = ahead * (1 - turn.X * turn.X) + ahead.Left * (2 * turn.X);
            var toward = new Vec(normal.Y / Size.Y, normal.Z / Size.Z).Unit;
            if (!Balance(compression, toward, ref stage, ref stiffness, out var strains, out var moment)) return new(Found.NoConvergence);
            var scaled = new Vec(moment.Y / Size.Y, moment.Z / Size.Z);
            var off = ahead.Cross(scaled) / (scaled.Length + 1e-4 * Squash);
            if (Math.Abs(off) <= 10 * Tolerance) return new(Found.Yes, along.Dot(moment), strains);
            if (turn.Next(off)) continue;
            if (turn.IsClosed && !(turn.SawNegative && turn.SawPositive)) return new(Found.Nothing);
            return Math.Abs(off) <= 1e-5 ? new(Found.Yes, along.Dot(moment), strains) : new(Found.NoConvergence);
        }
    }

    /// <summary>The greatest tension that can act at a point of the section. Found by halving, it stops on the safe side.</summary>
    public double GreatestTensionAt(Vec point)
    {
        if (point.Length < 1e-6) return -Centred.Least;
        var (along, carried, lost) = (-point.Unit, 0.0, Pull);
        for (var step = 0; step < 22; step++)
        {
            var tried = (carried + lost) / 2;
            var (far, near, moment) = (Reach(-tried, along), Reach(-tried, -along), tried * point.Length);
            if (far.Found == Found.Yes && near.Found == Found.Yes && moment <= far.Moment && moment >= -near.Moment) carried = tried;
            else lost = tried;
        }
        return carried;
    }

    /// <summary>The failure plane of a direction and a stage, and what it carries.</summary>
    public Resultant At(Vec toward, double stage) => Sum(PlaneAt(toward, region.Extent(toward), stage));

    /// <summary>The moments at failure with this compression and this direction of the compressed fibre; null if there are none.</summary>
    public Vec? MomentAt(double compression, Vec toward)
    {
        var (stage, stiffness) = (0.5, Squash);
        return compression > -Pull && compression < Squash && Balance(compression, toward, ref stage, ref stiffness, out _, out var moment)
            ? moment : null;
    }

    private bool Balance(double compression, Vec toward, ref double stage, ref double stiffness, out Strains strains, out Vec moment)
    {
        var extent = region.Extent(toward);
        var search = new RootSearch(0, 2, stage, stiffness);
        double excess;
        do
        {
            strains = PlaneAt(toward, extent, search.X);
            (var carried, moment) = Sum(strains);
            excess = carried - compression;
        }
        while (Math.Abs(excess) > Tolerance / 10 * Squash && search.Next(excess));
        (stage, stiffness) = (search.X, search.Slope);
        return Math.Abs(excess) <= 1e-8 * Squash;
    }

    private Strains PlaneAt(Vec toward, (double Least, double Most) extent, double stage)
    {
        var depth = extent.Most - extent.Least;
        if (materials.StopsAtFirstYield) return YieldPlaneAt(toward, extent.Most, depth, stage);
        if (stage <= 1) return new(toward, extent.Most, materials.EpsCu, materials.EpsCu / (stage * depth));
        var (atTop, atBottom) = (double.Lerp(materials.EpsCu, materials.EpsC2, stage - 1), (stage - 1) * materials.EpsC2);
        return new(toward, extent.Most, atTop, (atTop - atBottom) / depth);
    }

    private Strains YieldPlaneAt(Vec toward, double top, double depth, double stage)
    {
        var (peak, deepest) = (materials.EpsPeak, 0.0);
        if (rebars.Length == 0) return new(toward, top, peak, peak / depth * (stage <= 1 ? 1 / stage : 2 - stage));
        foreach (ref readonly var rebar in rebars.AsSpan()) deepest = double.MaxNative(deepest, top - toward.Dot(rebar.At));
        var atTop = double.Lerp(-materials.EpsYd, peak, Math.Min(stage, 1));
        var atBar = double.Lerp(-materials.EpsYd, peak, Math.Max(stage - 1, 0));
        return new(toward, top, atTop, (atTop - atBar) / deepest);
    }

    private Resultant Sum(in Strains strains)
    {
        double force = 0, y = 0, z = 0;
        foreach (ref readonly var rebar in rebars.AsSpan())
        {
            var carried = rebar.Area * StressIn(rebar, strains);
            force += carried;
            y += carried * rebar.At.Y;
            z += carried * rebar.At.Z;
        }
        return StressIntegral.Concrete(region, materials, strains) + new Resultant(force, new(y, z));
    }

    // By halving, from no force, which is always carried, toward an end of the domain. It stops on the safe side.
    private double LastCentred(double end)
    {
        var (inside, outside) = (0.0, end);
        for (var step = 0; step < 22; step++)
        {
            var tried = (inside + outside) / 2;
            if (Reach(tried, new(0, 1)).Moment > 0 && Reach(tried, new(0, -1)).Moment > 0) inside = tried;
            else outside = tried;
        }
        return inside;
    }
}
