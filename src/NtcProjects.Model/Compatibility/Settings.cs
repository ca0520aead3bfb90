namespace NtcProjects.Model;

// The constructor and deconstruction of release 1.0.0.
public readonly partial record struct Settings
{
    public Settings(
        ConcreteLaw ConcreteLaw, DuctilityClass DuctilityClass, Exposure Exposure, double? ModularRatio, double? Creep,
        double? CurvatureDuctility)
        : this(ConcreteLaw, DuctilityClass, Exposure, ModularRatio, Creep, CurvatureDuctility, Sway: null)
    {
    }

    public void Deconstruct(
        out ConcreteLaw ConcreteLaw, out DuctilityClass DuctilityClass, out Exposure Exposure, out double? ModularRatio, out double? Creep,
        out double? CurvatureDuctility)
    {
        (ConcreteLaw, DuctilityClass, Exposure) = (this.ConcreteLaw, this.DuctilityClass, this.Exposure);
        (ModularRatio, Creep, CurvatureDuctility) = (this.ModularRatio, this.Creep, this.CurvatureDuctility);
    }
}
