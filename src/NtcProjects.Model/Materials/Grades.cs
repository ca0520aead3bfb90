namespace NtcProjects.Model.Materials;

/// <summary>The grades that need no entry in a project file.</summary>
public static class Grades
{
    private const double SteelModulus = 210_000, RebarModulus = 200_000, SteelWeight = 78.5, SteelAlpha = 12e-6;
    private const double SteelPoisson = 0.3, ConcretePoisson = 0.2;

    private static readonly (int Fck, int Rck)[] ConcreteClasses =
    [
        (8, 10), (12, 15), (16, 20), (20, 25), (25, 30), (28, 35), (30, 37), (32, 40), (35, 45),
        (40, 50), (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105),
    ];

    private static readonly MaterialProperties[] All =
    [
        .. ConcreteClasses.Select(c => Concrete($"C{c.Fck}/{c.Rck}", c.Fck)),
        // §11.3.2.
        Rebar("B450C", 450, 540, 75), Rebar("B450A", 450, 540, 25),
        // Table 4.2.I; S420 and S460 are the normalised grades.
        Steel(235, new(235, 360), new(215, 360)), Steel(275, new(275, 430), new(255, 410)), Steel(355, new(355, 510), new(335, 470)),
        Steel(420, new(420, 520), new(390, 520)), Steel(450, new(440, 550), new(420, 550)), Steel(460, new(460, 540), new(430, 540)),
    ];

    public static IEnumerable<string> Names => All.Select(grade => grade.Name);

    /// <summary>In any letter case and with stray spaces; a steel may carry its toughness (S355J2) and a hollow section's H.</summary>
    public static MaterialProperties? Find(string name)
    {
        var plain = string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();
        if (plain is ['S', '2' or '3', _, _, .., 'H']) plain = plain[..^1];
        if (plain is ['S', _, _, _, 'J' or 'K', 'R' or '0' or '2']) plain = plain[..4];
        if (plain is "S420N" or "S460N") plain = plain[..4];
        return Array.Find(All, grade => grade.Name == plain);
    }

    /// <summary>The design's own material of this id, else the grade of this name; null if neither gives a usable one.</summary>
    public static MaterialProperties? FindMaterial(this Design design, string id) =>
        design.Materials.Find(id) is { } own ? Resolve(id, own) : Find(id);

    /// <summary>For a design that has passed validation.</summary>
    public static MaterialProperties MaterialOf(this Design design, string id) =>
        design.FindMaterial(id) ?? throw new KeyNotFoundException($"The design has no material \"{id}\".");

    private static MaterialProperties? Resolve(string id, Material own)
    {
        if (own.Grade is null)
            return own.E is { } modulus ? new Ungraded(id, modulus, own.G ?? Shear(modulus, SteelPoisson), own.Weight, own.Alpha) : null;
        var grade = Find(own.Grade) switch
        {
            ConcreteGrade concrete => Concrete(concrete.Name, own.Fck ?? concrete.Fck),
            RebarGrade rebar => rebar with { Fyk = own.Fyk ?? rebar.Fyk, Ftk = own.Ftk ?? rebar.Ftk },
            SteelGrade steel => steel with { Thin = Override(steel.Thin, own), Thick = Override(steel.Thick, own) },
            var other => other,
        };
        return grade is null ? null : grade with
        {
            E = own.E ?? grade.E,
            G = own.G ?? grade.G * (own.E ?? grade.E) / grade.E,
            Weight = own.Weight ?? grade.Weight,
            Alpha = own.Alpha ?? grade.Alpha,
        };
    }

    private static Strength Override(Strength strength, Material own) => new(own.Fyk ?? strength.Fyk, own.Ftk ?? strength.Ftk);

    private static double Shear(double modulus, double poisson) => modulus / (2 * (1 + poisson));

    private static ConcreteGrade Concrete(string name, double fck)
    {
        var ecm = 22_000 * Math.Pow((fck + 8) / 10, 0.3); // §11.2.10.3
        return new(name, ecm, Shear(ecm, ConcretePoisson), 25, 10e-6, fck);
    }

    private static RebarGrade Rebar(string name, double fyk, double ftk, double epsUk) =>
        new(name, RebarModulus, Shear(RebarModulus, SteelPoisson), SteelWeight, SteelAlpha, fyk, ftk, epsUk);

    private static SteelGrade Steel(int nominal, Strength thin, Strength thick) =>
        new($"S{nominal}", SteelModulus, Shear(SteelModulus, SteelPoisson), SteelWeight, SteelAlpha, nominal, thin, thick);
}
