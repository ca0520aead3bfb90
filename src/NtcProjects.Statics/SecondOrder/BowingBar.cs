using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>A bar under a multiple of its axial force, with its bows condensed out: they take whatever size equilibrium asks.</summary>
internal sealed class BowingBar
{
    private static readonly EndTurns[] Units =
    [
        new(new(0, 0, 1, 0, 0, 0), 0, 0), new(new(0, 0, 0, 1, 0, 0), 0, 0), new(new(0, 0, 0, 0, 1, 0), 0, 0),
        new(new(0, 0, 0, 0, 0, 1), 0, 0), new(default, 1, 0), new(default, 0, 1),
    ];

    private readonly double factor;

    /// <summary>The Cholesky factor of the bows' stiffness, I + bowsᵀ·G·bows.</summary>
    private readonly double[] bowStiffness;

    /// <summary>The geometric forces under each of <see cref="Units"/>.</summary>
    private readonly EndTurns[] stiffness;

    private BowingBar(BarGeometry geometry, double factor, double[] bowStiffness)
    {
        (Geometry, this.factor, this.bowStiffness) = (geometry, factor, bowStiffness);
        stiffness = Array.ConvertAll(Units, unit => geometry.OnEnds(Couples(unit, null)));
    }

    public BarGeometry Geometry { get; }

    /// <summary>Null if the bar buckles even between fixed nodes.</summary>
    public static BowingBar? Of(BarGeometry geometry, double factor)
    {
        var count = geometry.BowCount;
        var (matrix, couples) = (new double[count * count], new double[geometry.Basis.Size]);
        for (var k = 0; k < count; k++)
        {
            geometry.Basis.Bows[k].CopyTo(couples, 0);
            geometry.ToCouples(factor, couples);
            geometry.OnBows(couples, matrix.AsSpan(k * count, k + 1));
            matrix[k * count + k] += 1;
        }

        return Dense.Factorise(matrix, count) ? new(geometry, factor, matrix) : null;
    }

    /// <summary>What the axial force adds to the forces at the ends when the nodes turn the unloaded bar.</summary>
    public EndTurns Forces(in EndTurns turns) =>
        turns.Bending.MyStart * stiffness[0] + turns.Bending.MyEnd * stiffness[1] + turns.Bending.MzStart * stiffness[2]
        + turns.Bending.MzEnd * stiffness[3] + turns.Y * stiffness[4] + turns.Z * stiffness[5];

    /// <summary>The couples in equilibrium with the nodes' movement and the bar's own loads.</summary>
    public double[] Couples(in EndTurns turns, LocalLoads? loads)
    {
        var slopes = new double[Geometry.Basis.Size];
        Geometry.Slopes(turns, [], slopes);
        if (loads is not null) Dense.Add(1, Geometry.Basis.SlopesUnder(loads), slopes);
        Span<double> amounts = stackalloc double[Geometry.BowCount];
        Relax(slopes, amounts);
        for (var k = 0; k < amounts.Length; k++) Dense.Add(amounts[k], Geometry.Basis.Bows[k], slopes);
        Geometry.ToCouples(factor, slopes);
        return slopes;
    }

    /// <summary>Finds the amounts of the bows that these slopes call up.</summary>
    public void Relax(ReadOnlySpan<double> slopes, Span<double> amounts)
    {
        Span<double> couples = stackalloc double[slopes.Length];
        slopes.CopyTo(couples);
        Geometry.ToCouples(-factor, couples);
        Geometry.OnBows(couples, amounts);
        Yield(amounts);
    }

    /// <summary>Replaces forces on the bows by the amounts that they cause between fixed nodes.</summary>
    public void Yield(Span<double> values) => Dense.Solve(bowStiffness, values);
}
