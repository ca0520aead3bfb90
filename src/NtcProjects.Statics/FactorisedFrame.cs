using System.Collections.Immutable;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// A frame that is known to stand, with its stiffness factorised. Immutable and thread-safe: keep it while only loads change.
/// </summary>
public sealed class FactorisedFrame
{
    private readonly AssembledFrame structure;
    private readonly Cholesky factor;

    private FactorisedFrame(AssembledFrame structure, Cholesky factor, CondensedGeometry? geometry = null) =>
        (this.structure, this.factor, Geometry) = (structure, factor, geometry);

    public Frame Frame => structure.Frame;

    public int UnknownCount => structure.UnknownCount;

    /// <summary>About how much memory keeping this takes.</summary>
    public long Bytes => factor.Bytes + 500L * structure.Elements.Length + 100L * structure.Joints.Length;

    internal AssembledFrame Structure => structure;

    internal Cholesky Factor => factor;

    /// <summary>Null at first order.</summary>
    internal CondensedGeometry? Geometry { get; }

    /// <param name="progress">Hears the share of the work done, 0 to 1, rising, from any thread.</param>
    /// <param name="threads">At most this many; by default, all cores. The results are the same to the last bit.</param>
    public static StaticsOutcome<FactorisedFrame> Of(
        Frame frame, IProgress<double>? progress = null, int? threads = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (FrameValidity.FirstFault(frame) is { } fault) return new(fault);
        var structure = new AssembledFrame(frame, cancellation);
        var factor = Cholesky.Factorise(structure.Stiffness(), PivotRule.LostInRounding, Work(threads, progress, cancellation));
        if (MechanismDetection.OfFrame(structure, factor, cancellation) is { } failure) return new(failure);
        return new(new FactorisedFrame(structure, factor));
    }

    /// <summary>Solves the load cases together. If any cannot be carried, the outcome is the failure of the first such.</summary>
    /// <inheritdoc cref="Of" path="/param"/>
    public StaticsOutcome<FrameSolution> Solve(
        IReadOnlyList<IReadOnlyList<FrameLoad>> loadCases,
        IProgress<double>? progress = null,
        int? threads = null,
        CancellationToken cancellation = default)
    {
        var solved = new SolvedCase[loadCases.Count];
        var failures = new StaticsFailure?[loadCases.Count];
        var batches = Enumerable.Range(0, loadCases.Count).Chunk(Cholesky.Lanes).ToArray();
        var work = Work(threads, progress, cancellation);
        var meter = work.Meter(batches.Length);
        work.For(batches.Length, batch =>
        {
            var indices = batches[batch];
            var states = Array.ConvertAll(
                indices, index => new CaseState(structure, Sort(loadCases[index], out failures[index]), geometry: Geometry));
            CaseState.Balance(states, factor, cancellation);
            foreach (var (index, state) in indices.Zip(states))
            {
                failures[index] ??= MechanismDetection.OfCase(structure, state);
                solved[index] = state.Finish();
            }

            meter.Add(1);
        });

        var first = Array.FindIndex(failures, failure => failure is not null);
        return first >= 0 ? new(failures[first]! with { LoadCase = first }) : new(new FrameSolution(structure.Elements, solved));
    }

    /// <summary>
    /// From a frame at first order: the same with other stiffnesses, or at second order under fixed axial forces, or both. Load cases
    /// on it can still be superposed. It fails only by buckling.
    /// </summary>
    /// <param name="bars">In place of the frame's own, with the same nodes and releases; null to keep those.</param>
    /// <param name="prestress">Null for first order.</param>
    public StaticsOutcome<FactorisedFrame> Changed(
        ImmutableArray<FrameBar>? bars, Prestress? prestress, int? threads = null, CancellationToken cancellation = default)
    {
        var work = Work(threads, null, cancellation);
        var changed = bars is { } others ? new AssembledFrame(Frame with { Bars = others }, cancellation) : structure;
        var reach = prestress?.Bays is null ? GeometricStiffness.Fine : GeometricStiffness.Sway;
        return With(changed, prestress is null ? null : new(new(changed, prestress, 1, reach, work), 1, work), work);
    }

    internal static WorkOptions Work(int? threads, IProgress<double>? progress, CancellationToken cancellation) =>
        new(Math.Max(1, threads ?? Environment.ProcessorCount), progress, cancellation);

    /// <summary>By Sylvester's law of inertia, the stiffness loses a pivot as soon as a critical load is passed.</summary>
    internal StaticsOutcome<FactorisedFrame> With(AssembledFrame changed, CondensedGeometry? geometry, WorkOptions work)
    {
        if (geometry?.BuckledBar is { } bar) return new(new StaticsFailure(FailureKind.Buckled, changed.Elements[bar].Start, Bar: bar));
        var own = Cholesky.Factorise(changed.Stiffness(geometry), PivotRule.LostInRounding, work);
        return geometry is not null && own.WeakPivots.Length > factor.WeakPivots.Length
            ? new(new StaticsFailure(FailureKind.Buckled, 0))
            : new(new FactorisedFrame(changed, own, geometry));
    }

    private Loading Sort(IReadOnlyList<FrameLoad> loads, out StaticsFailure? failure)
    {
        var loading = new Loading(structure);
        failure = null;
        foreach (var load in loads) failure ??= loading.Add(load);
        return loading;
    }
}
