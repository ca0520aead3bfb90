using NtcProjects.Model.Steel;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Steel;

/// <summary>The closed-form critical moment against the buckling load of the same beam, by the Rayleigh-Ritz method.</summary>
public class CriticalMomentTests
{
    private const int Waves = 10, Points = 200;
    private const double E = 210_000, G = E / 2.6;

    private static readonly SteelProperties Section = SteelGeometry.Properties(Ipe300);

    // Timoshenko and Gere: 1.13 for a spread load, 1.35 for one at midspan.
    [Fact]
    public void The_reference_gives_the_classical_factors()
    {
        var uniform = Factor(new(6) { My = (1, 1) }, height: 0);
        Near(90.38, uniform);
        Near(1.13, Factor(new(6) { Q = 8 / 36.0 }, height: 0) / uniform, 0.005);
        Near(1.35, Factor(new(6) { P = 4 / 6.0 }, height: 0) / uniform, 0.01);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_critical_moment_is_never_notably_above_the_true_one(bool onTop)
    {
        var random = new Random(2018);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        var ratios = Enumerable.Range(0, 300).Select(i =>
        {
            var (length, size) = (Between(2, 14), i % 3 == 0 ? Between(0, 4) : Between(0, 1.2));
            var beam = new Beam(length)
            {
                My = (Between(-1, 0.5), Between(-1, 0.5)),
                Q = i % 4 is 1 or 3 ? size * 8 / (length * length) : 0,
                P = i % 4 >= 2 ? size * 4 / length : 0,
                PAt = Between(0.05, 0.95),
            };
            var check = Member(beam, new(Destabilising: onTop)).Check(Ipe300)["steel.lateral-torsional"];
            return check.ValueOf("Mcr")!.Value / (Factor(beam, onTop ? 150 : 0) * check.Demand!.Value);
        }).Order().ToList();
        Assert.InRange(ratios[^1], 0.95, 1.03);
        Assert.InRange(ratios[ratios.Count / 2], 0.85, 1);
    }

    // The twist is a sum of sine waves, and the sideways bending follows from it. The beam is stable while the energy is positive definite.
    private static double Factor(Beam beam, double height)
    {
        var length = beam.Length * 1e3;
        var (bending, loads) = (new double[Waves, Waves], new double[Waves, Waves]);
        void Add(double[,] matrix, double at, double weight)
        {
            var sines = Enumerable.Range(1, Waves).Select(wave => Math.Sin(wave * Math.PI * at)).ToArray();
            for (var i = 0; i < Waves; i++)
                for (var j = 0; j <= i; j++) matrix[i, j] += weight * sines[i] * sines[j];
        }

        foreach (var at in Enumerable.Range(0, Points).Select(point => (point + 0.5) / Points))
            Add(bending, at, Math.Pow(beam.At(at * length).My, 2) / (E * Section.Iz) * length / Points);
        for (var i = 0; i < Waves; i++) loads[i, i] = beam.Q * height * length / 2;
        Add(loads, beam.PAt, beam.P * 1e3 * height);

        var (low, high) = (0.0, 1e5);
        for (var step = 0; step < 32; step++)
        {
            var factor = (low + high) / 2;
            var isStable = IsPositive((i, j) => (i == j ? Stiffness(i + 1, length) : 0) - factor * (factor * bending[i, j] + loads[i, j]));
            (low, high) = isStable ? (factor, high) : (low, factor);
        }
        return low;
    }

    private static double Stiffness(int wave, double length) =>
        (E * Section.Iw * Math.Pow(wave * Math.PI / length, 4) + G * Section.It * Math.Pow(wave * Math.PI / length, 2)) * length / 2;

    private static bool IsPositive(Func<int, int, double> entry)
    {
        var root = new double[Waves, Waves];
        for (var i = 0; i < Waves; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var sum = entry(i, j);
                for (var k = 0; k < j; k++) sum -= root[i, k] * root[j, k];
                if (i == j && sum <= 0) return false;
                root[i, j] = i == j ? Math.Sqrt(sum) : sum / root[j, j];
            }
        }
        return true;
    }
}
