namespace NtcProjects.Statics.Sparse;

/// <summary>
/// A pivot no larger than <paramref name="Least"/> is replaced by <paramref name="Substitute"/>, which is to put a spring on that unknown.
/// The factorisation so always ends, and its user judges the answer.
/// </summary>
/// <param name="IsRelative">Whether both are shares of the unknown's own diagonal entry.</param>
internal readonly record struct PivotRule(double Least, double Substitute, bool IsRelative = false)
{
    public static PivotRule LostInRounding => new(1e-15, 1, IsRelative: true);

    /// <summary>
    /// For a matrix that may be indefinite: A = L·S·Lᵀ, and the weak pivots are the negative ones. Its factor solves nothing.
    /// </summary>
    public static PivotRule Signed => new(1e-15, 1e-15, IsRelative: true) { KeepsSigns = true };

    public bool KeepsSigns { get; private init; }

    /// <summary>The pivot to use in place of <paramref name="pivot"/>, or null if it is sound.</summary>
    public double? Replace(double pivot, double diagonal)
    {
        var scale = IsRelative && diagonal > 0 ? diagonal : 1;
        return pivot > Least * scale ? null : Substitute * scale;
    }
}
