using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NtcProjects.Statics.Sparse;

/// <summary>
/// Subtracts the product of a block of the factor with its own leading rows. It owns scratch memory: one for each thread.
/// </summary>
internal sealed class PanelUpdate
{
    private const int StripSize = Panel.MostWidth * Kernels.WideColumns, ProductSize = Kernels.Rows * Kernels.WideColumns;

    private readonly double[] scratch = GC.AllocateArray<double>(StripSize + ProductSize + 8, pinned: true);

    /// <summary>The first place in the scratch memory that starts a cache line.</summary>
    private readonly int aligned;

    public PanelUpdate() => aligned = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(scratch, 0) & 63) / sizeof(double);

    /// <summary>
    /// target[place[i], place[j]] −= Σ source[i, k]·source[j, k], for k below <paramref name="depth"/>, j below <paramref name="columns"/>
    /// and every i from j on. Entries above the target's diagonal may be changed too; nothing reads them.
    /// </summary>
    /// <param name="negative">The k whose products are added instead; may be empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subtract(
        Span<double> source, int stride, int depth, int columns, ReadOnlySpan<int> place, Span<double> target, int width,
        ReadOnlySpan<bool> negative)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(source.Length, (place.Length - 1) * stride + depth);
        var strip = scratch.AsSpan(aligned, StripSize);
        var product = scratch.AsSpan(aligned + StripSize, ProductSize);
        for (var first = 0; first < columns;)
        {
            var isWide = Vector512.IsHardwareAccelerated && columns - first > Kernels.WideColumns / 2;
            var pitch = isWide ? Kernels.WideColumns : Kernels.PortableColumns;
            var own = place.Slice(first, Math.Min(pitch, columns - first));
            Pack(source[(first * stride)..], stride, depth, own.Length, strip[..(depth * pitch)], pitch);
            for (var k = 0; k < negative.Length; k++)
                if (negative[k]) foreach (ref var entry in strip.Slice(k * pitch, own.Length)) entry = -entry;
            for (var row = first; row < place.Length; row += Kernels.Rows)
            {
                var count = Math.Min(Kernels.Rows, place.Length - row);
                ref var rows = ref source[row * stride];
                if (isWide)
                    Kernels.Wide(ref rows, stride, count - 1, depth, ref As<Vector512<double>>(strip), ref As<Vector512<double>>(product));
                else Kernels.Portable(ref rows, stride, count - 1, depth, ref As<Vector<double>>(strip), ref As<Vector<double>>(product));
                Scatter(product, pitch, place.Slice(row, count), own, target, width);
            }

            first += own.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T As<T>(Span<double> values) => ref Unsafe.As<double, T>(ref values[0]);

    /// <summary>Copies rows into the columns of the strip; unused columns are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(ReadOnlySpan<double> rows, int stride, int depth, int count, Span<double> strip, int pitch)
    {
        if (count < pitch) strip.Clear();
        for (var j = 0; j < count; j++)
        {
            var row = rows.Slice(j * stride, depth);
            for (int k = 0, at = j; k < row.Length; k++, at += pitch) strip[at] = row[k];
        }
    }

    /// <summary>Columns that lie side by side in the target, as a node's six always do, are subtracted a vector at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scatter(
        Span<double> product, int pitch, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, Span<double> target, int width)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, rows[^1] * width + columns[^1] + 1);
        ref var origin = ref target[0];
        for (var j = 0; j < columns.Length;)
        {
            ref var from = ref product[j];
            ref var to = ref Unsafe.Add(ref origin, columns[j]);
            var last = j + Vector<double>.Count - 1;
            if (last < columns.Length && columns[last] - columns[j] == last - j)
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    var at = (nuint)(rows[i] * width);
                    (Vector.LoadUnsafe(ref to, at) - Vector.LoadUnsafe(ref from, (nuint)(i * pitch))).StoreUnsafe(ref to, at);
                }

                j = last + 1;
            }
            else
            {
                for (var i = 0; i < rows.Length; i++) Unsafe.Add(ref to, rows[i] * width) -= Unsafe.Add(ref from, i * pitch);
                j++;
            }
        }
    }
}
