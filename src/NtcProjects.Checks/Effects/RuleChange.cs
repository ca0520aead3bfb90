using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Effects;

/// <summary>
/// A step in an ultimate resistance, as when compression changes a section's class. The worst combination may then lie just past the
/// step and be extreme in no force, so whoever chooses among many combinations must be told of it.
/// </summary>
/// <param name="From">Like <paramref name="To"/>, where it applies: mm from the member's start.</param>
/// <param name="Demand">What the resistance is held against, as weights on the forces; of either sign.</param>
/// <param name="Driver">What moves the forces across the step, likewise.</param>
/// <param name="Branch">Differs between the two sides of the step.</param>
public sealed record RuleChange(double From, double To, Forces Demand, Forces Driver, Func<Forces, int> Branch)
{
    /// <summary>The steps that lie within reach of a member's forces.</summary>
    /// <param name="subject">Under combinations that hold the extremes of each force.</param>
    public static IReadOnlyList<RuleChange> Of(Subject subject, LimitState state)
    {
        if (subject is not { Member: { } member, Length: { } length }) return [];
        var section = subject.Design.Sections[member.Section];
        return section switch
        {
            SteelSection steel when SteelShape.Of(subject.Design, steel) is { } shape => [.. OfClass(shape, length)],
            SolidSection solid when subject.Design.MaterialOf(section.Material) is ConcreteGrade
                && new RcMember(subject, solid) is var concrete =>
                [.. OfShear(concrete, length, state), .. OfSlenderness(concrete, length)],
            _ => [],
        };
    }

    // Table 4.2.III. Classes 1 and 2 have the same resistance, and the class of a tube or an angle does not depend on the forces.
    private static IEnumerable<RuleChange> OfClass(SteelShape shape, double length)
    {
        if (shape.CompressionClass <= 2 || shape.Form is Form.Tube or Form.Angle) return [];
        return InBending(length, shape.WelY / shape.WelZ, forces => Math.Max(2, Classification.Under(CalcSheet.Silent, shape, forces)));
    }

    // Past the slenderness limit, which falls with compression, second-order moments are added all at once.
    private static IEnumerable<RuleChange> OfSlenderness(RcMember member, double length)
    {
        var lambdas = BendingPlanes.Both.Where(plane => !member.LengthIn(plane).IsHeld)
            .Select(plane => Slenderness.Lambda(CalcSheet.Silent, member, plane).Value).ToArray();
        int Slender(Forces f) => f.N < 0 && Slenderness.Limit(CalcSheet.Silent, member, -f.N, 1).Value is var limit
            ? lambdas.Count(lambda => lambda > limit)
            : 0;
        return Slender(member.Envelope.Least) == 0 ? [] : InBending(length, member.Section.Depth / member.Section.Width, Slender);
    }

    // A step that the axial force drives, in the resistance to each moment and to both together.
    private static IEnumerable<RuleChange> InBending(double length, double strongOverWeak, Func<Forces, int> branch) =>
        from moment in (Forces[])[new(My: 1), new(Mz: 1), new(My: 1, Mz: strongOverWeak), new(My: 1, Mz: -strongOverWeak)]
        select new RuleChange(0, length, moment, new(N: 1), branch);

    private static IEnumerable<RuleChange> OfShear(RcMember member, double length, LimitState state)
    {
        foreach (var plane in BendingPlanes.Both)
        {
            var (shear, moment) = (plane == BendingPlane.Z ? new Forces(Vz: 1) : new(Vy: 1), default(Forces).WithMoment(plane, 1));
            int Side(Forces forces) => Math.Sign(forces.Moment(plane));
            foreach (var segment in member.Segments.Where(segment => segment.Envelope.Shear(plane) > 0))
            {
                var (least, most) = (segment.Envelope.Least.N, segment.Envelope.Most.N);
                var (one, other) = (segment.Section.Under(state).FaceOf(plane, 1), segment.Section.Under(state).FaceOf(plane, -1));
                // Shear takes the depth and the bars of the face that the moment stretches.
                if (Array.Exists([least, 0, most], n => Math.Abs(ShearResistance.Of(one, n) / ShearResistance.Of(other, n) - 1) > 1e-6))
                    yield return new(segment.From, segment.To, shear, moment, Side);
                // Under significant tension the concrete carries no shear, which matters where it carries more than the stirrups.
                var face = one.D >= other.D ? one : other;
                int IsPulled(Forces forces) => new ShearResistance(CalcSheet.Silent, face, forces.N).WithoutStirrups().Value > 0 ? 0 : 1;
                if (face.D > 0 && IsPulled(new(N: most)) == 1 && (ReliesOnConcrete(one) || ReliesOnConcrete(other)))
                    yield return new(segment.From, segment.To, shear, new(N: 1), IsPulled);
            }
            // The tie at a support stops applying where the end moment changes sign.
            if (member.IsColumn || plane != member.BeamPlanes()[0]) continue;
            yield return new(0, 0, shear, moment, Side);
            yield return new(length, length, shear, moment, Side);
        }
    }

    private static bool ReliesOnConcrete(Face face) =>
        face.D > 0 && new ShearResistance(CalcSheet.Silent, face, 0) is var web && web.WithoutStirrups().Value > web.WithStirrups().Value;
}
