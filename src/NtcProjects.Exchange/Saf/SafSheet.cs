namespace NtcProjects.Exchange.Saf;

/// <summary>The names of SAF's sheets.</summary>
internal static class SafSheet
{
    public const string Project = "Project", Model = "Model";
    public const string Materials = "StructuralMaterial", Sections = "StructuralCrossSection", Shapes = "CompositeShapeDef";
    public const string Nodes = "StructuralPointConnection", Members = "StructuralCurveMember", Tapers = "StructuralCurveMemberVarying";
    public const string Supports = "StructuralPointSupport", Hinges = "RelConnectsStructuralMember";
    public const string Groups = "StructuralLoadGroup", Cases = "StructuralLoadCase", Combinations = "StructuralLoadCombination";
    public const string Forces = "StructuralPointAction", Moments = "StructuralPointMoment", LineLoads = "StructuralCurveAction";
    public const string Temperatures = "StructuralCurveActionThermal", Settlements = "StructuralPointSupportDef";
    public const string Results = "ResultInternalForce1D";

    /// <summary>Ours, and no part of SAF: the project that a workbook was exported from.</summary>
    public const string Source = "NtcProjects";

    /// <summary>The headings of the six freedoms, and of their stiffnesses.</summary>
    public static IReadOnlyList<(string Freedom, string Stiffness)> Freedoms { get; } =
    [
        ("ux", "Stiffness X"), ("uy", "Stiffness Y"), ("uz", "Stiffness Z"),
        ("fix", "Stiffness Fix"), ("fiy", "Stiffness Fiy"), ("fiz", "Stiffness Fiz"),
    ];
}
