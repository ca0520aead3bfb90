using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>Grades that exist, overrides that their grade uses, and magnitudes that fit the units.</summary>
internal static class MaterialRules
{
    private static readonly Phrase Moduli = new(
        "Moduli are in MPa: steel has E = 210000.", "I moduli sono in MPa: l'acciaio ha E = 210000.");

    public static void Check(ProblemCollector findings) =>
        findings.Each(LazyPath.Root / "materials", findings.Design.Materials, (at, material) => Check(findings, at, material), 10_000);

    private static void Check(ProblemCollector findings, LazyPath at, Material material)
    {
        var grade = material.Grade is null ? null : Grades.Find(material.Grade);
        if (material.Grade is not null && grade is null)
        {
            var hint = Spelling.Hint(material.Grade, Grades.Names);
            findings.Add(at / "grade", $"{Quoting.Of(material.Grade)} is not a known grade. {hint}",
                $"{Quoting.Of(material.Grade)} non è una classe nota. {hint}");
        }
        else if (findings.IsIntact(at))
        {
            if (grade is null) CheckUngraded(findings, at, material);
            CheckConstants(findings, at, material, grade);
            CheckStrengths(findings, at, material, grade);
        }
    }

    private static void CheckUngraded(ProblemCollector findings, LazyPath at, Material material)
    {
        if (Grades.Find(at.Key) is { } namesake)
        {
            findings.Add(at, $"Material {at.Name} has the name of a grade and no grade. Add \"grade: {namesake.Name}\", or rename it.",
                $"Il materiale {at.Name} ha il nome di una classe ma non la indica. Aggiungere \"grade: {namesake.Name}\" o rinominarlo.");
        }
        else if (material.E is null)
        {
            findings.Add(at, $"Material {at.Name} needs a grade, or else its modulus E in MPa.",
                $"Il materiale {at.Name} richiede una classe (grade), oppure il modulo E in MPa.");
        }
    }

    private static void CheckConstants(ProblemCollector findings, LazyPath at, Material material, MaterialProperties? grade)
    {
        // Without a grade the range runs from soft plastics to the stiffness given to rigid links.
        var (least, most) = grade switch { ConcreteGrade => (2_000, 100_000), null => (300, 5e8), _ => (50_000, 300_000) };
        var modulus = findings.Within(at, "E", material.E, least, most, "MPa", Moduli) ? material.E ?? grade?.E : null;
        if (modulus is { } e) findings.Within(at, "G", material.G, e / 500, 100 * e, "MPa", Moduli);
        findings.Within(at, "weight", material.Weight, 0, 250, "kN/m³", new("Concrete weighs 25.", "Il calcestruzzo pesa 25."));
        findings.Within(at, "alpha", material.Alpha, -1e-3, 1e-3, "/°C", new("Steel has 1.2e-5.", "L'acciaio ha 1.2e-5."));
    }

    private static void CheckStrengths(ProblemCollector findings, LazyPath at, Material material, MaterialProperties? grade)
    {
        var isSteel = grade is SteelGrade or RebarGrade;
        if (Uses("fck", material.Fck, grade is ConcreteGrade)) findings.Within(at, "fck", material.Fck, 8, 90, "MPa");
        var areSound = (!Uses("fyk", material.Fyk, isSteel) || findings.Within(at, "fyk", material.Fyk, 140, 700, "MPa"))
            & (!Uses("ftk", material.Ftk, isSteel) || findings.Within(at, "ftk", material.Ftk, 200, 1000, "MPa"));
        var (fyk, ftk) = findings.Design.FindMaterial(at.Key) switch
        {
            SteelGrade steel => steel.Thin.Ftk < steel.Thin.Fyk ? steel.Thin : steel.Thick,
            RebarGrade rebar => new(rebar.Fyk, rebar.Ftk),
            _ => default,
        };
        if (areSound && ftk < fyk)
        {
            findings.Add(at, $"Material {at.Name} would break at ftk = {ftk} MPa, before it yields at fyk = {fyk} MPa. Give both.",
                $"Il materiale {at.Name} si romperebbe a ftk = {ftk} MPa, prima di snervarsi a fyk = {fyk} MPa. Indicarli entrambi.");
        }

        bool Uses(string key, double? value, bool isUsed)
        {
            if (value is null || isUsed) return isUsed;
            var user = grade is null ? new("a material with no grade", "un materiale senza classe") : new Phrase(grade.Name, grade.Name);
            findings.Add(at / key, $"{key} of {at.Name} would have no effect on {user}. Remove it, or give a grade that uses it.",
                $"{key} di {at.Name} non avrebbe effetto su {user}. Toglierlo, o indicare una classe che lo usi.");
            return false;
        }
    }
}
