using System.Text.RegularExpressions;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Materials;

namespace NtcProjects.Exchange.Saf;

/// <summary>The materials that the sections use. One that is just a grade needs no entry.</summary>
internal sealed partial class SafMaterials(SafBook book, SafConventions units, ImportLog log)
{
    /// <summary>kN/m³ for each kg/m³. Table 3.1.I rounds g to 10 as well: steel weighs 78.5 and concrete 25.</summary>
    public const double WeightOfMass = 0.01;

    private readonly SafIndex<SafRow> rows = book.Index(SafSheet.Materials);
    private readonly Dictionary<SafRow, string> ids = [];
    private readonly IdAllocator naming = new();

    public Map<Material> Entries { get; private set; }

    /// <summary>The id, or the grade, of the material that a cell refers to.</summary>
    public string At(SafRow user, string heading) =>
        rows.At(user, heading) is not { } row ? "S235" : ids.TryGetValue(row, out var id) ? id : ids[row] = Define(row);

    /// <summary>Null if a constant is the usual one, give or take the rounding of tables and units.</summary>
    public static double? Unlike(double? value, double? usual) => Math.Abs((value - usual) / usual ?? 1) <= 0.005 ? null : value;

    private string Define(SafRow row)
    {
        var grade = GradeOf(row);
        var modulus = Positive(row, "E modulus", units.Stress);
        var poisson = row.Optional("Poisson Coefficient") is > 0 and <= 0.5 and var ratio ? ratio : (double?)null;
        var shear = Positive(row, "G modulus", units.Stress)
            ?? (modulus / (2 + 2 * poisson) is { } derived ? NoiseRounding.Figure(derived) : null);
        var weight = row.Optional("Unit mass") is >= 0 and var mass
            ? NoiseRounding.Figure(mass * units.Density * WeightOfMass) : (double?)null;
        var stated = new Material(null, modulus, shear, weight, Positive(row, "Thermal expansion", 1 / units.Degree));
        var material = grade is null ? Ungraded(row, stated) : Graded(row, stated, grade);
        if (material == new Material(grade?.Name)) return grade!.Name;

        // An entry named like a grade would take that grade over for the whole project.
        var id = naming.Take(Grades.Find(row.Name) is { } namesake ? $"{namesake.Name}-saf" : row.Name);
        Entries = Entries.With(id, material);
        return id;
    }

    private static double? Positive(SafRow row, string heading, double unit) =>
        row.Optional(heading) is > 0 and var value ? NoiseRounding.Figure(value * unit) : null;

    private static MaterialProperties? GradeOf(SafRow row) =>
        (Grades.Find(Trimmings().Replace(row.Has("Quality") ? row.Text("Quality") : row.Name, "")), row.Word("Type")) switch
        {
            (ConcreteGrade concrete, "concrete" or "") => concrete,
            (SteelGrade steel, "steel" or "") => steel,
            _ => null,
        };

    private Material Graded(SafRow row, Material stated, MaterialProperties grade)
    {
        var modulus = Unlike(stated.E, grade.E);
        // A graded material that weighs nothing is an exporter's empty field, and its self-weight would be lost.
        if (stated.Weight == 0)
        {
            log.Count(NoteKind.Assumed, new(
                "Materials of no mass, given their grade's weight", "Materiali senza massa, con il peso della loro classe"), row.Name);
        }
        var material = new Material(
            grade.Name,
            modulus,
            Unlike(stated.G, grade.G * (modulus ?? grade.E) / grade.E),
            stated.Weight == 0 ? null : Unlike(stated.Weight, grade.Weight),
            Unlike(stated.Alpha, grade.Alpha));
        return grade is SteelGrade steel
            ? material with { Fyk = Strength(row, "1", steel.Thin.Fyk), Ftk = Strength(row, "2", steel.Thin.Ftk) }
            : material with { Fck = Strength(row, "6", ((ConcreteGrade)grade).Fck) };
    }

    /// <summary>A design property, written as <c>index|value</c>, if it is lower than the grade's.</summary>
    private double? Strength(SafRow row, string index, double usual)
    {
        const string Heading = "Design properties";
        var text = row.List(Heading).Select(item => item.Split('|', StringSplitOptions.TrimEntries))
            .FirstOrDefault(pair => pair is [var key, _] && key == index);
        if (text is null || row.Numbers(Heading, text[1]) is not [> 0 and var value]
            || Unlike(value * units.Stress, usual) is not { } strength)
        {
            return null;
        }
        log.Count(NoteKind.Assumed, new(
            "Materials whose stated strength differs from their grade's, given the lower of the two",
            "Materiali con resistenza indicata diversa da quella della classe, con la minore delle due"), row.Name);
        return strength < usual ? NoiseRounding.Figure(strength) : null;
    }

    private Material Ungraded(SafRow row, Material stated)
    {
        log.Count(NoteKind.Assumed, new(
            "Materials of no known grade, whose members are analysed and stay unchecked until one is given",
            "Materiali senza una classe nota, le cui aste sono analizzate ma non verificate finché non la si indica"), row.Name);
        if (stated is { E: not null, Weight: not null }) return stated;
        var (modulus, weight) = row.Word("Type") switch
        {
            "steel" => (210_000, 78.5),
            "timber" => (11_000, 6),
            "aluminium" => (70_000, 27),
            _ => (30_000, 25),
        };
        log.Omit("saf-material-constants", new(
            "Materials with no grade and no modulus or mass, given usual ones for their type",
            "Materiali senza classe e senza modulo o massa, con i valori usuali del loro tipo"), row.Name);
        return stated with { E = stated.E ?? modulus, Weight = stated.Weight ?? weight };
    }

    // A standard in brackets, or the H of a hollow section's steel.
    [GeneratedRegex(@"\(.*$|(?<=[JK][R02])\s*H\b", RegexOptions.IgnoreCase)]
    private static partial Regex Trimmings();
}
