using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Service;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Sway;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete;

/// <summary>Every check of a reinforced concrete element. A limit state with no combination gives no check.</summary>
public static class ConcreteChecks
{
    // A combined check that is within this of the plain ones, with their verdict, tells nothing new.
    private const double Alike = 1.02;

    /// <summary>The checks are made one by one, as they are read.</summary>
    /// <param name="section">Of a concrete grade, in a design that has passed validation.</param>
    public static IEnumerable<CheckResult> Run(Subject subject, SolidSection section)
    {
        var member = new RcMember(subject, section);
        return Ultimate(member).Concat(Service(member)).Concat(Detailing(member)).OfType<CheckResult>();
    }

    private static IEnumerable<CheckResult?> Ultimate(RcMember member)
    {
        CheckResult? bending, shearZ, shearY, biaxial, torsion;
        yield return bending = BendingChecks.Bending(member);
        yield return BendingChecks.Axial(member);
        yield return ColumnChecks.Eccentricity(member);
        yield return SecondOrderChecks.Check(member);
        yield return ColumnChecks.Lateral(member);
        yield return Beyond(BendingChecks.Untied(member), bending);
        yield return shearZ = ShearChecks.Along(member, BendingPlane.Z);
        yield return shearY = ShearChecks.Along(member, BendingPlane.Y);
        yield return biaxial = Beyond(ShearChecks.Biaxial(member), shearZ, shearY);
        yield return torsion = TorsionChecks.Torsion(member);
        yield return Beyond(TorsionChecks.WithShear(member), shearZ, shearY, biaxial, torsion);
        yield return Beyond(TorsionChecks.WithBending(member), bending);
    }

    private static IEnumerable<CheckResult?> Service(RcMember member)
    {
        yield return StressChecks.Concrete(member);
        yield return StressChecks.Steel(member);
        yield return CrackWidth.Check(member);
        yield return ConcreteDeflection.Total(member);
        yield return ConcreteDeflection.Variable(member);
        yield return ColumnSway.Check(member.Subject, ColumnSway.Concrete);
    }

    private static IEnumerable<CheckResult?> Detailing(RcMember member) =>
        DetailingKinds.ByRole(member, BeamDetailing.Checks, ColumnDetailing.Checks)
            .Concat(CoverAndGaps.Checks(member)).Concat(SeismicDetailing.Checks(member));

    // In a space frame every beam has a trace of torsion and of sideways shear, which would repeat each of its checks under another name.
    private static CheckResult? Beyond(CheckResult? combined, params ReadOnlySpan<CheckResult?> plain)
    {
        foreach (var check in plain)
        {
            if (check is not null && check.Status == combined?.Status
                && (combined.Utilisation ?? double.PositiveInfinity) <= Alike * (check.Utilisation ?? double.PositiveInfinity))
            {
                return null;
            }
        }
        return combined;
    }
}
