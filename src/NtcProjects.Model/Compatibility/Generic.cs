namespace NtcProjects.Model.Sections;

// The constructor and deconstruction of release 1.0.0.
public sealed partial record Generic
{
    public Generic(string Material, double A, double Iy, double Iz, double It, double? H) : this(Material, A, Iy, Iz, It, H, Az: null)
    {
    }

    public void Deconstruct(out string Material, out double A, out double Iy, out double Iz, out double It, out double? H) =>
        (Material, A, Iy, Iz, It, H) = (this.Material, this.A, this.Iy, this.Iz, this.It, this.H);
}
