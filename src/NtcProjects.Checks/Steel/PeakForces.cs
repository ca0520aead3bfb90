using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;

namespace NtcProjects.Checks.Steel;

/// <summary>The worst of one combination along a member, as sizes and in the principal axes. N and mm.</summary>
internal readonly record struct PeakForces(double Compression, double CompressionAt, double My, double MyAt, double Mz, double MzAt)
{
    /// <summary>All in one section, for its class; the moment about z is the one that compresses a channel's web.</summary>
    public Forces Together => new(N: -Compression, My: My, Mz: -Mz);

    public static PeakForces Of(SteelShape shape, Diagram diagram)
    {
        double n = 0, nAt = 0, my = 0, myAt = 0, mz = 0, mzAt = 0;
        foreach (ref readonly var station in diagram.Stations)
        {
            var forces = shape.Axes.Turn(station.Forces);
            if (-forces.N > n) (n, nAt) = (-forces.N, station.X);
            if (Math.Abs(forces.My) > my) (my, myAt) = (Math.Abs(forces.My), station.X);
            if (Math.Abs(forces.Mz) > mz) (mz, mzAt) = (Math.Abs(forces.Mz), station.X);
        }
        return new(n, nAt, my, myAt, mz, mzAt);
    }

    public static Forces Greatest(IReadOnlyList<Diagram> diagrams)
    {
        double n = 0, vy = 0, vz = 0, t = 0, my = 0, mz = 0;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                var f = station.Forces;
                (n, vy, vz) = (Math.Max(n, Math.Abs(f.N)), Math.Max(vy, Math.Abs(f.Vy)), Math.Max(vz, Math.Abs(f.Vz)));
                (t, my, mz) = (Math.Max(t, Math.Abs(f.T)), Math.Max(my, Math.Abs(f.My)), Math.Max(mz, Math.Abs(f.Mz)));
            }
        }
        return new(n, vy, vz, t, my, mz);
    }
}
