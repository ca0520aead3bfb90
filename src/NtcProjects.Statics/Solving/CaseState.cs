using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// One load case on its way to equilibrium. Each step moves the nodes by the solution for what is still out of balance, and adds the
/// forces of that movement to the bars. Forces are summed step by step, never taken from the total displacements, in which the
/// deformation of a stiff link would be lost in rounding.
/// </summary>
internal sealed class CaseState
{
    /// <summary>Out-of-balance force, as a share of the largest force: aimed at, and accepted where rounding allows no better.</summary>
    private const double Aim = 1e-12, Tolerance = 1e-9;

    /// <summary>Imposed strains may end in no force at all; forces below this share of the first count as none.</summary>
    private const double Vanished = 1e-16;

    private const int MostSteps = 60, MostStepsWithoutGain = 3;

    private readonly AssembledFrame structure;
    private readonly Wrench[] springForces;
    private readonly InternalForces[] fromLoads;
    private readonly CondensedGeometry? geometry;

    /// <summary>By bar, at second order: what the axial force adds to my and mz from its start to its end.</summary>
    private readonly (double Y, double Z)[] couples;
    private double firstForce;
    private double leastResidual = double.PositiveInfinity;
    private int steps;
    private int stepsWithoutGain;

    /// <param name="start">A movement to start from, in place of rest.</param>
    public CaseState(AssembledFrame structure, Loading loading, Movement[]? start = null, CondensedGeometry? geometry = null)
    {
        (this.structure, this.geometry, Loading) = (structure, geometry, loading);
        var (nodes, bars) = (structure.Joints.Length, structure.Elements.Length);
        (Displacements, LastStep) = (new Movement[nodes], new Movement[nodes]);
        (Unbalanced, springForces) = (new Wrench[nodes], new Wrench[nodes]);
        (Forces, fromLoads) = (new BasicForces[bars], new InternalForces[bars]);
        couples = geometry is null ? [] : new (double, double)[bars];
        for (var bar = 0; bar < bars; bar++)
        {
            if (loading.OnBars[bar] is not { } loads) continue;
            (Forces[bar], fromLoads[bar]) = FixedEnds.Of(structure.Elements[bar], loads);
            if (geometry?.Bars[bar] is { } bowing) AddGeometric(bar, bowing.Geometry.OnEnds(bowing.Couples(default, loads)));
        }

        foreach (var (node, settlement) in loading.Settlements)
        {
            var joint = structure.Joints[node];
            var (shift, turn) = (joint.Axes.ToGlobal(settlement.Translation), joint.Axes.ToGlobal(settlement.Rotation));
            var restrained = joint.Part(new(shift, turn), joint.Restrained);
            LastStep[node] = new(restrained.Force, restrained.Moment);
            springForces[node] = joint.SpringForce(new(shift, turn));
        }

        foreach (var floor in loading.Settlements.Count > 0 ? structure.Floors : [])
            TornFloorNode = floor.Follow(LastStep) ?? TornFloorNode;
        start?.CopyTo(LastStep, 0);
        Advance();
    }

    public Loading Loading { get; }

    /// <summary>A node of a rigid floor whose settlement disagrees with the floor's other supports.</summary>
    public int? TornFloorNode { get; }

    public Movement[] Displacements { get; }

    public Movement[] LastStep { get; }

    public BasicForces[] Forces { get; }

    /// <summary>By node: loads and springs less what the bars take. On a restrained freedom, the opposite of the reaction.</summary>
    public Wrench[] Unbalanced { get; }

    /// <summary>The largest out-of-balance force on an unknown.</summary>
    public double Residual { get; private set; }

    /// <summary>The largest load on a node or force at a bar's end.</summary>
    public double LargestForce { get; private set; }

    public bool IsBalanced => Residual <= Tolerance * LargestForce && double.IsFinite(LargestForce);

    /// <summary>A residual in kN at which to stop, in place of the usual share of the largest force.</summary>
    public double? Enough { get; init; }

    private bool IsFinished => Residual <= (Enough ?? Aim * LargestForce) || steps > MostSteps || stepsWithoutGain >= MostStepsWithoutGain;

