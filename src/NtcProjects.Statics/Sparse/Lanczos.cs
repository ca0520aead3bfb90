namespace NtcProjects.Statics.Sparse;

/// <summary>
/// The greatest θ with B·x = θ·K·x, for a positive definite K and any symmetric B. Lanczos's method in the inner product of K, with
/// every vector kept and made orthogonal to all before it. The estimate rises toward θ from below.
/// </summary>
internal static class Lanczos
{
    /// <summary>A start that happens to hold little of the answer needs a few steps to show it.</summary>
    private const int LeastSteps = 8;

    /// <param name="solve">K⁻¹ times a vector of forces.</param>
    /// <param name="multiply">B times a vector of movements.</param>
    /// <param name="start">Forces; they are used up.</param>
    /// <param name="isEnough">Given an estimate, and the distance from it within which an eigenvalue lies.</param>
    public static (double Value, double[] Vector, bool HasConverged) Greatest(
        Func<double[], double[]> solve, Func<double[], double[]> multiply, double[] start, int mostSteps,
        Func<double, double, bool> isEnough, CancellationToken cancellation)
    {
        List<double[]> vectors = [], forces = [];
        List<double> diagonal = [], beside = [];
        var (force, value, weights, hasConverged, largest) = (start, 0.0, Array.Empty<double>(), false, 0.0);
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var vector = solve(force);
            var norm = Math.Sqrt(Math.Max(Dense.Dot(vector, force), 0));
            if (vectors.Count > 0) (value, weights) = TopOf(diagonal, beside);
            hasConverged = norm <= 1e-10 * largest || vectors.Count == start.Length
                || (vectors.Count >= LeastSteps && isEnough(value, norm * Math.Abs(weights[^1])));
            if (hasConverged || vectors.Count == mostSteps) break;

            if (vectors.Count > 0) beside.Add(norm);
            for (var i = 0; i < vector.Length; i++) (vector[i], force[i]) = (vector[i] / norm, force[i] / norm);
            vectors.Add(vector);
            forces.Add(force);
            force = multiply(vector);
            diagonal.Add(Dense.Dot(force, vector));
            largest = Math.Max(largest, Math.Max(Math.Abs(diagonal[^1]), beside.LastOrDefault()));

            // The last two hold nearly all that is to be taken out, so they come twice.
            for (var k = Math.Max(0, vectors.Count - 2); k < vectors.Count; k++) Dense.Add(-Dense.Dot(force, vectors[k]), forces[k], force);
            for (var k = 0; k < vectors.Count; k++) Dense.Add(-Dense.Dot(force, vectors[k]), forces[k], force);
        }

        var answer = new double[start.Length];
        for (var k = 0; k < weights.Length; k++) Dense.Add(weights[k], vectors[k], answer);
        return (value, answer, hasConverged);
    }

    /// <summary>Of a tridiagonal matrix T: bisection for the least θ that makes θ·I − T definite, then inverse iteration.</summary>
    private static (double Value, double[] Vector) TopOf(List<double> diagonal, List<double> beside)
    {
        var (count, pivots) = (diagonal.Count, new double[diagonal.Count]);
        var scale = diagonal.Max(Math.Abs) + 2 * beside.DefaultIfEmpty().Max();
        var (low, high) = (diagonal.Max(), 2 * scale + double.Epsilon);
        for (var step = 0; step < 52; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = IsAbove(middle) ? (low, middle) : (middle, high);
        }

        var vector = new double[count];
        Array.Fill(vector, 1);
        if (scale == 0 || !IsAbove(high + 1e-14 * scale)) return (low, vector);
        for (var round = 0; round < 2; round++)
        {
            for (var i = 1; i < count; i++) vector[i] += beside[i - 1] / pivots[i - 1] * vector[i - 1];
            for (var i = count - 1; i >= 0; i--) vector[i] = (vector[i] + (i + 1 < count ? beside[i] * vector[i + 1] : 0)) / pivots[i];
            var norm = Math.Sqrt(Dense.Dot(vector, vector));
            for (var i = 0; i < count; i++) vector[i] /= norm;
        }

        return (low, vector);

        bool IsAbove(double theta)
        {
            for (var i = 0; i < count; i++)
                if ((pivots[i] = theta - diagonal[i] - (i > 0 ? beside[i - 1] * beside[i - 1] / pivots[i - 1] : 0)) <= 0) return false;
            return true;
        }
    }
}
