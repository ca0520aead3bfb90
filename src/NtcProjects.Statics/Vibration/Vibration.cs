using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// The modes of a frame with masses at its nodes: K·φ = ω²·M·φ, solved as the largest values 1/ω² of M^½·K⁻¹·M^½. By Sylvester's law
/// of inertia K − ω²·M has one negative pivot for each mode below ω, and that count shows that none is missed. For one thread.
/// </summary>
public sealed class Vibration
{
    private readonly FactorisedFrame frame;
    private readonly double[] masses;
    private readonly int[] massed;
    private readonly WorkOptions work;
    private readonly BlockLanczos lanczos;
    private List<(double Value, double[] Vector)> found = [];

    /// <param name="masses">t, by node, along all three axes.</param>
    public Vibration(FactorisedFrame frame, IReadOnlyList<double> masses, int? threads = null, CancellationToken cancellation = default)
    {
        (this.frame, this.masses, work) = (frame, [.. masses], FactorisedFrame.Work(threads, null, cancellation));
        massed = [.. Enumerable.Range(0, masses.Count).Where(node => masses[node] > 0)];
        lanczos = new(3 * massed.Length, Apply);
        double Free(int axis) => FreeShift(axis).Sum(part => part * part);
        FreeMass = new(Free(0), Free(1), Free(2));
    }

    /// <summary>t along X, Y and Z that the supports leave free to move: the sum of the effective masses of all the modes.</summary>
    public Vec3 FreeMass { get; }

    /// <summary>
    /// At least so many modes, longest period first, and any more that share the last period; fewer if the frame has no more. Of equal
    /// periods the first takes all their mass along X, and the next what is left along Y. Null if they cannot be found for certain.
    /// </summary>
    public IReadOnlyList<Mode>? Lowest(int count)
    {
        for (var wanted = count; lanczos.Size <= 12 * wanted + 400;)
        {
            if (found.Count >= wanted || lanczos.IsExhausted)
            {
                if (found.Count == 0) return [];
                var limit = found[Math.Min(count, found.Count) - 1].Value / 1.0002;
                var (below, known) = (CountBelow(1 / limit), found.Count(pair => pair.Value > limit));
                if (below <= known) return Modes(known, count);
                if (lanczos.IsExhausted) return null;
                wanted = Math.Max(wanted, below);
                for (var missing = below - known; missing > 0; missing -= Cholesky.Lanes) lanczos.Seed();
            }

            lanczos.Grow(Math.Max(2 * wanted + 40, lanczos.Size * 5 / 4 + 2 * Cholesky.Lanes));
            found = lanczos.Converged();
        }

        return null;
    }

    /// <summary>
    /// t that no effective mass along an axis exceeds, among the modes after those that <see cref="Lowest"/> gave. Lanczos from what they
    /// leave of a translation is a Gauss quadrature of those masses, and none can exceed two neighbouring weights (Markov, Stieltjes).
    /// </summary>
    public double MostMassAfter(int count, int axis)
    {
        var left = FreeShift(axis);
        foreach (var shape in found.Take(count).Select(pair => lanczos.Expand(pair.Vector))) Dense.Add(
            -Dense.Dot(shape, left), shape, left);
        var mass = Dense.Dot(left, left);
        if (mass <= 1e-9 * FreeMass[axis]) return mass;
        var weights = new BlockLanczos(left.Length, Apply).Quadrature(left, 24);
        return mass * weights.Zip(weights.Skip(1).Append(0), (one, next) => one + next).Max();
    }

    private int CountBelow(double omegaSquared) => Cholesky
        .Factorise(frame.Structure.Stiffness(null, Array.ConvertAll(masses, mass => -omegaSquared * mass)), PivotRule.Signed, work)
        .WeakPivots.Length;

    private List<Mode> Modes(int known, int count)
    {
        List<Mode> modes = [];
        while (modes.Count < Math.Min(known, count))
        {
            var value = found[modes.Count].Value;
            List<double[]> equal = [.. found.Take(known).Skip(modes.Count).TakeWhile(pair => pair.Value >= (1 - 2e-6) * value)
                .Select(pair => lanczos.Expand(pair.Vector))];
            for (int axis = 0, first = 0; axis < 3 && first < equal.Count; axis++)
                if (GatherMass(equal, first, axis)) first++;
            modes.AddRange(equal.Select(shape => ModeOf(2 * Math.PI * Math.Sqrt(value), shape)));
        }

        return modes;
    }

