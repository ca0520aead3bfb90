namespace NtcProjects.Statics.Sparse;

/// <summary>A fixed sequence of scattered numbers (a linear congruential generator), the same on every machine and in every run.</summary>
internal sealed class PseudoRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>From 0 up to, but not including, the limit.</summary>
    public int Below(int limit) => (int)((Next() >> 32) * (ulong)limit >> 32);

    /// <summary>Between −1 and 1.</summary>
    public double Signed() => (long)Next() / (double)long.MaxValue;

    private ulong Next() => state = state * 6364136223846793005 + 1442695040888963407;
}
