using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Materials;

namespace NtcProjects.Checks.Connections;

/// <summary>A plate, or a member's web, that a connection's forces pass through. Its thickness is in mm.</summary>
internal sealed record Ply(double T, Strength Strength, double GammaM0, double GammaM2)
{
    /// <summary>Null above the thickness at which the code's table of strengths ends.</summary>
    public static Ply? Of(Subject subject, string material, double thickness) =>
        ((SteelGrade)subject.Design.MaterialOf(material)).At(thickness) is { } strength ? Of(subject, thickness, strength) : null;

    /// <summary>A hollow section has two webs.</summary>
    public static Ply WebOf(Subject subject, SteelShape shape) =>
        Of(subject, (shape.Plates.IsHollow ? 2 : 1) * shape.Plates.Tw, shape.Grade.At(shape.Plates.Thickest)!.Value);

    public Term UseT(CalcSheet sheet) => sheet.Mm("t", T);

    public Term Yield(CalcSheet sheet) => sheet.Use("f_yk", Strength.Fyk, Unit.MPa) / sheet.Number("γ_M0", GammaM0);

    public Term Fracture(CalcSheet sheet) => sheet.Use("f_tk", Strength.Ftk, Unit.MPa) / sheet.Number("γ_M2", GammaM2);

    private static Ply Of(Subject subject, double thickness, Strength strength) => new(
        thickness, strength, subject.IsAccidental ? 1 : SteelRules.Of(subject.Design.Code).GammaM0, ConnectionRules.Of(subject).GammaM2);
}
