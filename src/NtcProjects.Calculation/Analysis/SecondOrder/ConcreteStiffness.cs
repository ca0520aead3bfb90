using System.Collections.Immutable;
using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>A frame whose concrete has a share of its modulus, for cracking and creep.</summary>
/// <param name="Bars">Null if it has no concrete to reduce.</param>
/// <param name="Uniform">The share, if every stiffness of the frame is reduced by just that.</param>
internal sealed record ConcreteStiffness(ImmutableArray<FrameBar>? Bars, double? Uniform)
{
    /// <summary>0.4·Ecd over Ecm: §4.1.2.3.9.2 lets global second order be ignored from a factor of ten on this.</summary>
    public const double Cracked = 0.4 / 1.2;

    /// <summary>The EI of §4.1.2.3.9.3 over Ecm·Ic.</summary>
    public static double Nominal(double creep) => 0.3 / (1 + 0.5 * creep) / 1.2;

    /// <summary>A member's own factor below 1 stands for the same cracking, so only the lower of the two counts.</summary>
    public static ConcreteStiffness Of(Design design, FrameModel model, double share)
    {
        var isConcrete = model.Members.Select(member => member.Section).Distinct()
            .ToDictionary(id => id, id => design.MaterialOf(design.Sections[id].Material) is ConcreteGrade);
        if (share == 1 || !isConcrete.ContainsValue(true)) return new(null, 1);
        var bars = model.Frame.Bars.Zip(model.Members, (bar, member) => isConcrete[member.Section]
            ? Reduced(bar, share, Math.Min(1, share / Math.Min(member.Stiffness, 1)))
            : bar);
        var isUniform = !isConcrete.ContainsValue(false)
            && model.Members.All(member => member.Stiffness >= 1 && member.Springs == default)
            && model.Structure.Supports.Values.All(support => support.Springs == default);
        return new([.. bars], isUniform ? share : null);
    }

    private static FrameBar Reduced(FrameBar bar, double share, double bending) => bar with
    {
        EA = share * bar.EA,
        GIt = share * bar.GIt,
        EIy = bending * bar.EIy,
        EIz = bending * bar.EIz,
        EIyz = bending * bar.EIyz,
        Details = bar.Details is { } details ? details with { ShearY = details.ShearY / share, ShearZ = details.ShearZ / share } : null,
    };
}
