using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.MaterialGlossary;

namespace NtcProjects.Checks;

/// <summary>A material's design values, by the same rules that the checks use.</summary>
public static class DesignValues
{
    /// <summary>No steps for a material with no grade.</summary>
    public static Working Of(Design design, MaterialProperties material)
    {
        var sheet = new CalcSheet(written: true);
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

    private static void Concrete(CalcSheet sheet, RcMaterials materials)
    {
        sheet.Let(CylinderStrength, materials.Fck);
        materials.WriteFcd(sheet);
        materials.WriteFctm(sheet);
        sheet.Let(DesignTensileStrength, materials.Fctd);
        sheet.Let(UniformStrainLimit, materials.EpsC2);
        sheet.Let(UltimateStrain, materials.EpsCu);
    }

    private static void Rebar(CalcSheet sheet, RcMaterials materials)
    {
        sheet.Let(RebarYieldStrength, materials.Steel.Fyk);
        sheet.Let(RebarTensileStrength, materials.Steel.Ftk);
        materials.WriteEpsYd(sheet, materials.WriteFyd(sheet));
    }

    private static void Steel(CalcSheet sheet, SteelGrade steel, Code code)
    {
        var rules = SteelRules.Of(code);
        var fyk = sheet.Let(ThinYieldStrength, steel.Thin.Fyk);
        sheet.Let(ThinTensileStrength, steel.Thin.Ftk);
        sheet.Let(SteelDesignStrength, fyk / sheet.Use("γ_M0", rules.GammaM0, Unit.None));
        sheet.Let(StabilityFactor, rules.GammaM1);
        sheet.Let(ConnectionFactor, ConnectionRules.Of(code).GammaM2);
        sheet.Remark(Phrase.Of(
            $"From 40 to 80 mm thick: f_yk = {steel.Thick.Fyk} MPa, f_tk = {steel.Thick.Ftk} MPa.",
            $"Per spessori da 40 a 80 mm: f_yk = {steel.Thick.Fyk} MPa, f_tk = {steel.Thick.Ftk} MPa."));
    }
}
