namespace NtcProjects.Model.Materials;

/// <summary>A material with its grade looked up and its overrides applied. MPa; weight in kN/m³; alpha per °C.</summary>
public abstract record MaterialProperties(string Name, double E, double G, double? Weight, double? Alpha);

/// <summary>No grade: it can be analysed, and not checked.</summary>
public sealed record Ungraded(
    string Name, double E, double G, double? Weight, double? Alpha) : MaterialProperties(Name, E, G, Weight, Alpha);

public sealed record ConcreteGrade(string Name, double E, double G, double? Weight, double? Alpha, double Fck)
    : MaterialProperties(Name, E, G, Weight, Alpha);

/// <param name="EpsUk">Strain at the greatest load, ‰.</param>
public sealed record RebarGrade(string Name, double E, double G, double? Weight, double? Alpha, double Fyk, double Ftk, double EpsUk)
    : MaterialProperties(Name, E, G, Weight, Alpha);

/// <param name="Nominal">The number in the grade's name, which picks buckling curves and weld factors.</param>
/// <param name="Thin">For plates up to 40 mm.</param>
/// <param name="Thick">Above 40 and up to 80 mm.</param>
public sealed record SteelGrade(string Name, double E, double G, double? Weight, double? Alpha, int Nominal, Strength Thin, Strength Thick)
    : MaterialProperties(Name, E, G, Weight, Alpha)
{
    /// <summary>Null above 80 mm, where the code's table ends.</summary>
    public Strength? At(double thickness) => thickness <= 40 ? Thin : thickness <= 80 ? Thick : null;
}

public readonly record struct Strength(double Fyk, double Ftk);