    // Turns the shapes from one on, in pairs, until that one has all their mass along an axis. False if they have none.
    private bool GatherMass(List<double[]> shapes, int first, int axis)
    {
        var participations = shapes.ConvertAll(shape => Participation(shape)[axis]);
        if (participations.Skip(first).Sum(p => p * p) <= 1e-12 * masses.Sum()) return false;
        for (var other = first + 1; other < shapes.Count; other++)
        {
            var (sin, cos) = Math.SinCos(Math.Atan2(participations[other], participations[first]));
            var (a, b) = (shapes[first], shapes[other]);
            for (var i = 0; i < a.Length; i++) (a[i], b[i]) = (cos * a[i] + sin * b[i], cos * b[i] - sin * a[i]);
            participations[first] = double.Hypot(participations[first], participations[other]);
        }

        return true;
    }

    // Its greatest participation is made positive, so that the sign does not hang on rounding.
    private Mode ModeOf(double period, double[] shape)
    {
        var p = Participation(shape);
        var sign = new[] { p.X, p.Y, p.Z }.MaxBy(Math.Abs) < 0 ? -1 : 1;
        var inertia = new Vec3[masses.Length];
        for (var i = 0; i < massed.Length; i++) inertia[massed[i]] = sign * Inertia(shape, i);
        return new(period, sign * p, [.. inertia]);
    }

    private Vec3 Participation(double[] shape) =>
        Enumerable.Range(0, massed.Length).Aggregate(default(Vec3), (sum, i) => sum + Inertia(shape, i));

    private Vec3 Inertia(double[] shape, int i) =>
        Math.Sqrt(masses[massed[i]]) * new Vec3(shape[3 * i], shape[3 * i + 1], shape[3 * i + 2]);

    private double[][] Apply(List<double[]> block)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        var (vectors, forces) = (new Vector512<double>[frame.Factor.Order], new Wrench[masses.Length]);
        for (var lane = 0; lane < block.Count; lane++)
        {
            for (var i = 0; i < massed.Length; i++) forces[massed[i]] = new(Inertia(block[lane], i));
            frame.Structure.Gather(forces, Cholesky.Scalars(vectors), lane, Cholesky.Lanes);
        }

        frame.Factor.Solve(vectors);
        var (images, movements) = (new double[block.Count][], new Movement[masses.Length]);
        for (var lane = 0; lane < block.Count; lane++)
        {
            frame.Structure.Scatter(Cholesky.Scalars(vectors), lane, Cholesky.Lanes, movements);
            var image = images[lane] = new double[3 * massed.Length];
            for (var i = 0; i < massed.Length; i++)
                (image[3 * i], image[3 * i + 1], image[3 * i + 2]) = Math.Sqrt(masses[massed[i]]) * movements[massed[i]].Translation;
        }

        return images;
    }

    // M^½ times the part of a unit translation that the unknowns can follow.
    private double[] FreeShift(int axis)
    {
        var shift = new double[3 * massed.Length];
        foreach (var (i, joint) in massed.Select(node => frame.Structure.Joints[node]).Index())
        {
            (shift[3 * i], shift[3 * i + 1], shift[3 * i + 2]) = Math.Sqrt(masses[massed[i]]) * Enumerable.Range(0, 3)
                .Where(freedom => Joint.Has(joint.Own, freedom))
                .Aggregate(default(Vec3), (sum, freedom) => sum + joint.Axes[freedom][axis] * joint.Axes[freedom]);
        }

        foreach (var floor in frame.Structure.Floors)
        {
            var ties = floor.Ties.ToArray().Where(tie => tie.Freedom < 3 && masses[tie.Node] > 0).ToList();
            double[] Weighed(Func<RigidFloor.Tie, double> moved) => [.. ties.Select(tie => Math.Sqrt(masses[tie.Node]) * moved(tie))];
            var (translation, least) = (Weighed(tie => tie.Freedom == axis ? 1 : 0), 1e-14 * ties.Sum(tie => masses[tie.Node]));
            List<double[]> done = [];
            foreach (var shape in floor.Free.Select(way => Weighed(tie => tie.Row.Dot(way))))
            {
                foreach (var earlier in done) Dense.Add(-Dense.Dot(earlier, shape) / Dense.Dot(earlier, earlier), earlier, shape);
                if (!(Dense.Dot(shape, shape) > least)) continue;
                done.Add(shape);
                var share = Dense.Dot(shape, translation) / Dense.Dot(shape, shape);
                foreach (var (k, tie) in ties.Index()) shift[3 * Array.BinarySearch(massed, tie.Node) + tie.Freedom] += share * shape[k];
            }
        }

        return shift;
    }
}
