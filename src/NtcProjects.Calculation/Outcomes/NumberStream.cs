using System.Buffers.Binary;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>
/// A run of stored numbers. A count is a base-128 integer. A figure starts with a tag byte: 0 for none, 1 for the one before, 2 for
/// the eight bytes of a double, and otherwise 3 + 2·decimals + sign, followed by its digits as a count.
/// </summary>
internal sealed class NumberStream(byte[]? stored = null)
{
    private const byte None = 0, Repeat = 1, Raw = 2, Digits = 3;
    private static readonly double[] Tens =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17];

    private byte[] bytes = stored ?? new byte[16];
    private int position;
    private double? last;

    public byte[] ToArray() => bytes[..position];

    public void Write(int count)
    {
        for (; count >= 128; count >>= 7) Put((byte)(count | 128));
        Put((byte)count);
    }

    public void Write(double? figure)
    {
        if (figure is not { } value) Put(None);
        else if (value == last) Put(Repeat);
        else if (DecimalsOf(Math.Abs(value)) is { } decimals)
        {
            Put((byte)(Digits + 2 * decimals + (value < 0 ? 1 : 0)));
            Write((int)Math.Round(Math.Abs(value) * Tens[decimals]));
        }
        else
        {
            Put(Raw);
            for (var shift = 0; shift < 64; shift += 8) Put((byte)(BitConverter.DoubleToInt64Bits(value) >> shift));
        }
        last = figure;
    }

    public int ReadCount()
    {
        var (count, shift) = (0, 0);
        for (; bytes[position] >= 128; shift += 7) count |= (bytes[position++] & 127) << shift;
        return count | bytes[position++] << shift;
    }

    public double? Read() => last = bytes[position++] switch
    {
        None => null,
        Repeat => last,
        Raw => BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan((position += 8) - 8)),
        var tag => ((tag - Digits) % 2 == 0 ? 1 : -1) * (ReadCount() / Tens[(tag - Digits) / 2]),
    };

    // The fewest decimals that give the size back exactly.
    private static int? DecimalsOf(double size)
    {
        for (var decimals = 0; decimals < Tens.Length && size * Tens[decimals] < int.MaxValue; decimals++)
        {
            if (Math.Round(size * Tens[decimals]) / Tens[decimals] == size) return decimals;
        }
        return null;
    }

    private void Put(byte next)
    {
        if (position == bytes.Length) Array.Resize(ref bytes, 2 * position);
        bytes[position++] = next;
    }
}
