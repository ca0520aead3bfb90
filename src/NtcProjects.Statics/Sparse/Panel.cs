namespace NtcProjects.Statics.Sparse;

/// <summary>
/// Consecutive columns of the factor that share their rows: a supernode, or a slice of a wide one. It is stored dense, by rows.
/// </summary>
/// <param name="Vertices">The vertices whose unknowns are its columns.</param>
/// <param name="Rows">Rising: its own columns, then the rows below them.</param>
internal sealed record Panel(int[] Vertices, int Width, int[] Rows)
{
    /// <summary>Sixteen nodes. A packed strip of this depth stays in the first-level cache.</summary>
    public const int MostWidth = 96;

    public int FirstColumn => Rows[0];

    /// <summary>The earlier panels that have rows among this one's columns, in the order in which they are subtracted.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>Multiplications needed to compute it.</summary>
    public long Cost { get; set; }

    /// <summary>
    /// Rows <paramref name="FirstRow"/> onward of a panel, of which the first <paramref name="Count"/> are columns of the target.
    /// </summary>
    public readonly record struct Source(int Panel, int FirstRow, int Count);
}
