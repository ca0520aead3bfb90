using NtcProjects.Model;
using NtcProjects.Model.Materials;

namespace NtcProjects.Calculation.Comparing;

/// <summary>Defining a section or a material changes nothing until something uses it.</summary>
internal static class Definitions
{
    /// <summary>The design, with the other's sections, materials and build-ups that it lacks.</summary>
    public static Design WithDefinitionsOf(this Design own, Design other) => own with
    {
        Materials = new(own.Materials.UnionBy(other.Materials.Where(m => IsDefinition(m.Key)), material => material.Key)),
        BuildUps = new(own.BuildUps.UnionBy(other.BuildUps, buildUp => buildUp.Key)),
        Sections = new(own.Sections.UnionBy(other.Sections, section => section.Key)),
    };

    /// <summary>A material that shadows a grade of the same name is more than a definition: it changes the sections that name it.</summary>
    public static bool IsDefinition(string material) => Grades.Find(material) is null;
}
