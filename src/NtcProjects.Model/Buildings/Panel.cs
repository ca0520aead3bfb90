using NtcProjects.Model.Loads;

namespace NtcProjects.Model.Buildings;

/// <summary>A plane polygon that passes area loads to the members along its edges. It has no stiffness and no weight.</summary>
/// <param name="Nodes">In order round its outline. Its normal follows them by the right-hand rule.</param>
/// <param name="Surface">Given where the site's snow and wind reach it.</param>
/// <param name="Parapet">Something keeps the snow from sliding off this roof.</param>
public sealed record Panel(Ids Nodes, PanelSpan Span = PanelSpan.Both, Surface? Surface = null, bool Parapet = false);

/// <summary>One way, along a global axis on plan or (Z) up the slope; or to the nearest edge.</summary>
public enum PanelSpan { Both, X, Y, Z }

public enum Surface { Roof, Wall }

/// <summary>kN/m² on panels: global, on the area projected square to each component, or (local) pz along the normal.</summary>
/// <param name="BuildUp">Its weight acts downward, in place of the components.</param>
public sealed record PanelLoad(
    Ids Panel, double Px = 0, double Py = 0, double Pz = 0, LoadAxes Axes = LoadAxes.Global, string? BuildUp = null) : Load
{
    /// <summary>For a generated load that covers only a zone of its panels.</summary>
    public HalfSpace? Zone { get; init; }
}

/// <summary>The points p with Normal·p ≤ Offset.</summary>
public readonly record struct HalfSpace(Point3 Normal, double Offset)
{
    /// <summary>Negative inside.</summary>
    public double Beyond(Point3 point) => Normal.Dot(point) - Offset;
}
