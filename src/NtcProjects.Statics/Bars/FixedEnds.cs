namespace NtcProjects.Statics;

/// <summary>
/// A loaded bar between nodes that do not move. Its internal forces are those of the basic forces, plus those that the loads add up to
/// from x = 0 onward.
/// </summary>
/// <param name="FromLoads">What the loads alone add up to at the bar's end.</param>
internal readonly record struct FixedEnds(BasicForces Forces, InternalForces FromLoads)
{
    /// <summary>Three Gauss points on 0…1 are exact to degree five; a linear load times a cubic lever is of degree four.</summary>
    private static readonly (double At, double Weight)[] Gauss =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    public static FixedEnds Of(BarStiffness bar, LocalLoads loads)
    {
        var (sums, from, to) = (default(Sums), bar.FlexibleFrom, bar.FlexibleTo);
        foreach (var (at, load) in loads.Points) sums.Add(bar, load, at);
        foreach (var line in loads.Lines)
        {
            sums.Add(bar, line, line.From, Math.Min(line.To, from));
            sums.Add(bar, line, Math.Max(line.From, from), Math.Min(line.To, to));
            sums.Add(bar, line, Math.Max(line.From, to), line.To);
        }

        // The end rotations are ∫(1 − x/L)·κ dx and ∫(x/L)·κ dx.
        var whole = bar.Curvatures(sums.Area.My, sums.Area.Mz);
        var start = bar.Curvatures(sums.MomentOfMy / bar.Length, sums.MomentOfMz / bar.Length);
        var toEnd = (to - from) * (from + to) / 2 / bar.Length;
        var toStart = to - from - toEnd;
        var deformation = new BasicForces(
            sums.Area.N / bar.Bar.EA + loads.Strain * bar.Length, sums.Area.T / bar.Bar.GIt,
            start.Y + loads.CurvatureY * toStart, whole.Y - start.Y + loads.CurvatureY * toEnd,
            start.Z + loads.CurvatureZ * toStart, whole.Z - start.Z + loads.CurvatureZ * toEnd);
        if (bar.Bar.Details is { } details)
            deformation += bar.OfSlips(details.ShearY * sums.Area.Vy, details.ShearZ * sums.Area.Vz) + bar.OfEndSprings(sums.End);
        return Of(bar, deformation, sums.End);
    }

    /// <summary>From what the loads' own diagrams cause: their deformations, and their forces at the bar's end.</summary>
    public static FixedEnds Of(BarStiffness bar, in BasicForces deformation, in InternalForces end)
    {
        var balanced = MeetingTheReleases(bar, end);
        return new(balanced - bar.Stiffness(deformation + bar.Flexibility(balanced)), end);
    }

    /// <summary>Basic forces which, with the loads, leave nothing on any release.</summary>
    private static BasicForces MeetingTheReleases(BarStiffness bar, InternalForces end)
    {
        var my = EndMoments(bar, Freedoms.Uz, Freedoms.Ry, end.Vz, end.My);
        var mz = EndMoments(bar, Freedoms.Uy, Freedoms.Rz, end.Vy, end.Mz);
        return new(
            bar.Releases.AtStart(Freedoms.Ux) ? 0 : -end.N, bar.Releases.AtStart(Freedoms.Rx) ? 0 : -end.T,
            my.Start, my.End, mz.Start, mz.End);
    }

    private static (double Start, double End) EndMoments(
        BarStiffness bar, Freedoms shear, Freedoms moment, double endShear, double endMoment)
    {
        if (!bar.Releases.AtEither(shear)) return (0, -endMoment);
        var rise = bar.Releases.AtStart(shear) ? 0 : -endShear * bar.Length;
        return bar.Releases.AtEnd(moment) ? (-endMoment - rise, -endMoment) : (0, rise);
    }

    /// <summary>
    /// Of the loads' own diagrams: the values at the end, the areas, and the moments of the areas about the end. Shears and bending
    /// moments count only along the flexible part.
    /// </summary>
    private struct Sums
    {
        public InternalForces End;
        public InternalForces Area;
        public double MomentOfMy;
        public double MomentOfMz;

        public void Add(BarStiffness bar, in LocalLoads.Stretch line, double from, double to)
        {
            if (to <= from) return;
            foreach (var (at, weight) in Gauss)
            {
                var x = from + at * (to - from);
                Add(bar, new(weight * (to - from) * line.At(x)), x);
            }
        }

        public void Add(BarStiffness bar, Wrench load, double at)
        {
            var (jump, toEnd, from) = (InternalForces.JumpAt(load), bar.Length - at, Math.Max(at, bar.FlexibleFrom));
            End += jump with { My = jump.My + jump.Vz * toEnd, Mz = jump.Mz + jump.Vy * toEnd };
            var length = Math.Max(bar.FlexibleTo - from, 0);
            var (middle, spread) = (from + length / 2, length * length / 12);
            var (my, mz) = (jump.My + jump.Vz * (middle - at), jump.Mz + jump.Vy * (middle - at));
            Area += new InternalForces(toEnd * jump.N, length * jump.Vy, length * jump.Vz, toEnd * jump.T, length * my, length * mz);
            MomentOfMy += length * (my * (bar.Length - middle) - jump.Vz * spread);
            MomentOfMz += length * (mz * (bar.Length - middle) - jump.Vy * spread);
        }
    }
}
