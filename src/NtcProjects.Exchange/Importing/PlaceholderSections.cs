using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Exchange.Importing;

/// <summary>
/// Stand-ins for a section that a file names and does not describe. A generic section is never checked, so none can pass.
/// </summary>
internal static class PlaceholderSections
{
    public const string Id = "to-be-defined";

    public static Material Material { get; } = new(E: 30_000);

    /// <summary>The properties of a 100 mm square.</summary>
    public static Generic Section(string material) => new(material, 1e4, 8.33e6, 8.33e6, 1.41e7);
}
