using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NtcProjects.Statics.Sparse;

/// <summary>
/// The innermost products, where nearly all the time goes: six rows times a packed strip of columns, with every sum in a register.
/// Each sum runs in the order of the depth in both kernels. They are compiled optimised at once, since a short run ends before
/// the tiered compiler would come back to them. The caller answers for the bounds.
/// </summary>
internal static class Kernels
{
    public const int Rows = 6;

    /// <summary>Columns of <see cref="Wide"/>: 24 sums in AVX-512's 32 registers.</summary>
    public const int WideColumns = 32;

    /// <summary>Columns of <see cref="Portable"/>: 12 sums in AVX2's 16 registers, or in whatever vectors the machine has.</summary>
    public static int PortableColumns => 2 * Vector<double>.Count;

    /// <summary>product[i, j] = Σ rows[i·stride + k]·strip[k, j]. Rows past <paramref name="last"/> repeat that row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Wide(ref double rows, nint stride, nint last, nint depth, ref Vector512<double> strip, ref Vector512<double> product)
    {
        ref var r1 = ref Row(ref rows, 1, stride, last);
        ref var r2 = ref Row(ref rows, 2, stride, last);
        ref var r3 = ref Row(ref rows, 3, stride, last);
        ref var r4 = ref Row(ref rows, 4, stride, last);
        ref var r5 = ref Row(ref rows, 5, stride, last);
        Four s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default;
        for (nint k = 0; k < depth; k++, strip = ref Unsafe.Add(ref strip, 4))
        {
            Vector512<double> a = strip, b = Unsafe.Add(ref strip, 1), c = Unsafe.Add(ref strip, 2), d = Unsafe.Add(ref strip, 3);
            s0.Add(Unsafe.Add(ref rows, k), a, b, c, d);
            s1.Add(Unsafe.Add(ref r1, k), a, b, c, d);
            s2.Add(Unsafe.Add(ref r2, k), a, b, c, d);
            s3.Add(Unsafe.Add(ref r3, k), a, b, c, d);
            s4.Add(Unsafe.Add(ref r4, k), a, b, c, d);
            s5.Add(Unsafe.Add(ref r5, k), a, b, c, d);
        }

        s0.Store(ref product, 0);
        s1.Store(ref product, 1);
        s2.Store(ref product, 2);
        s3.Store(ref product, 3);
        s4.Store(ref product, 4);
        s5.Store(ref product, 5);
    }

    /// <inheritdoc cref="Wide"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Portable(ref double rows, nint stride, nint last, nint depth, ref Vector<double> strip, ref Vector<double> product)
    {
        ref var r1 = ref Row(ref rows, 1, stride, last);
        ref var r2 = ref Row(ref rows, 2, stride, last);
        ref var r3 = ref Row(ref rows, 3, stride, last);
        ref var r4 = ref Row(ref rows, 4, stride, last);
        ref var r5 = ref Row(ref rows, 5, stride, last);
        Two s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default;
        for (nint k = 0; k < depth; k++, strip = ref Unsafe.Add(ref strip, 2))
        {
            Vector<double> a = strip, b = Unsafe.Add(ref strip, 1);
            s0.Add(Unsafe.Add(ref rows, k), a, b);
            s1.Add(Unsafe.Add(ref r1, k), a, b);
            s2.Add(Unsafe.Add(ref r2, k), a, b);
            s3.Add(Unsafe.Add(ref r3, k), a, b);
            s4.Add(Unsafe.Add(ref r4, k), a, b);
            s5.Add(Unsafe.Add(ref r5, k), a, b);
        }

        s0.Store(ref product, 0);
        s1.Store(ref product, 1);
        s2.Store(ref product, 2);
        s3.Store(ref product, 3);
        s4.Store(ref product, 4);
        s5.Store(ref product, 5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Row(ref double rows, nint row, nint stride, nint last) =>
        ref Unsafe.Add(ref rows, Math.Min(row, last) * stride);

    /// <summary>The sums of one row of the wide kernel.</summary>
    private struct Four
    {
        private Vector512<double> first, second, third, fourth;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double factor, Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d)
        {
            var spread = Vector512.Create(factor);
            first = Vector512.MultiplyAddEstimate(spread, a, first);
            second = Vector512.MultiplyAddEstimate(spread, b, second);
            third = Vector512.MultiplyAddEstimate(spread, c, third);
            fourth = Vector512.MultiplyAddEstimate(spread, d, fourth);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref Vector512<double> product, int row)
        {
            Unsafe.Add(ref product, 4 * row) = first;
            Unsafe.Add(ref product, 4 * row + 1) = second;
            Unsafe.Add(ref product, 4 * row + 2) = third;
            Unsafe.Add(ref product, 4 * row + 3) = fourth;
        }
    }

    /// <summary>The sums of one row of the portable kernel.</summary>
    private struct Two
    {
        private Vector<double> first, second;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double factor, Vector<double> a, Vector<double> b)
        {
            var spread = new Vector<double>(factor);
            first = Vector.MultiplyAddEstimate(spread, a, first);
            second = Vector.MultiplyAddEstimate(spread, b, second);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref Vector<double> product, int row)
        {
            Unsafe.Add(ref product, 2 * row) = first;
            Unsafe.Add(ref product, 2 * row + 1) = second;
        }
    }
}
