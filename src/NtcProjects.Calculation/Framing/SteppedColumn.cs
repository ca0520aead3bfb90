namespace NtcProjects.Calculation.Framing;

/// <summary>The buckling of a column whose stiffness varies along it, by successive approximations (Vianello and Stodola).</summary>
internal static class SteppedColumn
{
    private const int Steps = 64, Rounds = 6;

    /// <summary>The flexibility 1/EI of a uniform column with the same critical load.</summary>
    /// <param name="flexibility">The mean of 1/EI between two shares of the length. A cantilever's shares count from its tip.</param>
    public static double Flexibility(Func<double, double, double> flexibility, bool isCantilever)
    {
        var steps = Enumerable.Range(0, Steps).Select(i => flexibility((double)i / Steps, (i + 1.0) / Steps)).ToArray();
        return Deflection(steps, isCantilever) / Deflection(Array.ConvertAll(steps, _ => 1.0), isCantilever);
    }

    // The factor by which a unit thrust reproduces the buckled shape y, from y″ = −y/EI.
    private static double Deflection(double[] flexibilities, bool isCantilever)
    {
        var (shape, size) = (Enumerable.Repeat(1.0, Steps).ToArray(), 0.0);
        for (var round = 0; round < Rounds; round++)
        {
            var loads = shape.Zip(flexibilities, (y, flexibility) => y * flexibility).ToArray();
            var slope = loads.Select((load, i) => isCantilever ? load : load * (1 - (i + 0.5) / Steps)).Sum();
            for (var i = 0; i < Steps; i++)
            {
                shape[i] = i == 0 ? slope / 2 : shape[i - 1] + slope;
                slope -= loads[i];
            }
            size = shape.Max();
            for (var i = 0; i < Steps; i++) shape[i] /= size;
        }
        return size;
    }
}
