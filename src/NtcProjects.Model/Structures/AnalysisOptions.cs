using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Structures;

/// <summary>How a structure is analysed.</summary>
/// <param name="Imperfections">Sway imperfections in the ultimate combinations of second order; applied unless false.</param>
/// <param name="Shear">Whether members deform in shear.</param>
/// <param name="Apart">Nodes that touch another node or a member, and are meant not to be joined to it.</param>
[method: JsonConstructor]
public readonly record struct AnalysisOptions(
    AnalysisOrder Order = AnalysisOrder.Auto, bool? Imperfections = null, bool Shear = false, Seq<string> Apart = default);

public enum AnalysisOrder
{
    /// <summary>First order, but for the checks of the combinations in which the code demands second order.</summary>
    Auto,

    /// <summary>What depends on a combination that needs second order is left unchecked.</summary>
    First,

    /// <summary>Every combination is solved on its deformed shape.</summary>
    Second,
}
