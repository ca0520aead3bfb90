namespace NtcProjects.Statics.Sparse;

/// <summary>
/// The largest eigenpairs of a positive semidefinite operator, by band Lanczos with full reorthogonalisation. A block finds a value
/// that repeats as often as the block is wide; for more, the caller adds another with <see cref="Seed"/>.
/// </summary>
/// <param name="apply">The operator, on up to <see cref="Cholesky.Lanes"/> vectors at once.</param>
internal sealed class BlockLanczos(int order, Func<List<double[]>, double[][]> apply)
{
    /// <summary>Shares of the largest value: what is rounding, and the least that counts as an eigenvalue.</summary>
    private const double Rounding = 1e-14, Least = 1e-12;

    /// <summary>A pair's residual, as a share of its value.</summary>
    private const double Tolerance = 1e-8;

    private readonly List<double[]> basis = [];

    /// <summary>For each basis vector that has been applied, its image in the basis as it then stood.</summary>
    private readonly List<double[]> images = [];

    private readonly PseudoRandom random = new(7);
    private double scale;

    /// <summary>Whether the basis spans all that the operator can give, so that no other eigenpair exists.</summary>
    public bool IsExhausted { get; private set; }

    public int Size => images.Count;

    /// <summary>Adds a block of irregular vectors.</summary>
    public void Seed()
    {
        for (var lane = 0; lane < Cholesky.Lanes && basis.Count < order; lane++)
            Append([.. Enumerable.Range(0, order).Select(_ => random.Signed())], 1e-8);
    }

    /// <summary>Applies the operator until the basis has at least this many vectors, or is exhausted.</summary>
    public void Grow(int size)
    {
        while (images.Count < size && !IsExhausted)
        {
            var isFresh = images.Count == basis.Count;
            if (isFresh) Seed();
            var block = basis.GetRange(images.Count, Math.Min(Cholesky.Lanes, basis.Count - images.Count));
            var applied = block.Count > 0 ? apply(block) : [];
            var largest = applied.Select(image => Math.Sqrt(Dense.Dot(image, image))).DefaultIfEmpty().Max();
            scale = Math.Max(scale, largest);
            foreach (var image in applied) images.Add(Append(image, Rounding * scale));
            IsExhausted = isFresh && largest <= Rounding * scale;
        }
    }

    /// <summary>The largest values, for as long as each has converged, with their vectors in the basis.</summary>
    public List<(double Value, double[] Vector)> Converged(double tolerance = Tolerance)
    {
        var size = images.Count;
        var outside =
            Enumerable.Range(size, basis.Count - size).Select(i => Enumerable.Range(0, size).Select(j => Entry(i, j)).ToArray()).ToList();
        return [.. RitzPairs().TakeWhile(pair => pair.Value > Least * scale
            && Math.Sqrt(outside.Sum(row => Math.Pow(Dense.Dot(row, pair.Vector), 2))) <= tolerance * pair.Value + Rounding * scale)];
    }

    /// <summary>
    /// In place of any other use: the weights of the Gauss rule for a vector's spectrum, by falling value. They sum to 1.
    /// </summary>
    public double[] Quadrature(double[] start, int points)
    {
        Append(start, 0);
        while (images.Count < Math.Min(points, basis.Count)) Grow(images.Count + 1);
        return Array.ConvertAll(RitzPairs(), pair => pair.Vector[0] * pair.Vector[0]);
    }

    /// <summary>From the basis to the operator's own space.</summary>
    public double[] Expand(double[] inBasis)
    {
        var vector = new double[order];
        for (var i = 0; i < inBasis.Length; i++) Dense.Add(inBasis[i], basis[i], vector);
        return vector;
    }

    private double Entry(int row, int column) => row < images[column].Length ? images[column][row] : 0;

    private (double Value, double[] Vector)[] RitzPairs() =>
        SymmetricEigen.Of([.. images.Select((_, i) => images.Select((_, j) => (Entry(i, j) + Entry(j, i)) / 2).ToArray())]);

    // Returns the vector's coordinates in the basis, which takes in what is left of it unless that is negligible.
    private double[] Append(double[] vector, double negligible)
    {
        var coordinates = new double[basis.Count + 1];
        var length = Math.Sqrt(Dense.Dot(vector, vector));
        for (var before = double.PositiveInfinity; length > negligible && length < 0.7 * before;)
        {
            for (var i = 0; i < basis.Count; i++)
            {
                var along = Dense.Dot(basis[i], vector);
                Dense.Add(-along, basis[i], vector);
                coordinates[i] += along;
            }

            (before, length) = (length, Math.Sqrt(Dense.Dot(vector, vector)));
        }

        if (!(length > negligible) || basis.Count == order) return coordinates;
        for (var i = 0; i < order; i++) vector[i] /= length;
        basis.Add(vector);
        coordinates[^1] = length;
        return coordinates;
    }
}
