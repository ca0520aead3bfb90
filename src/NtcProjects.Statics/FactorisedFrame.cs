using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// A frame that is known to stand, with its stiffness factorised. Immutable and thread-safe: keep it while only loads change.
/// </summary>
public sealed class FactorisedFrame
{
    private readonly AssembledFrame structure;
    private readonly Cholesky factor;

    private FactorisedFrame(AssembledFrame structure, Cholesky factor) => (this.structure, this.factor) = (structure, factor);

    public Frame Frame => structure.Frame;

    public int UnknownCount => structure.UnknownCount;

    /// <summary>About how much memory keeping this takes.</summary>
    public long Bytes => factor.Bytes + 500L * structure.Elements.Length + 100L * structure.Joints.Length;

    /// <param name="progress">Hears the share of the work done, 0 to 1, rising, from any thread.</param>
    /// <param name="threads">At most this many; by default, all cores. The results are the same to the last bit.</param>
    public static StaticsOutcome<FactorisedFrame> Of(
        Frame frame, IProgress<double>? progress = null, int? threads = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (FrameValidity.FirstFault(frame) is { } fault) return new(fault);
        var structure = new AssembledFrame(frame, cancellation);
        var factor = Cholesky.Factorise(structure.Stiffness(), PivotRule.LostInRounding, new(ThreadCount(threads), progress, cancellation));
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
        var work = new WorkOptions(ThreadCount(threads), progress, cancellation);
        var meter = work.Meter(batches.Length);
        work.For(batches.Length, batch =>
        {
            var indices = batches[batch];
            var states = Array.ConvertAll(indices, index => new CaseState(structure, Sort(loadCases[index], out failures[index])));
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

    private static int ThreadCount(int? threads) => Math.Max(1, threads ?? Environment.ProcessorCount);

    private Loading Sort(IReadOnlyList<FrameLoad> loads, out StaticsFailure? failure)
    {
        var loading = new Loading(structure);
        failure = null;
        foreach (var load in loads) failure ??= loading.Add(load);
        return loading;
    }
}
