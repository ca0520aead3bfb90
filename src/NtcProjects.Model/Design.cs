using System.Text.Json.Serialization;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model;

/// <summary>
/// Everything that a project's results depend on, in the project file's units: m along members, mm across sections, kN, kNm, MPa.
/// The constructors' parameters, with their defaults, are the project file's schema and the stored format: never change one.
/// </summary>
[method: JsonConstructor]
public sealed partial record Design(
    string Name = "",
    Code Code = Code.Ntc2018,
    Settings Settings = default,
    Map<Material> Materials = default,
    Map<Section> Sections = default,
    Map<Structure> Structures = default,
    Map<SectionCheck> SectionChecks = default,
    Map<Connection> Connections = default,
    Site? Site = null,
    Map<BuildUp> BuildUps = default)
{
    /// <summary>The version of the project file.</summary>
    public const int Format = 1;

    /// <summary>The design before a project's first revision.</summary>
    public static Design Empty { get; } = new();

    /// <summary>Every member (<c>frame/AB</c>), storey (<c>frame/storey/first</c>), section check and connection.</summary>
    public IEnumerable<string> Elements() => Structures
        .SelectMany(structure => structure.Value.Members.Keys.Select(member => new MemberId(structure.Key, member).ToString()))
        .Concat(Structures.SelectMany(structure => StoreyId.FloorsOf(structure.Value)
            .Select(floor => $"{new StoreyId(structure.Key, floor)}")))
        .Concat(SectionChecks.Keys)
        .Concat(Connections.Keys);

    public Member? FindMember(MemberId id) => Structures.Find(id.Structure)?.Members.Find(id.Member);

    /// <summary>The section of a member or of a section check; null for any other element.</summary>
    public string? SectionOf(string element) =>
        MemberId.Parse(element) is { } member ? FindMember(member)?.Section : SectionChecks.Find(element)?.Section;
}

public enum Code
{
    [JsonStringEnumMemberName("NTC2018")] Ntc2018,
    [JsonStringEnumMemberName("NTC2008")] Ntc2008,
}
