using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Structures;

// The constructor and deconstruction of release 1.0.0.
public sealed partial record Member
{
    public Member(
        string From, string To, string Section, double Roll, Releases Releases, bool Truss, Role? Role, double Stiffness,
        Buckling? Buckling, DeflectionLimits Deflection, Map<Zone> Zones)
        : this(From, To, Section, Roll, Releases, Truss, Role, Stiffness, Buckling, Deflection, Zones, Only: null)
    {
    }

    public void Deconstruct(
        out string From, out string To, out string Section, out double Roll, out Releases Releases, out bool Truss, out Role? Role,
        out double Stiffness, out Buckling? Buckling, out DeflectionLimits Deflection, out Map<Zone> Zones)
    {
        (From, To, Section, Roll, Releases, Truss) = (this.From, this.To, this.Section, this.Roll, this.Releases, this.Truss);
        (Role, Stiffness, Buckling, Deflection, Zones) = (this.Role, this.Stiffness, this.Buckling, this.Deflection, this.Zones);
    }
}
