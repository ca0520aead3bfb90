using System.Numerics;
using NtcProjects.Calculation.Checking;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sections;

namespace NtcProjects.Calculation;

/// <summary>A structure with its connections, or a batch of elements with given forces, as a design of its own.</summary>
/// <param name="Key">The hash of that design and of the engine's version: equal keys have equal results.</param>
public sealed record Part(string Key, Design Design)
{
    private const int Batch = 1000;

    internal static Part Of(Design design) => new(PartKeys.Key(Engine.Version, CanonicalJson.Hash(design)), design);

    /// <summary>At least one, even of an empty design. See <see cref="PartKeys"/> before changing how it splits.</summary>
    internal static IReadOnlyList<Design> Split(Design design)
    {
        var blank = new Design(Code: design.Code, Settings: design.Settings);
        var connections = design.Connections.ToLookup(connection => DesignChecker.SourceOf(design, connection.Key)?.Structure);
        var batches = BitOperations.RoundUpToPowerOf2((uint)(design.SectionChecks.Count / Batch + 1));
        List<Design> parts =
        [
            .. design.Structures.Select(
                structure => blank with { Structures = [structure], Connections = new(connections[structure.Key]), Site = design.Site }),
            .. design.SectionChecks.GroupBy(check => Scatter(check.Key) % batches)
                .Select(batch => blank with { SectionChecks = new(batch), Site = design.Site }),
        ];
        if (connections[null].Any() || parts.Count == 0) parts.Add(blank with { Connections = new(connections[null]) });
        return parts.ConvertAll(part => WithDefinitions(part, design));
    }

    /// <summary>Adds, out of the whole design, the sections, materials and build-ups that the part uses.</summary>
    internal static Design WithDefinitions(Design part, Design whole)
    {
        var sections = part.Structures.Values.SelectMany(structure => structure.Members.Values)
            .SelectMany(member => member.Zones.Values.Select(zone => zone.Section).OfType<string>().Append(member.Section))
            .Concat(part.SectionChecks.Values.Select(check => check.Section))
            .Distinct().ToMap(id => id, id => whole.Sections[id]);
        var materials = sections.Values
            .SelectMany(section => new[] { section.Material, (section as SolidSection)?.Reinforcement?.Material })
            .Concat(part.Connections.Values
                .Select(connection => (connection as Bolted)?.Plate.Material ?? (connection as FilletWeld)?.Material))
            .ToHashSet();
        var buildUps = part.Structures.Values.SelectMany(structure => structure.LoadCases.Values).SelectMany(c => c.Loads.Values)
            .OfType<PanelLoad>().Select(load => load.BuildUp).ToHashSet();
        return part with
        {
            Sections = sections,
            Materials = whole.Materials.Only((id, _) => materials.Contains(id)),
            BuildUps = whole.BuildUps.Only((id, _) => buildUps.Contains(id)),
        };
    }

    // FNV-1a: an element stays in its batch when others come and go.
    private static uint Scatter(string id) => id.Aggregate(2166136261u, (hash, c) => (hash ^ c) * 16777619) >> 8;
}
