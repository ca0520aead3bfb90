using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NtcProjects.Statics.Sparse;

/// <summary>
/// Computes the factor's panels, left-looking. One thread makes each panel, and subtracts its sources in a fixed order, waiting for any
/// that is not ready. So the threads overlap even along one chain of panels, and their number cannot change a single bit.
/// </summary>
internal sealed class Elimination(BlockMatrix matrix, SymbolicFactor pattern, PivotRule rule, WorkOptions work)
{
    /// <summary>Columns that are eliminated by plain substitution, between calls on the kernels.</summary>
    private const int Step = 8;

    /// <summary>Multiplications that are worth starting one more thread for.</summary>
    private const long CostPerThread = 5_000_000;

    /// <summary>A panel's values appear here when they are final.</summary>
    private readonly double[][] values = new double[pattern.Panels.Length][];
    private readonly bool[] isWeak = new bool[matrix.Order];
    private int taken = -1;
    private volatile bool isAbandoned;

    /// <summary>The values of each panel, and for each column whether its pivot was replaced.</summary>
    public (double[][] Values, bool[] IsWeak) Run()
    {
        var cost = pattern.Panels.Sum(panel => panel.Cost);
        var meter = work.Meter(cost);
        work.For((int)Math.Min(work.Threads, 1 + cost / CostPerThread), _ => MakePanels(meter));
        return (values, isWeak);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakePanels(ProgressMeter meter)
    {
        try
        {
            var (update, placeOfRow, places) = (new PanelUpdate(), new int[matrix.Order], new int[matrix.Order]);
            for (var index = Interlocked.Increment(ref taken); index < values.Length; index = Interlocked.Increment(ref taken))
            {
                work.Cancellation.ThrowIfCancellationRequested();
                if (MakePanel(pattern.Panels[index], update, placeOfRow, places) is not { } made) return;
                Volatile.Write(ref values[index], made);
                meter.Add(pattern.Panels[index].Cost);
            }
        }
        catch
        {
            isAbandoned = true;
            throw;
        }
    }

    /// <summary>Null when another thread has given up, so that a source will never come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[]? MakePanel(Panel panel, PanelUpdate update, int[] placeOfRow, int[] places)
    {
        var (rows, width) = (panel.Rows, panel.Width);
        for (var i = 0; i < rows.Length; i++) placeOfRow[rows[i]] = i;
        var target = new double[rows.Length * width];
        foreach (var vertex in panel.Vertices)
        {
            CopyBlock(panel, vertex, vertex, placeOfRow, target);
            foreach (var other in matrix.Graph.Around(vertex))
                if (pattern.FirstColumn[other] > pattern.FirstColumn[vertex]) CopyBlock(panel, other, vertex, placeOfRow, target);
        }

        var diagonal = new double[width];
        for (var j = 0; j < width; j++) diagonal[j] = target[j * width + j];

        foreach (var (index, firstRow, count) in panel.Sources)
        {
            if (WaitFor(index) is not { } source) return null;
            var (sourceRows, depth) = (pattern.Panels[index].Rows, pattern.Panels[index].Width);
            var place = places.AsSpan(0, sourceRows.Length - firstRow);
            for (var i = 0; i < place.Length; i++) place[i] = placeOfRow[sourceRows[firstRow + i]];
            update.Subtract(source.AsSpan(firstRow * depth), depth, depth, count, place, target, width, Negative(sourceRows[0], depth));
        }

        for (var i = 0; i < rows.Length; i++) places[i] = i;
        for (var first = 0; first < width; first += Step)
        {
            var count = Math.Min(Step, width - first);
            var place = places.AsSpan(first..rows.Length);
            if (first > 0)
                update.Subtract(target.AsSpan(first * width), width, first, count, place, target, width, Negative(rows[0], first));
            Eliminate(panel, target, first, diagonal.AsSpan(first, count));
        }

        return target;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyBlock(Panel panel, int rowVertex, int columnVertex, int[] placeOfRow, double[] target)
    {
        var block = matrix.Block(rowVertex, columnVertex);
        var columns = matrix.Graph.Weights[columnVertex];
        var at = placeOfRow[pattern.FirstColumn[rowVertex]] * panel.Width + pattern.FirstColumn[columnVertex] - panel.FirstColumn;
        for (var from = 0; from < block.Length; from += columns, at += panel.Width) block.Slice(from, columns).CopyTo(target.AsSpan(at));
    }

    /// <summary>Factorises a few columns, from which all earlier ones have been subtracted.</summary>
    /// <param name="diagonal">Their diagonal entries in the matrix.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Panel panel, double[] target, int first, ReadOnlySpan<double> diagonal)
    {
        // The rows below go by in groups that stay in the cache; the first group holds the pivots.
        const int Group = 32;
        var (width, count) = (panel.Width, diagonal.Length);
        Span<double> signed = stackalloc double[Step];
        for (var top = first; top < panel.Rows.Length; top += Group)
        {
            var bottom = Math.Min(top + Group, panel.Rows.Length);
            for (var j = 0; j < count; j++)
            {
                var pivotRow = target.AsSpan((first + j) * width + first, j + 1);
                if (top == first) TakePivot(pivotRow, diagonal[j], panel.FirstColumn + first + j);
                var (earlier, inverse) = (j, 1 / pivotRow[j]);
                scoped ref var pivots = ref pivotRow[0];
                if (rule.KeepsSigns)
                {
                    for (var k = 0; k < j; k++) signed[k] = isWeak[panel.FirstColumn + first + k] ? -pivotRow[k] : pivotRow[k];
                    if (isWeak[panel.FirstColumn + first + j]) inverse = -inverse;
                    pivots = ref MemoryMarshal.GetReference(signed);
                }

                for (var i = Math.Max(top, first + j + 1); i < bottom; i++)
                {
                    ref var row = ref target[i * width + first];
                    var sum = Unsafe.Add(ref row, j);
                    for (nint k = 0; k < earlier; k++) sum -= Unsafe.Add(ref row, k) * Unsafe.Add(ref pivots, k);
                    Unsafe.Add(ref row, j) = sum * inverse;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakePivot(Span<double> row, double diagonal, int column)
    {
        var pivot = row[^1];
        var negative = Negative(column - row.Length + 1, row.Length - 1);
        for (var k = 0; k < row.Length - 1; k++) pivot -= k < negative.Length && negative[k] ? -row[k] * row[k] : row[k] * row[k];
        if (rule.KeepsSigns) (pivot, isWeak[column]) = (rule.Replace(Math.Abs(pivot), Math.Abs(diagonal)) ?? Math.Abs(pivot), pivot < 0);
        else if (rule.Replace(pivot, diagonal) is { } substitute) (pivot, isWeak[column]) = (substitute, true);
        row[^1] = Math.Sqrt(pivot);
    }

    /// <summary>Which of some finished columns have a negative pivot; empty unless the rule keeps signs.</summary>
    private ReadOnlySpan<bool> Negative(int first, int count) => rule.KeepsSigns ? isWeak.AsSpan(first, count) : [];

    private double[]? WaitFor(int panel)
    {
        var spinner = default(SpinWait);
        while (Volatile.Read(ref values[panel]) is null && !isAbandoned) spinner.SpinOnce(sleep1Threshold: 200);
        return Volatile.Read(ref values[panel]);
    }
}
