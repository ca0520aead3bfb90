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
        var sums = default(Sums);
        foreach (var (at, load) in loads.Points) sums.Add(load, bar.Length - at);
        foreach (var line in loads.Lines)
        {
            foreach (var (at, weight) in Gauss)
            {
                var span = line.To - line.From;
                sums.Add(new(weight * span * (line.AtFrom + at * (line.AtTo - line.AtFrom))), bar.Length - line.From - at * span);
            }
        }

        // The end rotations are ∫(1 − x/L)·κ dx and ∫(x/L)·κ dx.
        var whole = bar.Curvatures(sums.Area.My, sums.Area.Mz);
        var start = bar.Curvatures(sums.MomentOfMy / bar.Length, sums.MomentOfMz / bar.Length);
        var (imposedY, imposedZ) = (loads.CurvatureY * bar.Length / 2, loads.CurvatureZ * bar.Length / 2);
        var deformation = new BasicForces(
            sums.Area.N / bar.Bar.EA + loads.Strain * bar.Length, sums.Area.T / bar.Bar.GIt,
            start.Y + imposedY, whole.Y - start.Y + imposedY, start.Z + imposedZ, whole.Z - start.Z + imposedZ);

        var balanced = MeetingTheReleases(bar, sums.End);
        return new(balanced - bar.Stiffness(deformation + bar.Flexibility(balanced)), sums.End);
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

    private static (double Start, double End) EndMoments(BarStiffness bar, Freedoms shear, Freedoms moment, double endShear, double endMoment)
    {
        if (!bar.Releases.AtEither(shear)) return (0, -endMoment);
        var rise = bar.Releases.AtStart(shear) ? 0 : -endShear * bar.Length;
        return bar.Releases.AtEnd(moment) ? (-endMoment - rise, -endMoment) : (0, rise);
    }

    /// <summary>Of the loads' own diagrams: the values at the end, the areas, and the moments of the areas about the end.</summary>
    private struct Sums
    {
        public InternalForces End;
        public InternalForces Area;
        public double MomentOfMy;
        public double MomentOfMz;

        public void Add(Wrench load, double toEnd)
        {
            var jump = InternalForces.JumpAt(load);
            End += jump with { My = jump.My + jump.Vz * toEnd, Mz = jump.Mz + jump.Vy * toEnd };
            Area += toEnd * jump with { My = jump.My + jump.Vz * toEnd / 2, Mz = jump.Mz + jump.Vy * toEnd / 2 };
            MomentOfMy += toEnd * toEnd * (jump.My / 2 + jump.Vz * toEnd / 6);
            MomentOfMz += toEnd * toEnd * (jump.Mz / 2 + jump.Vy * toEnd / 6);
        }
    }
}
