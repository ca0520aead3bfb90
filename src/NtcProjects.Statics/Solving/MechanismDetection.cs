using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// Decides whether a frame stands. The size of a pivot cannot: rounding makes a mechanism's zero pivot larger than the true pivot beside a
/// stiff link. Instead the frame is given an irregular load on every unknown. A mechanism cannot balance it, however the factor was
/// rounded,
/// and the steps that try to do so come to be the mechanism's own movement.
/// </summary>
internal static class MechanismDetection
{
    /// <summary>What may be left unbalanced of trial loads of about 1 kN.</summary>
    private const double TrialTolerance = 1e-6;

    /// <summary>Strain for a unit of movement, below which a movement is a mechanism, or all but one.</summary>
    private const double Unstrained = 1e-8, BarelyStrained = 1e-5;

    /// <summary>The same, for a load case that turns a node by a radian or moves it by the extent of the frame.</summary>
    private const double Adrift = 1e-3;

    /// <summary>The share of the moments around it that an idle rotation may be left with: ten times the tolerance on axes.</summary>
    private const double IdleShare = 1e-4;

    public static StaticsFailure? OfFrame(AssembledFrame structure, Cholesky factor, CancellationToken cancellation)
    {
        if (structure.UnknownCount == 0) return null;
        var trial = new CaseState(structure, TrialLoads(structure)) { Enough = TrialTolerance };
        CaseState.Balance([trial], factor, cancellation);
        var isBalanced = trial.Residual <= TrialTolerance;
        var movement = isBalanced ? trial.Displacements : Relax(structure, factor, trial.LastStep, cancellation);
        var strain = Math.Max(BarStrain(structure, movement), SpringStrain(structure, movement)) / Size(structure, movement);
        if (isBalanced && strain >= BarelyStrained) return null;
        return AtLargest(strain < Unstrained ? FailureKind.Mechanism : FailureKind.NearSingular, structure, movement);
    }

    public static StaticsFailure? OfCase(AssembledFrame structure, CaseState state)
    {
        if (state.TornFloorNode is { } torn) return new(FailureKind.TornFloor, torn);
        if ((SpinningBar(structure, state) ?? LoadedIdleRotation(structure, state)) is { } unheld) return unheld;
        if (!state.IsBalanced) return AtLargest(FailureKind.NearSingular, structure, state.LastStep);
        var size = Size(structure, state.Displacements);
        return size > 1 && BarStrain(structure, state.Displacements) < Adrift * size
            ? AtLargest(FailureKind.NearSingular, structure, state.Displacements)
            : null;
    }

    /// <summary>What is left of a movement when the unloaded frame is let go: the part that does not spring back.</summary>
    private static Movement[] Relax(AssembledFrame structure, Cholesky factor, Movement[] movement, CancellationToken cancellation)
    {
        var state = new CaseState(structure, new(structure), movement);
        CaseState.Balance([state], factor, cancellation);
        return state.Displacements;
    }

    private static Loading TrialLoads(AssembledFrame structure)
    {
        var loading = new Loading(structure);
        var random = new PseudoRandom(1);
        for (var node = 0; node < structure.Joints.Length; node++)
        {
            var joint = structure.Joints[node];
            loading.OnNodes[node] = joint.Part(new(Next(), structure.Extent * Next()), joint.Unknown);
        }

        return loading;

        Vec3 Next() => new(random.Signed(), random.Signed(), random.Signed());
    }

    private static StaticsFailure? SpinningBar(AssembledFrame structure, CaseState state)
    {
        for (var index = 0; index < structure.Elements.Length; index++)
        {
            var bar = structure.Elements[index];
            if (!bar.Releases.AtBoth(Freedoms.Rx) || state.Loading.OnBars[index] is not { Points: { Count: > 0 } points }) continue;
            if (Math.Abs(points.Sum(point => point.Load.Moment.X)) > IdleShare * points.Max(point => point.Load.Moment.Largest))
                return new(FailureKind.UnheldRotation, bar.Start, Freedoms.Rx, index);
        }

        return null;
    }

