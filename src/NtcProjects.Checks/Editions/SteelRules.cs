using NtcProjects.Model;

namespace NtcProjects.Checks.Editions;

/// <summary>An edition's factors and differing rules for steel members.</summary>
/// <param name="ShearTakesWebOnly">Whether high shear weakens an I section's web, Aw (2018), or its whole shear area, Av (2008).</param>
/// <param name="TotalSag">The span over the greatest sag of a floor, for a member that gives no limit of its own.</param>
internal sealed record SteelRules(double GammaM0, double GammaM1, bool ShearTakesWebOnly, double TotalSag, double VariableSag)
{
    private static readonly SteelRules Ntc2018 = new(
        GammaM0: 1.05, GammaM1: 1.05, ShearTakesWebOnly: true, TotalSag: 250, VariableSag: 300);
    private static readonly SteelRules Ntc2008 = Ntc2018 with { ShearTakesWebOnly = false };

    public static SteelRules Of(Code code) => code == Code.Ntc2008 ? Ntc2008 : Ntc2018;

    public SteelRules Accidental() => this with { GammaM0 = 1, GammaM1 = 1 };
}
