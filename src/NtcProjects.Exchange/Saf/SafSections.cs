using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Validation;

namespace NtcProjects.Exchange.Saf;

/// <summary>
/// The sections that the bars use: by shape where we have it, since stated properties are often wrong, and else by those.
/// </summary>
internal sealed class SafSections(SafBook book, SafConventions units, ImportLog log)
{
    private readonly SafIndex<SafRow> rows = book.Index(SafSheet.Sections);
    private readonly SafIndex<SafRow> shapes = book.Index(SafSheet.Shapes);
    private readonly SafMaterials materials = new(book, units, log);
    private readonly Dictionary<SafRow, string> ids = [];
    private readonly IdAllocator naming = new();

    /// <summary>The sections asked for so far, with their materials.</summary>
    public Design Defined { get; private set; } = Design.Empty;

    /// <summary>The id of the section that a bar refers to.</summary>
    public string At(SafRow bar) =>
        rows.At(bar, "Cross section") is not { } row ? "" : ids.TryGetValue(row, out var id) ? id : ids[row] = Define(row);

    private string Define(SafRow row)
    {
        var material = materials.At(row, "Material");
        Defined = Defined with { Materials = materials.Entries };
        var section = ByShape(row, material) is { } shaped && IsValid(shaped) ? Noted(row, shaped) : ByProperties(row, material);
        var isTurned = units.QuarterTurns != 0 || units.IsMirrored;
        if ((isTurned && section is Angle or Channel or Polygon or Generic) || (section is Profile && IsTurnedProfile(row, isTurned)))
        {
            log.Omit("saf-section-orientation", new(
                "Sections that may be turned or mirrored on their bars, taken in their usual position",
                "Sezioni forse ruotate o specchiate sull'asta, prese nella posizione usuale"), row.Name);
        }
        var id = naming.Take(row.Name);
        Defined = Defined with { Sections = Defined.Sections.With(id, section) };
        return id;
    }

    // Form codes 10 to 12 are the angle's other three positions.
    private static bool IsTurnedProfile(SafRow row, bool isTurned) =>
        Profiles.FamilyOf(row.Text("Profile")) == "L" && (isTurned || row.Text("Form code") is "10" or "11" or "12");

    private Section? ByShape(SafRow row, string material)
    {
        var isConcrete = Defined.FindMaterial(material) is ConcreteGrade;
        return row.Word("Cross-section type") switch
        {
            "parametric" =>
                ParametricShapes.Of(row.Word("Shape"), [.. row.Numbers("Parameters").Select(Millimetres)], material, isConcrete),
            "manufactured" when Profiles.IsKnown(row.Text("Profile")) => new Profile(IdAllocator.OneLine(row.Text("Profile")), material),
            "general" when shapes.Find(row.Text("Profile")) is { } shape => Contours(row, shape, material),
            _ => null,
        };
    }

    private double Millimetres(double size) => NoiseRounding.Position(size * units.Size);

    /// <summary>One solid with its holes, in one material; null for any other.</summary>
    private Polygon? Contours(SafRow row, SafRow shape, string material)
    {
        List<Seq<SectionPoint>> solids = [], holes = [];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { row.Text("Material"), "" };
        foreach (var n in Enumerable.Range(1, shape.Columns.Count).Where(n => shape.Has($"Polygon contour {n}")))
        {
            var heading = $"Polygon contour {n}";
            var points = shape.Text(heading).Split('|', StringSplitOptions.RemoveEmptyEntries)
                .Select(point => shape.Numbers(heading, point)).ToList();
            if (points.Exists(point => point.Length != 2)) return null;
            Seq<SectionPoint> loop = [.. points.Select(point => new SectionPoint(Millimetres(point[0]), Millimetres(point[1])))];
            var isAnticlockwise = loop.Zip([.. loop.Skip(1), .. loop.Take(1)])
                .Sum(edge => edge.First.Y * edge.Second.Z - edge.Second.Y * edge.First.Z) > 0;
            (isAnticlockwise ? solids : holes).Add(loop);
            if (isAnticlockwise) names.Add(shape.Text($"Material name {n}"));
        }
        if (names.Count > 2)
        {
            log.Omit("saf-composite-sections", new(
                "Sections of several materials, taken as of their main one",
                "Sezioni di più materiali, prese come del materiale principale"), row.Name);
            return null;
        }
        return (solids, holes) switch
        {
            ([var outline], _) => new(material, outline, [.. holes]),
            ([], [var outline]) => new(material, outline),
            _ => null,
        };
    }

    private bool IsValid(Section section) =>
        !Validator.Problems(Defined with { Sections = Map.Of(("trial", section)) })
            .Any(problem => problem.Path.StartsWith("/sections", StringComparison.Ordinal));

    private Section Noted(SafRow row, Section section)
    {
        if (section is Polygon && row.Word("Cross-section type") == "parametric" && row.Word("Shape") != "pipe")
        {
            log.Count(NoteKind.Assumed, new(
                "Shapes drawn as polygons, whose position should be looked at",
                "Forme rese come poligoni, di cui controllare la posizione"), row.Name);
        }
        if (section is SteelSection steel && steel.Dimensions() is Rhs { Forming: Forming.Cold } or Chs { Forming: Forming.Cold })
        {
            log.Count(NoteKind.Assumed, new(
                "Hollow sections, taken as cold-formed unless the project says hot",
                "Profili cavi, presi come formati a freddo se il progetto non indica hot"), row.Name);
        }
        if (section is SolidSection && Defined.FindMaterial(section.Material) is ConcreteGrade)
        {
            log.Count(NoteKind.Assumed, new(
                "Concrete sections, whose reinforcement is not in SAF and is given in the project",
                "Sezioni in calcestruzzo, la cui armatura non è in SAF e va data nel progetto"), row.Name);
        }
        return section;
    }

    private Generic ByProperties(SafRow row, string material)
    {
        var (area, iy, iz, torsion) = (Property("A", 2), Property("Iy", 4), Property("Iz", 4), Property("It", 4));
        // Without It, that of a thin open section: the least that the bar can have.
        var section =
            new Generic(material, area, iy, iz, torsion > 0 ? torsion : NoiseRounding.Figure(Math.Max(1, Math.Min(iy, iz) / 1000)));
        if (!IsValid(section))
        {
            log.Omit("saf-unknown-sections", new(
                "Sections with neither a known shape nor A, Iy and Iz, analysed as a 100 mm square",
                "Sezioni senza una forma nota e senza A, Iy e Iz, analizzate come un quadrato di 100 mm"), row.Name);
            return PlaceholderSections.Section(material);
        }
        log.Count(NoteKind.Assumed, new(
            "Sections known only by their stated properties, which are analysed and stay unchecked",
            "Sezioni note solo per le proprietà indicate, analizzate ma non verificate"), row.Name);
        if (torsion <= 0)
        {
            log.Count(NoteKind.Assumed, new(
                "Sections with no It, given almost no torsional stiffness", "Sezioni senza It, con rigidezza torsionale quasi nulla"),
                row.Name);
        }
        return section;

        double Property(string heading, int power) =>
            NoiseRounding.Figure((row.Optional(heading) ?? 0) * Math.Pow(1000 * units.Length, power));
    }
}
