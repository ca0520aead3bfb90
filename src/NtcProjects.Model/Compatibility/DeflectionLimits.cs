namespace NtcProjects.Model.Structures;

// The constructor and deconstruction of release 1.0.0.
public readonly partial record struct DeflectionLimits
{
    public DeflectionLimits(double? Total, double? Variable) : this(Total, Variable, Sway: null)
    {
    }

    public void Deconstruct(out double? Total, out double? Variable) => (Total, Variable) = (this.Total, this.Variable);
}
