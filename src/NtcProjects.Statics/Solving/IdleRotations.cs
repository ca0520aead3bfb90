using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// Finds the rotations that strain nothing and move no point of any bar: a truss joint, a hinge, a chain of bars spinning about its own
/// axis. This is geometry alone. Bending and supports hold a node about an axis; torsion only ties two nodes together about one.
/// With unit weights these give a matrix G over the rotations, and one rotation is made idle for each dimension of its null space.
/// </summary>
internal static class IdleRotations
{
    /// <summary>The square of the angle, 1e-5 rad, within which two axes are the same.</summary>
    private const double Aligned = 1e-10;

    /// <summary>A pivot below this is left to the end, where complete pivoting judges it free of amplified rounding.</summary>
    private const double Doubtful = 1e-2;

    /// <summary>Unlike torsion's weight of 1, so that the axis of a chain is one of its nodes' principal axes.</summary>
    private const double HoldWeight = 4;

    /// <summary>Sets the rotation axes and idle rotations of the joints; returns for each node the least node of its group.</summary>
    public static int[] Mark(Joint[] joints, BarStiffness[] bars, CancellationToken cancellation)
    {
        var holds = Holds(joints, bars);
        var isLoose = holds.Select(hold => !hold.IsFirm).ToArray();
        var groups = new DisjointSets(joints.Length);
        var ties = new List<BarStiffness>();
        foreach (var bar in bars)
        {
            if (bar.Releases.AtEither(Freedoms.Rx) || !(isLoose[bar.Start] || isLoose[bar.End])) continue;
            holds[bar.Start].Add(joints[bar.Start].Axes.ToLocal(bar.Axes.X), 1);
            holds[bar.End].Add(joints[bar.End].Axes.ToLocal(bar.Axes.X), 1);
            if (!isLoose[bar.Start] || !isLoose[bar.End]) continue;
            groups.Join(bar.Start, bar.End);
            ties.Add(bar);
        }

        var principal = new Vec3[joints.Length];
        for (var node = 0; node < joints.Length; node++)
            if (isLoose[node]) (joints[node], principal[node]) = TurnToPrincipalAxes(joints[node], holds[node]);
        foreach (var group in ties.GroupBy(bar => groups.Find(bar.Start))) MarkSpins(joints, principal, [.. group], cancellation);
        return [.. Enumerable.Range(0, joints.Length).Select(groups.Find)];
    }

