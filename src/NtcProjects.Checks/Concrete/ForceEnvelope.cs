using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete;

/// <summary>Each force's own extremes, zero included.</summary>
internal readonly record struct ForceEnvelope(Forces Least, Forces Most)
{
    public static ForceEnvelope Of(IEnumerable<Diagram> diagrams)
    {
        Forces least = default, most = default;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                var f = station.Forces;
                least = new(Min(least.N, f.N), Min(least.Vy, f.Vy), Min(least.Vz, f.Vz), Min(least.T, f.T), Min(least.My, f.My),
                    Min(least.Mz, f.Mz));
                most = new(Max(most.N, f.N), Max(most.Vy, f.Vy), Max(most.Vz, f.Vz), Max(most.T, f.T), Max(most.My, f.My),
                    Max(most.Mz, f.Mz));
            }
        }
        return new(least, most);

        static double Min(double a, double b) => double.MinNative(a, b);
        static double Max(double a, double b) => double.MaxNative(a, b);
    }

    public double Compression => -Least.N;
    public double Torque => Math.Max(-Least.T, Most.T);

    public double Moment(BendingPlane plane) => Math.Max(-Least.Moment(plane), Most.Moment(plane));

    public double Shear(BendingPlane plane) => Math.Max(-Least.Shear(plane), Most.Shear(plane));
}
