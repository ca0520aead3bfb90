using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Resistance;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Checks.Steel;

/// <summary>A stress in MPa at a height in mm from the centre of the bounding box.</summary>
public readonly record struct Ordinate(double Z, double Stress);

/// <summary>A steel section's diagrams, for drawings. Forces are in N and N·mm.</summary>
public static class SteelDiagrams
{
    private const int Levels = 24, Steps = 40;

    /// <summary>The elastic stress on the gross section, positive in tension, at a point from the centre of the bounding box.</summary>
    public static Func<SectionPoint, double> NormalStress(SteelSection section, Forces forces)
    {
        var gross = SteelGeometry.Properties(section);
        var axes = PrincipalAxes.Of(gross);
        var f = axes.Turn(forces);
        return point => axes.Turn(point.Y - gross.Centroid.Y, point.Z - gross.Centroid.Z) is var at
            ? f.N / gross.A - f.My * at.Z / axes.Iy - f.Mz * at.Y / axes.Iz
            : 0;
    }

    /// <summary>
    /// Jourawski's stress under a shear along z, as a size, from the top down, with two ordinates where the width jumps. Empty for an
    /// angle, to which the formula does not apply.
    /// </summary>
    public static IReadOnlyList<Ordinate> ShearStress(SteelSection section, double shear)
    {
        const double Thin = 1e-4;
        var (plates, inertia) = (Plates.Of(section.Dimensions()), SteelGeometry.Gross(section).Iy);
        if (plates.Form == Form.Angle) return [];
        var (top, inner) = (plates.H / 2, plates.Hw / 2);
        Ordinate At(double z, double side)
        {
            var (area, moment) = SteelGeometry.Above(section, z);
            var width = Math.Abs(SteelGeometry.Above(section, z + side * Thin).Area - area) / Thin;
            return new(z, Math.Abs(shear) * moment / (inertia * width));
        }

        Ordinate[] upper =
        [
            new(top, 0), At((top + inner) / 2, 1), At(inner, 1),
            .. Enumerable.Range(0, Levels + 1).Select(level => At(inner * (1 - Math.Pow((double)level / Levels, 2)), -1)),
        ];
        return [.. upper, .. upper.Reverse().Skip(1).Select(ordinate => ordinate with { Z = -ordinate.Z })];
    }

    /// <summary>
    /// The closed boundary of the section's resistance to N (tension positive) and My together, with the class that each N gives.
    /// Empty where the section has no verified resistance in compression.
    /// </summary>
    public static IReadOnlyList<(double N, double My)> Domain(Design design, SteelSection section) =>
        Domain(design, section, LimitState.Uls);

    /// <summary>The same, with the partial factors of a kind of combination.</summary>
    public static IReadOnlyList<(double N, double My)> Domain(Design design, SteelSection section, LimitState state)
    {
        var shape = SteelShape.Of(design, section, accidental: state == LimitState.Accidental);
        if (shape is null or { Form: Form.Tube, CompressionClass: 4 }) return [];
        var forces = Enumerable.Range(-Steps, 2 * Steps + 1).Select(
            step => (step < 0 ? shape.Effective.A : shape.Gross.A) * shape.Fyd * step / Steps);
        return [.. forces.Select(n => (n, Reach(shape, n, 1))), .. forces.Reverse().Select(n => (n, Reach(shape, n, -1)))];
    }

    // The moment at which the check of the combined actions turns.
    private static double Reach(SteelShape shape, double force, int sign)
    {
        var (low, high) = (0.0, shape.Gross.WplY * shape.Fyd);
        for (var step = 0; step < 30; step++)
        {
            var moment = (low + high) / 2;
            (low, high) = Holds(shape, shape.Aligned(new(N: force, My: sign * moment))) ? (moment, high) : (low, moment);
        }
        return sign * low;
    }

    private static bool Holds(SteelShape shape, in Forces forces)
    {
        var sectionClass = Classification.Under(CalcSheet.Silent, shape, forces);
        return !(shape.IsPlastic(sectionClass)
            ? PlasticInteraction.Check(CalcSheet.Silent, shape, shape.Fyd, forces, torque: 0, bimoment: 0)
            : ElasticStresses.Check(CalcSheet.Silent, shape, shape.Fyd, new(forces, 0, 0, sectionClass == 4))).Fails;
    }
}