    /// <summary>For each node, what holds it whatever the other nodes do, in the support's axes.</summary>
    private static RotationStiffness[] Holds(Joint[] joints, BarStiffness[] bars)
    {
        var holds = new RotationStiffness[joints.Length];
        for (var node = 0; node < joints.Length; node++)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                if (Joint.Has(joints[node].Restrained, 3 + axis) || joints[node].Support.Holds(3 + axis))
                    holds[node].Add(Triad.Global[axis], HoldWeight);
            }
        }

        foreach (var bar in bars)
        {
            Hold(bar.Start, bar.Releases.Start, bar.Axes);
            Hold(bar.End, bar.Releases.End, bar.Axes);
        }

        return holds;

        void Hold(int node, Freedoms released, Triad axes)
        {
            if ((released & Freedoms.Ry) == 0) holds[node].Add(joints[node].Axes.ToLocal(axes.Y), HoldWeight);
            if ((released & Freedoms.Rz) == 0) holds[node].Add(joints[node].Axes.ToLocal(axes.Z), HoldWeight);
        }
    }

    private static (Joint Joint, Vec3 Principal) TurnToPrincipalAxes(Joint joint, RotationStiffness hold)
    {
        var (axes, values) = hold.Principal(keep: (int)joint.Restrained >> 3);
        var idle = Freedoms.None;
        for (var axis = 0; axis < 3; axis++)
            if (values[axis] < Aligned) idle |= (Freedoms)(8 << axis);
        var turned = new Triad(joint.Axes.ToGlobal(axes.X), joint.Axes.ToGlobal(axes.Y), joint.Axes.ToGlobal(axes.Z));
        return (joint with { RotationAxes = turned, Idle = idle }, values);
    }

    /// <summary>Makes idle one rotation for each way in which a group of nodes, tied by torsion, can spin together.</summary>
    private static void MarkSpins(Joint[] joints, Vec3[] principal, BarStiffness[] ties, CancellationToken cancellation)
    {
        int[] nodes = [.. ties.SelectMany(bar => new[] { bar.Start, bar.End }).Distinct().Order()];
        var axes =
            Array.ConvertAll(nodes, node => Enumerable.Range(0, 3).Where(axis => Joint.Has(joints[node].Unknown, 3 + axis)).ToArray());
        var pairs = Array.ConvertAll(ties, bar => (Array.BinarySearch(nodes, bar.Start), Array.BinarySearch(nodes, bar.End)));
        var matrix = new BlockMatrix(Array.ConvertAll(axes, own => own.Length), pairs);
        for (var i = 0; i < nodes.Length; i++)
            for (var k = 0; k < axes[i].Length; k++) matrix.Block(i, i)[k * (axes[i].Length + 1)] = principal[nodes[i]][axes[i][k]];
        for (var tie = 0; tie < ties.Length; tie++)
        {
            Tie(pairs[tie].Item1, pairs[tie].Item2, ties[tie].Axes.X);
            Tie(pairs[tie].Item2, pairs[tie].Item1, ties[tie].Axes.X);
        }

        var unknowns = nodes.SelectMany((node, i) => axes[i].Select(axis => (Node: node, Axis: axis))).ToArray();
        foreach (var (node, axis) in Dependent(matrix, cancellation).Select(index => unknowns[index]))
            joints[node] = joints[node] with { Idle = joints[node].Idle | (Freedoms)(8 << axis) };

        void Tie(int first, int second, Vec3 along)
        {
            var (rowAxes, columnAxes) = (joints[nodes[first]].RotationAxes, joints[nodes[second]].RotationAxes);
            var block = matrix.Block(first, second);
            var at = 0;
            foreach (var row in axes[first])
            {
                foreach (var column in axes[second])
                    block[at++] -= rowAxes[row].Dot(along) * columnAxes[column].Dot(along);
            }
        }
    }

    /// <summary>The unknowns of a semidefinite matrix that depend on the others.</summary>
    private static List<int> Dependent(BlockMatrix matrix, CancellationToken cancellation)
    {
        // A huge pivot in place of a doubtful one holds that unknown still, and leaves a well-conditioned factor of the rest.
        var factor = Cholesky.Factorise(matrix, new(Doubtful, 1e60), new(Threads: 1, Cancellation: cancellation));
        var doubtful = factor.WeakPivots;
        var schur = Array.ConvertAll(doubtful, _ => new double[doubtful.Length]);
        var norms = new double[doubtful.Length];
        foreach (var batch in Enumerable.Range(0, doubtful.Length).Chunk(Cholesky.Lanes))
        {
            cancellation.ThrowIfCancellationRequested();
            var unit = new Vector512<double>[matrix.Order];
            for (var lane = 0; lane < batch.Length; lane++) unit[doubtful[batch[lane]]] = Vector512<double>.Zero.WithElement(lane, 1);
            var mode = matrix.Multiply(unit);
            factor.Solve(mode);
            var squares = Vector512<double>.Zero;
            for (var i = 0; i < mode.Length; i++) squares += (mode[i] = unit[i] - mode[i]) * mode[i];
            var forces = matrix.Multiply(mode);
            for (var lane = 0; lane < batch.Length; lane++)
            {
                norms[batch[lane]] = Math.Sqrt(squares[lane]);
                for (var i = 0; i < doubtful.Length; i++) schur[batch[lane]][i] = forces[doubtful[i]][lane];
            }
        }

        // Rounding grows with the size of a mode, so each is judged at unit size.
        for (var i = 0; i < doubtful.Length; i++)
            for (var j = 0; j < doubtful.Length; j++) schur[i][j] /= norms[i] * norms[j];
        return WithoutPivot(schur).ConvertAll(i => doubtful[i]);
    }

    /// <summary>Eliminates, largest pivot first, and returns the unknowns that are left with none.</summary>
    private static List<int> WithoutPivot(double[][] schur)
    {
        var left = Enumerable.Range(0, schur.Length).ToList();
        while (left.Count > 0 && left.MaxBy(i => schur[i][i]) is var pivot && schur[pivot][pivot] >= Aligned)
        {
            left.Remove(pivot);
            foreach (var i in left)
            {
                var ratio = schur[i][pivot] / schur[pivot][pivot];
                foreach (var j in left) schur[i][j] -= ratio * schur[pivot][j];
            }
        }

        return left;
    }
}
