using NtcProjects.Model;

namespace NtcProjects.Checks.Editions;

/// <summary>The rules for reinforced concrete on which the editions differ.</summary>
/// <param name="EccentricityPerLength">A column's least eccentricity, as a share of its buckling length.</param>
/// <param name="EccentricityPerDepth">The same, as a share of its section's depth.</param>
/// <param name="SlendernessByEndMoments">λlim = 15.4·C/√ν, in place of 25/√ν.</param>
/// <param name="LeastTorsionCot">The least cot θ in pure torsion.</param>
/// <param name="SupportTieByTruss">The tie force at an end support is V·cot θ/2, in place of V.</param>
/// <param name="TiesCompressionBars">Compression bars count only where stirrups hold them every 15 φ.</param>
/// <param name="WideCrackSpacing">The mean crack spacing between bars that are far apart, as a share of h − x.</param>
/// <param name="ConfinesByVolume">Columns' hoops are ruled by ωwd, in place of Ast/s.</param>
/// <param name="HoopFollowsBars">In class A, a column's hoops are at least 0.4 of its largest bar.</param>
/// <param name="HoldsEveryOtherBar">In a column's critical zones, a leg holds at least every other bar.</param>
/// <param name="NonDissipativeStaysElastic">With no ductility class, seismic combinations may not take a section past first yield.</param>
internal sealed record ConcreteRules(
    double EccentricityPerLength,
    double EccentricityPerDepth,
    bool SlendernessByEndMoments,
    double LeastTorsionCot,
    bool SupportTieByTruss,
    bool TiesCompressionBars,
    double WideCrackSpacing,
    bool ConfinesByVolume,
    bool HoopFollowsBars,
    bool HoldsEveryOtherBar,
    bool NonDissipativeStaysElastic)
{
    private static readonly ConcreteRules Ntc2018 = new(
        EccentricityPerLength: 1.0 / 200, EccentricityPerDepth: 0, SlendernessByEndMoments: false, LeastTorsionCot: 1,
        SupportTieByTruss: true, TiesCompressionBars: true, WideCrackSpacing: 0.75, ConfinesByVolume: true, HoopFollowsBars: true,
        HoldsEveryOtherBar: false, NonDissipativeStaysElastic: true);

    private static readonly ConcreteRules Ntc2008 = new(
        EccentricityPerLength: 0, EccentricityPerDepth: 0.05, SlendernessByEndMoments: true, LeastTorsionCot: 0.4,
        SupportTieByTruss: false, TiesCompressionBars: false, WideCrackSpacing: 1.3 / 1.7, ConfinesByVolume: false,
        HoopFollowsBars: false, HoldsEveryOtherBar: true, NonDissipativeStaysElastic: false);

    public static ConcreteRules Of(Code code) => code == Code.Ntc2008 ? Ntc2008 : Ntc2018;
}
