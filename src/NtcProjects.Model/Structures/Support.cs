using System.Text.Json.Serialization;

namespace NtcProjects.Model.Structures;

/// <summary>A list such as <c>[ux, ry]</c> in the file.</summary>
[Flags]
public enum Freedoms { None = 0, Ux = 1, Uy = 2, Uz = 4, Rx = 8, Ry = 16, Rz = 32 }

/// <summary>With restraints alone the file says <c>fixed</c>, <c>pinned</c> or their list.</summary>
/// <param name="Slope">Degrees; raises the support's x from +X toward +Z.</param>
public sealed record Support(Freedoms Restrain = Freedoms.None, Springs Springs = default, double Slope = 0)
{
    public static Support Pinned { get; } = new(Freedoms.Ux | Freedoms.Uy | Freedoms.Uz);
    public static Support Fixed { get; } = new(Pinned.Restrain | Freedoms.Rx | Freedoms.Ry | Freedoms.Rz);
}

/// <summary>kN/m and kNm/rad, in the support's axes.</summary>
[method: JsonConstructor]
public readonly record struct Springs(double Ux = 0, double Uy = 0, double Uz = 0, double Rx = 0, double Ry = 0, double Rz = 0);
