namespace NtcProjects.Model.Buildings;

/// <summary>How a structure is designed for the site's earthquake.</summary>
/// <param name="Q">The behaviour factor at SLV. The other limit states are elastic.</param>
/// <param name="Modes">How many to use; by default, as many as 7.3.3.1 asks.</param>
/// <param name="Eccentricity">Accidental, as a share of each floor's size across the action.</param>
/// <param name="System">What limits q; by default it is read from the members.</param>
/// <param name="RegularInPlan">
/// The designer's judgement of 7.2.1, like <c>RegularInHeight</c>; by default, what the criteria that can be measured say.
/// </param>
/// <param name="Vertical">Whether the vertical component acts; by default, where 7.2.2 asks.</param>
public sealed record Seismic(
    SeismicMethod Method = SeismicMethod.Modal,
    double Q = 1,
    int? Modes = null,
    double Eccentricity = 0.05,
    StructuralSystem? System = null,
    bool? RegularInPlan = null,
    bool? RegularInHeight = null,
    Infills Infills = Infills.Brittle,
    bool? Vertical = null)
{
    public const int MostModes = 300;
}

public enum SeismicMethod { Modal, Static }

/// <summary>The rows of table 7.3.II that a frame of bars can be.</summary>
public enum StructuralSystem
{
    Frame,
    InvertedPendulum,
    TorsionallyFlexible,
    DiagonalBraces,
    VBraces,
    EccentricBraces,
    FrameWithBraces,
    FrameWithInfills,
}
