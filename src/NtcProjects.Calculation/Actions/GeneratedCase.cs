using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Actions;

/// <summary>A load case that the site's snow or wind puts on a structure's panels, with its working line by line.</summary>
public sealed record GeneratedCase(string Name, LoadCase Case, Seq<Phrase> Working)
{
    /// <param name="design">One that has passed validation.</param>
    public static IReadOnlyList<GeneratedCase> Of(Design design, Structure structure)
    {
        if (design.Site is not { Altitude: { } altitude } site || structure.Panels.Values.All(panel => panel.Surface is null)) return [];
        var cladding = new Cladding(structure);
        return
        [
            .. site.Snow is { } snow ? SnowCases.Of(snow, altitude, structure, cladding) : [],
            .. site.Wind is { } wind ? Cladding.Winds.SelectMany(w => new WindCases(wind, altitude, cladding, w.Way).Named(w.Name)) : [],
        ];
    }
}
