using NtcProjects.Model;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Actions;

/// <summary>From a structure as it is typed to the loads that the analysis takes. The design must have passed validation.</summary>
public static class StructureActions
{
    /// <summary>With the site's snow and wind, and with every load on a member, a node or a support.</summary>
    public static Structure Of(Design design, string id) => PanelLoads.Spread(design, WithClimate(design, id));

    /// <summary>With the site's snow and wind as load cases on its panels.</summary>
    public static Structure WithClimate(Design design, string id) => GeneratedCase.Of(design, design.Structures[id])
        .Aggregate(
            design.Structures[id], (structure, made) => structure with { LoadCases = structure.LoadCases.With(made.Name, made.Case) });
}