    private static StaticsFailure? LoadedIdleRotation(AssembledFrame structure, CaseState state)
    {
        var (joints, groups) = (structure.Joints, structure.SpinGroups);
        if (Array.TrueForAll(joints, joint => joint.Idle == Freedoms.None)) return null;

        var moments = new double[joints.Length];
        for (var node = 0; node < joints.Length; node++) Note(node, state.Loading.OnNodes[node]);
        for (var bar = 0; bar < structure.Elements.Length; bar++)
        {
            var (start, end) = state.EndForces(bar);
            Note(structure.Elements[bar].Start, start);
            Note(structure.Elements[bar].End, end);
        }

        var rounding = 1e-11 * state.LargestForce * structure.Extent;
        for (var node = 0; node < joints.Length; node++)
        {
            var left = joints[node].Part(state.Unbalanced[node], joints[node].Idle).Moment;
            if (left.Largest <= IdleShare * moments[groups[node]] + rounding) continue;

            // The group spins as one, so name the node where the moment was put, if there is one.
            var loaded = Enumerable.Range(0, joints.Length).Where(other => groups[other] == groups[node]).Prepend(node)
                .MaxBy(other => Math.Abs(state.Loading.OnNodes[other].Moment.Dot(left)));
            return new(FailureKind.UnheldRotation, loaded, (Freedoms)(8 << LargestAxis(left)));
        }

        return null;

        void Note(int node, Wrench action) => moments[groups[node]] = Math.Max(moments[groups[node]], action.Moment.Largest);
    }

    /// <summary>
    /// The size of a movement as an angle: the turn of a node or of a bar, or a translation over the extent of the frame.
    /// </summary>
    private static double Size(AssembledFrame structure, Movement[] movement)
    {
        var size = 0.0;
        foreach (var node in movement) size = Math.Max(size, Math.Max(node.Translation.Largest / structure.Extent, node.Rotation.Largest));
        foreach (var bar in structure.Elements)
        {
            if (!bar.Releases.AtEither(Freedoms.Translations))
                size = Math.Max(size, (movement[bar.End].Translation - movement[bar.Start].Translation).Largest / bar.Length);
        }

        return size;
    }

    private static double BarStrain(AssembledFrame structure, Movement[] movement)
    {
        var strain = 0.0;
        foreach (var bar in structure.Elements)
            strain = Math.Max(strain, bar.ResistedPart(bar.Deformation(movement[bar.Start], movement[bar.End])));
        return strain;
    }

    private static double SpringStrain(AssembledFrame structure, Movement[] movement)
    {
        var strain = 0.0;
        foreach (var support in structure.Frame.Supports)
        {
            var axes = structure.Joints[support.Node].Axes;
            for (var axis = 0; axis < 3; axis++)
            {
                var (shift, turn) = (axes[axis].Dot(movement[support.Node].Translation), axes[axis].Dot(movement[support.Node].Rotation));
                if (support.Springs[axis] > 0) strain = Math.Max(strain, Math.Abs(shift) / structure.Extent);
                if (support.RotationSprings[axis] > 0) strain = Math.Max(strain, Math.Abs(turn));
            }
        }

        return strain;
    }

    /// <summary>Names the largest translation; the largest rotation if next to nothing translates.</summary>
    private static StaticsFailure AtLargest(FailureKind kind, AssembledFrame structure, Movement[] movement)
    {
        var (shift, turn) = (movement.Max(node => node.Translation.Largest), movement.Max(node => node.Rotation.Largest));
        var isTurn = shift < 1e-3 * turn * structure.Extent;
        var vectors = Array.ConvertAll(movement, node => isTurn ? node.Rotation : node.Translation);

        // Of nodes that move alike, the first, so that rounding does not choose.
        var node = Math.Max(0, Array.FindIndex(vectors, vector => vector.Largest >= 0.999 * (isTurn ? turn : shift)));
        return new(kind, node, (Freedoms)((isTurn ? 8 : 1) << LargestAxis(vectors[node])));
    }

    private static int LargestAxis(Vec3 vector) => Math.Abs(vector.X) == vector.Largest ? 0 : Math.Abs(vector.Y) == vector.Largest ? 1 : 2;
}
