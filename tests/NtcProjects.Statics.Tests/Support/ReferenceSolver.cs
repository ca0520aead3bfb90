namespace NtcProjects.Statics.Tests;

/// <summary>
/// The textbook method, sharing no arithmetic with the solver: the 12 × 12 stiffness of a beam, one more unknown for each release,
/// a dense matrix, and elimination with complete pivoting. For loads on nodes, level rigid supports and principal axes.
/// </summary>
internal sealed class ReferenceSolver
{
    private readonly double[][] matrix;
    private readonly List<bool> isSpin;
    private readonly List<int> pivots = [];
    private readonly List<int> unheld;

    public ReferenceSolver(Frame frame, params NodeForce[] loads)
    {
        isSpin = [.. Enumerable.Range(0, 6 * frame.Nodes.Length).Select(unknown => unknown % 6 >= 3)];
        var ends = Enumerable.Range(0, frame.Bars.Length).Select(bar => EndMovements(frame, bar)).ToArray();

        // The last column holds the loads.
        matrix = [.. isSpin.Select(_ => new double[isSpin.Count + 1])];
        for (var bar = 0; bar < ends.Length; bar++)
        {
            var k = BeamStiffness(frame.Bars[bar], frame.Length(bar));
            for (var entry = 0; entry < 144; entry++)
            {
                foreach (var (row, a) in ends[bar][entry / 12])
                    foreach (var (column, b) in ends[bar][entry % 12]) matrix[row][column] += a * k[entry] * b;
            }
        }

        foreach (var load in loads)
            for (var i = 0; i < 6; i++) matrix[6 * load.Node + i][^1] += i < 3 ? load.Force[i] : load.Moment[i - 3];
        unheld = [.. Enumerable.Range(0, isSpin.Count)];
        foreach (var support in frame.Supports) unheld.RemoveAll(unknown => unknown / 6 == support.Node && support.Holds(unknown % 6));
        Eliminate();
    }

    /// <summary>Whether some movement without strain is more than a spin of nodes, or of bars about their own axes.</summary>
    public bool IsMechanism => unheld.Any(free => !isSpin[free] || pivots.Any(row => !isSpin[row] && Math.Abs(matrix[row][free]) > 1e-6));

    /// <summary>Whether the loads do work on a movement without strain.</summary>
    public bool IsOverloaded => unheld.Any(free => Math.Abs(matrix[free][^1]) > 1e-6);

    public Vec3 Translation(int node) => new(Value(6 * node), Value(6 * node + 1), Value(6 * node + 2));

    public Vec3 Rotation(int node) => new(Value(6 * node + 3), Value(6 * node + 4), Value(6 * node + 5));

    private static double[] BeamStiffness(FrameBar bar, double l)
    {
        var k = new double[144];
        Put([0, 6], bar.EA / l, [1, -1, -1, 1]);
        Put([3, 9], bar.GIt / l, [1, -1, -1, 1]);
        Put([1, 5, 7, 11], bar.EIz / (l * l * l), Bending(l));
        Put([2, 4, 8, 10], bar.EIy / (l * l * l), Bending(-l));
        return k;

        static double[] Bending(double l) =>
            [12, 6 * l, -12, 6 * l, 6 * l, 4 * l * l, -6 * l, 2 * l * l, -12, -6 * l, 12, -6 * l, 6 * l, 2 * l * l, -6 * l, 4 * l * l];

        void Put(int[] at, double factor, double[] entries)
        {
            for (var i = 0; i < entries.Length; i++) k[12 * at[i / at.Length] + at[i % at.Length]] = factor * entries[i];
        }
    }

    /// <summary>Each of a bar's twelve local end movements, as a sum of unknowns.</summary>
    private (int Unknown, double Factor)[][] EndMovements(Frame frame, int index)
    {
        var (bar, axes, ends) = (frame.Bars[index], frame.Axes(index), new (int, double)[12][]);
        for (var i = 0; i < 12; i++)
        {
            var (node, released) = i < 6 ? (bar.Start, bar.Releases.Start) : (bar.End, bar.Releases.End);
            if (released.HasFlag((Freedoms)(1 << i % 6)))
            {
                ends[i] = [(isSpin.Count, 1)];
                isSpin.Add(i % 6 == 3);
            }
            else
            {
                ends[i] = [.. Enumerable.Range(0, 3).Select(axis => (6 * node + i % 6 / 3 * 3 + axis, axes[i % 3][axis]))];
            }
        }

        return ends;
    }

    /// <summary>Gauss-Jordan, largest pivot first. What is left in <see cref="unheld"/> has no stiffness.</summary>
    private void Eliminate()
    {
        while (unheld.Count > 0 && unheld.MaxBy(i => matrix[i][i]) is var pivot && matrix[pivot][pivot] > 1e-7)
        {
            unheld.Remove(pivot);
            var (own, diagonal) = (matrix[pivot], matrix[pivot][pivot]);
            for (var j = 0; j < own.Length; j++) own[j] /= diagonal;
            foreach (var row in unheld.Concat(pivots).Select(i => matrix[i]))
            {
                var factor = row[pivot];
                for (var j = 0; factor != 0 && j < own.Length; j++) row[j] -= factor * own[j];
            }

            pivots.Add(pivot);
        }
    }

    private double Value(int unknown) => pivots.Contains(unknown) ? matrix[unknown][^1] : 0;
}
