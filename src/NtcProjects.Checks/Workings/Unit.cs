namespace NtcProjects.Checks.Workings;

/// <summary>How a quantity is shown. The checks themselves reckon in N, mm, MPa and plain ratios.</summary>
/// <param name="Exponent">One of this unit is ten to this power in those: 6 for kNm.</param>
public sealed record Unit(string Symbol, int Exponent = 0)
{
    public static readonly Unit None = new("");
    public static readonly Unit Mm = new("mm");
    public static readonly Unit Mm2 = new("mm²");
    public static readonly Unit Mm3 = new("mm³");
    public static readonly Unit Mm4 = new("mm⁴");
    public static readonly Unit Mm6 = new("mm⁶");
    public static readonly Unit M = new("m", 3);
    public static readonly Unit Mm2PerM = new("mm²/m", -3);
    public static readonly Unit MPa = new("MPa");
    public static readonly Unit KN = new("kN", 3);
    public static readonly Unit KNm = new("kNm", 6);
    public static readonly Unit NPerMm = new("N/mm");
    public static readonly Unit PerMille = new("‰", -3);
    public static readonly Unit Degrees = new("°");

    public double Show(double value) => Exponent == 0 ? value : value / double.Exp10(Exponent);
}