    /// <summary>
    /// Takes up to <see cref="Cholesky.Lanes"/> cases as near to equilibrium as they go. No case's steps depend on another's.
    /// </summary>
    public static void Balance(CaseState[] cases, Cholesky factor, CancellationToken cancellation)
    {
        var vectors = new Vector512<double>[factor.Order];
        while (Array.FindAll(cases, state => !state.IsFinished) is { Length: > 0 } open)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(vectors);
            for (var lane = 0; lane < open.Length; lane++)
                open[lane].structure.Gather(open[lane].Unbalanced, Cholesky.Scalars(vectors), lane, Cholesky.Lanes);
            factor.Solve(vectors);
            for (var lane = 0; lane < open.Length; lane++) open[lane].Move(Cholesky.Scalars(vectors), lane);
        }
    }

    /// <summary>What the bar's nodes apply to it, in global axes.</summary>
    public (Wrench Start, Wrench End) EndForces(int bar) => structure.Elements[bar].EndForces(Forces[bar], fromLoads[bar]);

    public SolvedCase Finish()
    {
        var reactions = new Wrench[structure.Joints.Length];
        var total = default(Wrench);
        for (var node = 0; node < reactions.Length; node++)
        {
            var joint = structure.Joints[node];
            reactions[node] = springForces[node] - joint.Part(Unbalanced[node], joint.Restrained);
            total += reactions[node].AboutOrigin(structure.Frame.Nodes[node]);
        }

        if (geometry?.Bays is { } bays) BayBowing.Straighten(structure, bays, Forces, couples);
        return new(Loading.OnBars, Forces, Displacements, reactions, new(Loading.Resultant, total))
        {
            Couples = geometry is { Bays: null } ? [.. geometry.Bars.Select(CouplesOf)] : null,
        };
    }

    private void Move(ReadOnlySpan<double> vectors, int lane)
    {
        structure.Scatter(vectors, lane, Cholesky.Lanes, LastStep);
        Advance();
    }

    private void AddGeometric(int bar, in EndTurns forces)
    {
        Forces[bar] += forces.Bending;
        couples[bar] = (couples[bar].Y + forces.Y, couples[bar].Z + forces.Z);
        fromLoads[bar] += new InternalForces(0, 0, 0, 0, forces.Y, forces.Z);
    }

    private BowingCouples? CouplesOf(BowingBar? bowing, int index) => bowing?.Geometry.Basis is { Bar: var bar } basis
        ? new(basis.Limits, basis.Directions,
            bowing.Couples(EndTurns.Of(bar, Displacements[bar.Start], Displacements[bar.End]), Loading.OnBars[index]))
        : null;

    /// <summary>Adds the last step to the displacements and the forces, and finds what is out of balance.</summary>
    private void Advance()
    {
        var (joints, arm, largest) = (structure.Joints, structure.Extent, 0.0);
        for (var node = 0; node < joints.Length; node++)
        {
            Displacements[node] += LastStep[node];
            if (joints[node].HasSprings) springForces[node] -= joints[node].SpringForce(LastStep[node]);
            Unbalanced[node] = Loading.OnNodes[node] + springForces[node];
            largest = Math.Max(largest, Math.Max(Loading.OnNodes[node].Size(arm), springForces[node].Size(arm)));
        }

        for (var index = 0; index < Forces.Length; index++)
        {
            var bar = structure.Elements[index];
            Forces[index] += bar.Stiffness(bar.Deformation(LastStep[bar.Start], LastStep[bar.End]));
            if (geometry?.Bars[index] is { } bowing)
                AddGeometric(index, bowing.Forces(EndTurns.Of(bar, LastStep[bar.Start], LastStep[bar.End])));
            var (start, end) = EndForces(index);
            Unbalanced[bar.Start] -= start;
            Unbalanced[bar.End] -= end;
            largest = Math.Max(largest, Math.Max(start.Size(arm), end.Size(arm)));
        }

        foreach (var spring in geometry?.Springs ?? [])
        {
            Unbalanced[spring.From] += spring.Force(Displacements);
            Unbalanced[spring.To] -= spring.Force(Displacements);
        }

        foreach (var floor in structure.Floors) floor.Carry(Unbalanced);
        Residual = 0;
        for (var node = 0; node < joints.Length; node++)
        {
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (Joint.Has(joints[node].Unknown, freedom))
                    Residual = Math.Max(Residual, Math.Abs(joints[node].Component(Unbalanced[node], freedom)) / (freedom < 3 ? 1 : arm));
            }
        }

        RecordProgress(largest);
    }

    private void RecordProgress(double largestForce)
    {
        if (steps++ == 0) firstForce = largestForce;
        else if (Residual < 0.7 * leastResidual) (leastResidual, stepsWithoutGain) = (Residual, 0);
        else stepsWithoutGain++;
        LargestForce = Math.Max(largestForce, Vanished * firstForce);
    }
}
