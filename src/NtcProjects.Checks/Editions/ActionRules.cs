using NtcProjects.Model;
using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Editions;

/// <summary>An edition's factors on actions: table 2.6.I, column A1, and table 2.5.I.</summary>
public sealed record ActionRules(PartialFactor G1, PartialFactor G2, double Q)
{
    private static readonly ActionRules Ntc2018 = new(G1: new(1.0, 1.3), G2: new(0.8, 1.5), Q: 1.5);
    private static readonly ActionRules Ntc2008 = Ntc2018 with { G2 = new(0, 1.5) };

    public static ActionRules Of(Code code) => code == Code.Ntc2008 ? Ntc2008 : Ntc2018;

    /// <summary>The same in both editions; null for an action that is not variable.</summary>
    public static Psi? PsiOf(Category category) => category switch
    {
        Category.A or Category.B or Category.G => new(0.7, 0.5, 0.3),
        Category.C or Category.D or Category.F => new(0.7, 0.7, 0.6),
        Category.E => new(1.0, 0.9, 0.8),
        Category.H => new(0, 0, 0),
        Category.Wind => new(0.6, 0.2, 0),
        Category.Snow => new(0.5, 0.2, 0),
        Category.SnowHigh => new(0.7, 0.5, 0.2),
        Category.Thermal => new(0.6, 0.5, 0),
        _ => null,
    };
}

public readonly record struct PartialFactor(double Favourable, double Unfavourable);

/// <summary>ψ0, ψ1 and ψ2.</summary>
public readonly record struct Psi(double Rare, double Frequent, double QuasiPermanent);
