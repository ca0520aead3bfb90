using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Buildings;

/// <param name="Level">Z, in m.</param>
/// <param name="Rigid">Its nodes share ux, uy and rz as one rigid body.</param>
/// <param name="Infills">Of the storey under it, where they differ from the rest of the building's.</param>
public sealed record Floor(double Level, bool Rigid = true, Infills? Infills = null)
{
    /// <summary>m: a node this near to the level belongs to the floor.</summary>
    public const double Tolerance = 1e-3 + 1e-9;

    public bool Holds(Node node) => Math.Abs(node.Z - Level) <= Tolerance;
}

/// <summary>7.3.6.1: fixed to the frame and brittle, fixed and ductile, or built to take the drift.</summary>
public enum Infills { Brittle, Ductile, Tolerant }

/// <summary>The storey under a floor, as an element: <c>building/storey/first</c>.</summary>
public readonly record struct StoreyId(string Structure, string Floor)
{
    public static StoreyId? Parse(string element) =>
        element.Split('/') is [var structure, "storey", var floor] ? new(structure, floor) : null;

    /// <summary>The floors that have a storey under them, from the lowest. Only a structure designed for earthquake has storeys.</summary>
    public static IEnumerable<string> FloorsOf(Structure structure)
    {
        if (structure.Seismic is null || structure.Floors.Count == 0) return [];
        var foot = structure.BaseLevel();
        return structure.Floors.Where(floor => floor.Value.Level > foot + Buildings.Floor.Tolerance)
            .OrderBy(floor => floor.Value.Level).Select(floor => floor.Key);
    }

    public override string ToString() => $"{Structure}/storey/{Floor}";
}

public static class Levels
{
    /// <summary>The Z of the lowest support, in m.</summary>
    public static double BaseLevel(this Structure structure) =>
        structure.Supports.Keys.Where(structure.Nodes.Has).Select(node => structure.Nodes[node].Z).DefaultIfEmpty().Min();

    public static IEnumerable<string> NodesOn(this Structure structure, Floor floor) =>
        structure.Nodes.Where(node => floor.Holds(node.Value)).Select(node => node.Key);
}
