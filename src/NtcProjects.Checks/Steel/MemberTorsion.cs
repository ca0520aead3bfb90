using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;

namespace NtcProjects.Checks.Steel;

/// <summary>Upper bounds on the torsion of an open section between its restraints against twist, under one combination. N and mm.</summary>
/// <param name="Bimoment">Were the warping restrained: the analysis itself knows only uniform torsion.</param>
/// <param name="Twist">The angle between the restraints and any section, in radians.</param>
/// <param name="BayTorque">What the loads off the shear centre of one bay can give a restraint; infinite for a cantilever.</param>
internal readonly record struct MemberTorsion(double Bimoment, double Twist, double BayTorque)
{
    // With a = √(E·Iw / G·It), a torque T into a restrained end gives B = T·a·tanh(L/a). Between forks, a step ΔT gives at most ΔT·a/2
    // and a spread torque m gives at most m·a²: that is how loads off the shear centre count.
    public static MemberTorsion Of(SteelElement element, Diagram diagram)
    {
        var (shape, lateral) = (element.Shape, element.Lengths.Lt);
        var stations = lateral.Between(diagram).Stations;
        double analysed = 0, eccentric = 0, spread = 0, steps = 0, integral = 0;
        for (var i = 0; i < stations.Length; i++)
        {
            var (here, before) = (stations[i].Forces, stations[Math.Max(i - 1, 0)].Forces);
            var length = stations[i].X - stations[Math.Max(i - 1, 0)].X;
            analysed = Math.Max(analysed, Math.Abs(here.T));
            eccentric = Math.Max(eccentric, element.EccentricTorque(here));
            var change = element.EccentricTorque(new(Vy: here.Vy - before.Vy, Vz: here.Vz - before.Vz));
            if (length > 0) spread = Math.Max(spread, change / length);
            else steps += change;
            integral += (Math.Abs(here.T) + Math.Abs(before.T) + element.EccentricTorque(here)
                + element.EccentricTorque(before)) / 2 * length;
        }
        var (a, extent) = (shape.WarpingLength, stations[^1].X - stations[0].X);
        var (isFree, span) = (lateral.Unbraced?.Free is FreeEnd.From or FreeEnd.To, Math.Max(extent, lateral.IsGiven ? lateral.Value : 0));
        var bay = element.CanTwist && !isFree && span <= 1.01 * extent
            ? spread * Math.Min(lateral.Value, extent) / 2 + steps : double.PositiveInfinity;
        if (bay < (1 - 1e-9) * eccentric) (eccentric, integral) = (bay, Math.Min(integral, analysed * extent + bay * lateral.Value));
        var reach = lateral.Unbraced is not null && a > 0 ? a * Math.Tanh(span / a) : a;
        var fromLoads = isFree || span > 1.01 * extent ? eccentric * reach : Math.Min(eccentric * reach, spread * a * a + steps * a / 2);
        var twist = element.CanTwist ? integral / (shape.Grade.G * shape.Gross.It) * span / extent * (isFree ? 1 : 0.5) : 0;
        return new(analysed * reach + fromLoads, twist, bay);
    }
}
