namespace NtcProjects.Statics;

/// <summary>
/// Keeps a bay's own buckling out of a sway analysis. Its axial force always acts in full on its chord, but on its bowing only up to
/// nine tenths of its Euler load between hinges. A bay that sways buckles below that load, or within 2 % of what is found so.
/// </summary>
internal static class BayBowing
{
    private const double MostOfEuler = 0.9;
    private const int Cells = 48, Iterations = 8;

    /// <summary>The share of the axial forces, times a factor, that acts on the bay's bowing.</summary>
    public static double Share(AssembledFrame structure, Bay bay, IReadOnlyList<AxialForce?> forces, double factor)
    {
        // What a bay does between two hinges reaches nothing else.
        if (bay.IsStraight && IsHinged(structure, bay, 0, bay.Nodes[0]) && IsHinged(structure, bay, bay.Bars.Length - 1, bay.Nodes[^1]))
            return 0;
        return Math.Min(1, MostOfEuler / (factor * OverEuler(structure, bay, forces)));
    }

    /// <summary>Leaves each straight bay the moments at its ends, and between them only those of its loads.</summary>
    /// <param name="couples">By bar: what its couples add up to, as my and mz.</param>
    public static void Straighten(AssembledFrame structure, IReadOnlyList<Bay> bays, BasicForces[] forces, (double Y, double Z)[] couples)
    {
        for (var bar = 0; bar < forces.Length; bar++) forces[bar] += new BasicForces(0, 0, 0, couples[bar].Y, 0, couples[bar].Z);
        foreach (var bay in bays.Where(bay => bay.Bars.Length > 1 && bay.IsStraight))
        {
            var bars = bay.Bars.Select((index, i) =>
            {
                var bar = structure.Elements[index];
                var (n, isForward) = (bar.Axes.ToLocal(bay.Directions[i]), bar.Start == bay.Nodes[i]);
                var couple = couples[index].Y * n.Z + couples[index].Z * n.Y;
                return (Index: index, n, isForward, bar.Length, Couple: isForward ? couple : -couple);
            }).ToList();
            var (rate, before) = (bars.Sum(bar => bar.Couple) / bars.Sum(bar => bar.Length), 0.0);
            foreach (var (index, n, isForward, length, couple) in bars)
            {
                var after = before + couple - rate * length;
                var (start, end) = isForward ? (before, after) : (after, before);
                forces[index] -= new BasicForces(0, 0, start * n.Z, end * n.Z, start * n.Y, end * n.Y);
                before = after;
            }
        }
    }

    private static bool IsHinged(AssembledFrame structure, Bay bay, int i, int node)
    {
        var bar = structure.Elements[bay.Bars[i]];
        var (released, springs) = bar.Start == node ? (bar.Releases.Start, bar.Details.Start) : (bar.Releases.End, bar.Details.End);
        var n = bar.Axes.ToLocal(bay.Directions[i]);
        return (Math.Abs(n.Z) < 1e-6 || (released.HasFlag(Freedoms.Ry) && springs.Along.Z == 0))
            && (Math.Abs(n.Y) < 1e-6 || (released.HasFlag(Freedoms.Rz) && springs.Along.Y == 0));
    }

    /// <summary>The size of the axial forces over the critical ones of the bay between hinges, with Engesser's term for shear.</summary>
    private static double OverEuler(AssembledFrame structure, Bay bay, IReadOnlyList<AxialForce?> forces)
    {
        double least = double.PositiveInfinity, most = 0, shear = 0, length = 0;
        Span<double> compliances = bay.Bars.Length <= 64 ? stackalloc double[bay.Bars.Length] : new double[bay.Bars.Length];
        var isUniform = true;
        for (var i = 0; i < bay.Bars.Length; i++)
        {
            var (bar, force) = (structure.Elements[bay.Bars[i]], forces[bay.Bars[i]]);
            var n = bar.Axes.ToLocal(bay.Directions[i]);
            compliances[i] = bar.Compliance(n, n) + (structure.Frame.IsPlane ? 0 : Math.Abs(bar.Compliance(n, new(0, -n.Z, n.Y))));
            isUniform &= Math.Abs(compliances[i] - compliances[0]) < 1e-6 * compliances[0];
            least = Math.Min(least, force is null ? 0 : Math.Max(0, Math.Max(force.Least, -force.Greatest)));
            (most, length) = (Math.Max(most, force?.Largest ?? 0), length + bar.Length);
            shear = Math.Max(shear, (force?.Largest ?? 0) * bar.ShearCompliance(n, n));
        }

        return shear + (isUniform && least >= 0.9 * most
            ? (least + most) / 2 * compliances[0] * length * length / (Math.PI * Math.PI)
            : ByIteration(structure, bay, forces, compliances, length));
    }

    /// <summary>Vianello's method on equal cells: bend the bay by its axial forces times its slope, and take the new slope.</summary>
    private static double ByIteration(
        AssembledFrame structure, Bay bay, IReadOnlyList<AxialForce?> forces, ReadOnlySpan<double> compliances, double length)
    {
        Span<double> force = stackalloc double[Cells], compliance = stackalloc double[Cells], slope = stackalloc double[Cells];
        var (cell, i, passed) = (length / Cells, 0, 0.0);
        for (var k = 0; k < Cells; k++)
        {
            var x = (k + 0.5) * cell;
            while (i + 1 < bay.Bars.Length && x > passed + structure.Elements[bay.Bars[i]].Length)
                passed += structure.Elements[bay.Bars[i++]].Length;
            var bar = structure.Elements[bay.Bars[i]];
            force[k] = Math.Abs(forces[bay.Bars[i]]?.At(bar.Start == bay.Nodes[i] ? x - passed : bar.Length - x + passed) ?? 0);
            (compliance[k], slope[k]) = (compliances[i], Math.Cos(Math.PI * x / length));
        }

        var ratio = 0.0;
        for (var round = 0; round < Iterations; round++)
        {
            double mean = 0, moment = 0, turn = 0, sum = 0, size = 0;
            for (var k = 0; k < Cells; k++) mean += force[k] * slope[k] / Cells;
            for (var k = 0; k < Cells; k++)
            {
                moment += cell * (force[k] * slope[k] - mean);
                sum += slope[k] = turn;
                turn -= cell * moment * (compliance[k] + compliance[Math.Min(k + 1, Cells - 1)]) / 2;
            }

            for (var k = 0; k < Cells; k++) size += (slope[k] -= sum / Cells) * slope[k];
            if ((ratio = Math.Sqrt(2 * size / Cells)) == 0) break;
            for (var k = 0; k < Cells; k++) slope[k] /= ratio;
        }

        return ratio;
    }
}
