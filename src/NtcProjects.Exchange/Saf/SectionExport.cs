using System.Globalization;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

/// <summary>The sheets of the materials and sections that a structure's members use.</summary>
internal static class SectionExport
{
    public static SafTable[] Tables(Design design, Structure frame)
    {
        var used = frame.Members.Values.Select(member => member.Section).ToHashSet();
        var sections = design.Sections.Only((id, _) => used.Contains(id));
        return [Materials(design, sections.Values.Select(section => section.Material).Distinct()), Sections(sections), Shapes(sections)];
    }

    /// <summary>Numbers with semicolons between them.</summary>
    public static string Listed(params IEnumerable<double> numbers) =>
        string.Join(';', numbers.Select(number => NoiseRounding.Figure(number).ToString(CultureInfo.InvariantCulture)));

    private static SafTable Materials(Design design, IEnumerable<string> ids)
    {
        var table = new SafTable(SafSheet.Materials, "Name", "Type", "Quality", "Unit mass [kg/m3]", "E modulus [MPa]", "G modulus [MPa]",
            "Poisson Coefficient", "Thermal expansion [1/K]", "Design properties");
        foreach (var id in ids)
        {
            var (material, own) = (design.MaterialOf(id), design.Materials.Find(id));
            var strengths = new[] { (Index: 1, Value: own?.Fyk), (Index: 2, Value: own?.Ftk), (Index: 6, Value: own?.Fck) }
                .Where(strength => strength.Value is not null)
                    .Select(strength => $"{Listed(strength.Index)}|{Listed(strength.Value!.Value)}");
            table.Add(
                id, material switch { ConcreteGrade => "Concrete", Ungraded => "Other", _ => "Steel" }, material.Name,
                NoiseRounding.Figure((material.Weight ?? 0) / SafMaterials.WeightOfMass), material.E, material.G,
                material.E / (2 * material.G) - 1 is >= 0 and <= 0.5 and var poisson ? Math.Round(poisson, 4) : "", material.Alpha,
                    string.Join("; ", strengths));
        }
        return table;
    }

    private static SafTable Sections(Map<Section> sections)
    {
        var table = new SafTable(SafSheet.Sections, "Name", "Material", "Cross-section type", "Shape", "Parameters [mm]", "Profile",
            "Form code",
            "A [m2]", "Iy [m4]", "Iz [m4]", "It [m4]");
        foreach (var (id, section) in sections)
        {
            var gross = section switch
            {
                Generic g => new(g.A, g.Iy, g.Iz, 0, g.It, g.H),
                SolidSection solid => solid.Gross(),
                _ => SteelGeometry.Gross((SteelSection)section),
            };
            table.Add([id, section.Material, .. Definition(id, section), gross.A / 1e6, gross.Iy / 1e12, gross.Iz / 1e12, gross.It / 1e12]);
        }
        return table;
    }

    private static Cell[] Definition(string id, Section section) => section switch
    {
        Rectangle r => Parametric("Rectangle", r.H, r.B),
        Circle c => Parametric("Circle", c.D),
        Tee t => Parametric("T Section", t.H, t.B, t.Hf, t.Bw),
        WeldedI i => Parametric("I Section", i.H, i.B, i.B, i.Tf, i.Tf, i.Tw),
        RolledI i => Parametric("I rolled", i.H, i.B, i.Tf, i.Tw, i.R),
        Chs tube => Parametric("Pipe", tube.D, tube.T),
        Rhs box => Parametric("Tube", box.H, box.B, box.T, OuterRadius(box),
            OuterRadius(box) - (box.Forming == Forming.Hot ? box.T / 2 : box.T)),
        Channel c => Parametric("Channel", c.H, c.B, c.Tf, c.Tw, c.R),
        Angle a => Parametric("Angle", a.H, a.B, a.T, a.R, a.R / 2),
        Polygon => ["General", "", "", id, ""],
        Profile p => ["Manufactured", "", "", p.Name, p.Dimensions() switch { RolledI => 1, Rhs => 2, Chs => 3, _ => 4 }],
        _ => ["Manufactured", "", "", "Generic", 0],
    };

    private static Cell[] Parametric(string shape, params double[] sizes) => ["Parametric", shape, Listed(sizes), "", ""];

    // EN 10210-2 for hot-finished, and EN 10219-2 for cold-formed.
    private static double OuterRadius(Rhs box) => box.T * (box.Forming == Forming.Hot ? 1.5 : box.T <= 6 ? 2 : box.T <= 10 ? 2.5 : 3);

    private static SafTable Shapes(Map<Section> sections)
    {
        var polygons = sections.Where(section => section.Value is Polygon).Select(section => (section.Key, Shape: (Polygon)section.Value))
            .ToList();
        var contours = polygons.Select(polygon => polygon.Shape.Holes.Count + 1).DefaultIfEmpty(0).Max();
        var table = new SafTable(SafSheet.Shapes,
            ["Name", .. Enumerable.Range(1, contours).SelectMany(n => new[] { $"Material name {n}", $"Polygon contour {n}" })]);
        foreach (var (id, shape) in polygons)
        {
            table.Add([id, .. shape.Boundary()
                .SelectMany(loop => new Cell[] { shape.Material, string.Join('|', loop.Select(p => Listed(p.Y, p.Z))) })]);
        }
        return table;
    }
}
