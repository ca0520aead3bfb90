using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Editions;

/// <summary>An edition's factors and differing rules for bolts and welds, §4.2.8.</summary>
/// <param name="GammaM7Controlled">On the preload, where the tightening is controlled.</param>
/// <param name="LimitsThroatNormal">Whether the directional method also holds σ⊥ to 0.9·ftk/γM2.</param>
internal sealed record ConnectionRules(
    double GammaM2,
    double GammaM3,
    double GammaM3Service,
    double GammaM7,
    double GammaM7Controlled,
    Friction Friction,
    bool LimitsThroatNormal)
{
    private static readonly ConnectionRules Ntc2018 = new(
        GammaM2: 1.25, GammaM3: 1.25, GammaM3Service: 1.10, GammaM7: 1.10, GammaM7Controlled: 1.0,
        new(Untreated: 0.2, Brushed: 0.3, Coated: 0.4, Blasted: 0.5), LimitsThroatNormal: true);

    private static readonly ConnectionRules Ntc2008 = Ntc2018 with
    {
        GammaM7Controlled = 1.10,
        Friction = new(Untreated: 0.3, Brushed: 0.3, Coated: 0.3, Blasted: 0.45),
        LimitsThroatNormal = false,
    };

    public static ConnectionRules Of(Code code) => code == Code.Ntc2008 ? Ntc2008 : Ntc2018;

    public static ConnectionRules Of(Subject subject) =>
        subject.IsAccidental ? Of(subject.Design.Code) with { GammaM2 = 1, GammaM3 = 1 } : Of(subject.Design.Code);

    /// <summary>The same in both editions: β for the real throat, β1 and β2 for the overturned one. S450 goes with S420 and S460.</summary>
    public static (double Beta, double Beta1, double Beta2) WeldFactors(int nominalGrade) => nominalGrade switch
    {
        <= 235 => (0.80, 0.85, 1.00),
        <= 275 => (0.85, 0.70, 0.85),
        <= 355 => (0.90, 0.70, 0.85),
        _ => (1.00, 0.62, 0.75),
    };
}

/// <summary>The slip factor μ of each surface.</summary>
internal sealed record Friction(double Untreated, double Brushed, double Coated, double Blasted)
{
    public double Of(Surface surface) => surface switch
    {
        Surface.Blasted => Blasted,
        Surface.Coated => Coated,
        Surface.Brushed => Brushed,
        _ => Untreated,
    };
}
