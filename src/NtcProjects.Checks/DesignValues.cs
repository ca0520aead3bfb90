using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks;

/// <summary>A material's design values, by the same rules that the checks use.</summary>
public static class DesignValues
{
    /// <summary>No steps for a material with no grade.</summary>
    public static Working Of(Design design, MaterialProperties material)
    {
        var sheet = new Sheet(written: true);
        var law = design.Settings.ConcreteLaw;
        // Neither partner's values depend on the other.
        if (material is ConcreteGrade concrete) Concrete(sheet, new(concrete, (RebarGrade)Grades.Find("B450C")!, law, thin: false));
        if (material is RebarGrade rebar) Rebar(sheet, new((ConcreteGrade)Grades.Find("C25/30")!, rebar, law, thin: false));
        if (material is SteelGrade steel) Steel(sheet, steel, design.Code);
        return new([.. sheet.Steps]);
    }

    /// <summary>The modular ratio and the creep coefficient of the service checks.</summary>
    public static (double ModularRatio, double Creep) InService(Settings settings) =>
        (settings.ModularRatio ?? RcSection.UsualRatio, settings.Creep ?? RcSection.UsualCreep);

    private static void Concrete(Sheet sheet, RcMaterials materials)
    {
        sheet.Let("f_ck", materials.Fck, Unit.MPa, "characteristic cylinder strength", "resistenza caratteristica cilindrica");
        materials.WriteFcd(sheet);
        materials.WriteFctm(sheet);
        sheet.Let("f_ctd", materials.Fctd, Unit.MPa, "design tensile strength", "resistenza di progetto a trazione");
        sheet.Let(
            "ε_c2", materials.EpsC2, Unit.PerMille, "strain limit in uniform compression", "deformazione limite in compressione uniforme");
        sheet.Let("ε_cu", materials.EpsCu, Unit.PerMille, "ultimate strain", "deformazione ultima");
    }

    private static void Rebar(Sheet sheet, RcMaterials materials)
    {
        sheet.Let("f_yk", materials.Steel.Fyk, Unit.MPa, "characteristic yield strength", "tensione caratteristica di snervamento");
        sheet.Let("f_tk", materials.Steel.Ftk, Unit.MPa, "characteristic tensile strength", "tensione caratteristica a carico massimo");
        materials.WriteEpsYd(sheet, materials.WriteFyd(sheet));
    }

    private static void Steel(Sheet sheet, SteelGrade steel, Code code)
    {
        var rules = SteelRules.Of(code);
        var fyk = sheet.Let("f_yk", steel.Thin.Fyk, Unit.MPa, "yield strength, up to 40 mm", "tensione di snervamento, fino a 40 mm");
        sheet.Let("f_tk", steel.Thin.Ftk, Unit.MPa, "tensile strength, up to 40 mm", "tensione di rottura, fino a 40 mm");
        sheet.Let("f_yd", fyk / sheet.Use("γ_M0", rules.GammaM0, Unit.None), Unit.MPa, "design strength", "resistenza di progetto");
        sheet.Let("γ_M1", rules.GammaM1, Unit.None, "partial factor for stability", "coefficiente parziale per la stabilità");
        sheet.Let(
            "γ_M2", ConnectionRules.Of(code).GammaM2, Unit.None, "partial factor for bolts and welds",
            "coefficiente parziale per bulloni e saldature");
        sheet.Remark(Phrase.Of(
            $"From 40 to 80 mm thick: f_yk = {steel.Thick.Fyk} MPa, f_tk = {steel.Thick.Ftk} MPa.",
            $"Per spessori da 40 a 80 mm: f_yk = {steel.Thick.Fyk} MPa, f_tk = {steel.Thick.Ftk} MPa."));
    }
}
