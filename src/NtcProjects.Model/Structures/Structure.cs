using System.Text.Json.Serialization;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Model.Structures;

/// <summary>A frame with its loads. With no <c>Combinations</c>, the code's own are generated.</summary>
[method: JsonConstructor]
public sealed partial record Structure(
    Plane? Plane = null,
    Map<Node> Nodes = default,
    Map<Support> Supports = default,
    Map<Member> Members = default,
    Map<LoadCase> LoadCases = default,
    Map<Combination> Combinations = default,
    Map<Omission> Omissions = default,
    AnalysisOptions Analysis = default,
    Map<Floor> Floors = default,
    Map<Panel> Panels = default,
    Seismic? Seismic = null)
{
    private static readonly double WithinColumnTilt = Math.Cos(double.DegreesToRadians(15)) - 1e-12;

    /// <summary>In m.</summary>
    public double LengthOf(Member member) => Nodes[member.From].DistanceTo(Nodes[member.To]);

    /// <summary>As given, or else a column when within 15° of vertical.</summary>
    public Role RoleOf(Member member) => member.Role
        ?? (Math.Abs(Nodes[member.To].Z - Nodes[member.From].Z) >= WithinColumnTilt * LengthOf(member) ? Role.Column : Role.Beam);
}

public enum Plane { Xz }

/// <summary>Global coordinates in m, Z up; <c>[x, y, z]</c> in the file.</summary>
public readonly record struct Node(double X, double Y, double Z)
{
    public double DistanceTo(Node other) => double.Hypot(double.Hypot(other.X - X, other.Y - Y), other.Z - Z);
}
