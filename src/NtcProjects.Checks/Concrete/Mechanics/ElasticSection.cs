using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>A linear section whose bars count n times. Its planes are of the concrete's stress, positive in compression.</summary>
internal sealed class ElasticSection
{
    // A trace of tensile stiffness keeps the matrix regular where only a line of bars is left.
    private const double Trace = 1e-11;

    private readonly Region region;
    private readonly Inertia bars, cracked;
    private readonly Inertia[] bent = new Inertia[4];
    private readonly (double Whole, double Cracked)[] stiffness = new (double, double)[4];

    public ElasticSection(Region region, Rebar[] rebars, double ratio)
    {
        this.region = region;
        bars = rebars.Aggregate(default(Inertia), (sum, rebar) => sum + new Inertia(ratio * rebar.Area, 0, 0, 0, 0, 0).MovedBy(rebar.At));
        (Uncracked, cracked) = (bars + region.Whole, bars + region.Whole * Trace);
        foreach (var (bending, sign) in new[] { (BendingPlane.Z, 1), (BendingPlane.Z, -1), (BendingPlane.Y, 1), (BendingPlane.Y, -1) })
        {
            var moment = bending.Direction() * sign;
            var whole = Uncracked.Solve(0, moment);
            var stands = Settle(0, moment, whole, out var plane) == Found.Yes;
            bent[Index(bending, sign)] = stands ? Reacting(plane) : Uncracked;
            stiffness[Index(bending, sign)] = (1 / whole.Slope.Dot(moment), stands ? 1 / plane.Slope.Dot(moment) : 0);
        }
    }

    public Inertia Uncracked { get; }

    /// <summary>The compressed concrete and the bars, under a plane of stress.</summary>
    public Inertia Reacting(in LinearField plane) => cracked + region.Where(plane);

    /// <summary>With no tension in the concrete. Nothing is found where the section has no way to carry the forces.</summary>
    public Found Cracked(in Forces forces, out LinearField plane)
    {
        var (compression, moment) = (-forces.N, forces.Moments());
        plane = Uncracked.Solve(compression, moment);
        var (least, most) = region.Extent(plane.Slope);
        if (plane.AtCentroid + least >= 0) return Found.Yes;
        // Where bending prevails, the section cracked by bending alone is nearly the answer.
        if (Math.Abs(plane.AtCentroid) < (most - least) / 8)
        {
            var (y, z) = plane.Slope;
            plane = bent[Math.Abs(z) >= Math.Abs(y) ? Index(BendingPlane.Z, z) : Index(BendingPlane.Y, y)].Solve(compression, moment);
        }
        return Settle(compression, moment, plane, out plane);
    }

    /// <summary>The inertias that give the curvature under a moment alone; the cracked one is 0 where no bars can carry it.</summary>
    public (double Whole, double Cracked) Stiffness(BendingPlane bending, double sign) => stiffness[Index(bending, sign)];

    /// <summary>The plane of stress under a unit moment alone, if the cracked section can carry one.</summary>
    public LinearField? UnderMoment(BendingPlane bending, double sign) =>
        Stiffness(bending, sign).Cracked > 0 ? bent[Index(bending, sign)].Solve(0, bending.Direction() * sign) : null;

    /// <summary>
    /// The energy norm of some forces on the bars alone. No state of the section is softer than that, so a change of forces ΔF
    /// changes the stress at a point p by at most Softness(ΔF)·Softness(1, p).
    /// </summary>
    public double Softness(double compression, Vec moment)
    {
        var plane = cracked.Solve(compression, moment);
        return Math.Sqrt(Math.Abs(compression * plane.AtCentroid + moment.Dot(plane.Slope)));
    }

    private static int Index(BendingPlane bending, double sign) => (bending == BendingPlane.Z ? 0 : 2) + (sign >= 0 ? 0 : 1);

    // Newton's method on the potential energy, which is convex; a step that raises it is halved.
    private Found Settle(double compression, Vec moment, LinearField start, out LinearField plane)
    {
        (plane, var accepted, var lowest) = (start, start, double.PositiveInfinity);
        for (var step = 0; step < 300; step++)
        {
            var reacting = Reacting(plane);
            var work = compression * plane.AtCentroid + moment.Dot(plane.Slope);
            var energy = reacting.Square(plane) / 2 - work;
            if (energy > lowest + 1e-9 * Math.Abs(lowest))
            {
                plane = new((plane.AtCentroid + accepted.AtCentroid) / 2, (plane.Slope + accepted.Slope) * 0.5);
                continue;
            }
            (accepted, lowest, plane) = (plane, energy, reacting.Solve(compression, moment));
            var size = region.Whole.Square(plane);
            // The error left after a step is of the order of its square.
            if (region.Whole.Square(new(plane.AtCentroid - accepted.AtCentroid, plane.Slope - accepted.Slope)) <= 1e-10 * size)
                return Trace * size > 1e-4 * work ? Found.Nothing : Found.Yes;
        }
        return Trace * region.Whole.Square(accepted) > 1e-4 * Math.Abs(lowest) ? Found.Nothing : Found.NoConvergence;
    }
}
