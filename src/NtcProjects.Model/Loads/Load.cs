using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Loads;

/// <summary>The file tells the kinds apart by their keys. kN, kNm, kN/m; positions in m from the member's start.</summary>
public abstract record Load;

public sealed record NodeLoad(Ids Node, double Fx = 0, double Fy = 0, double Fz = 0, double Mx = 0, double My = 0, double Mz = 0) : Load;

public abstract record MemberLoad(Ids Member) : Load;

public sealed record PointLoad(
    Ids Member,
    double At,
    double Fx = 0,
    double Fy = 0,
    double Fz = 0,
    double Mx = 0,
    double My = 0,
    double Mz = 0,
    LoadAxes Axes = LoadAxes.Global) : MemberLoad(Member);

/// <summary>Over the whole member unless <c>From</c> or <c>To</c> is given.</summary>
public sealed record LineLoad(
    Ids Member,
    Intensity Qx = default,
    Intensity Qy = default,
    Intensity Qz = default,
    double From = 0,
    double? To = null,
    LoadAxes Axes = LoadAxes.Global) : MemberLoad(Member);

/// <summary>°C: a uniform change, and the top face minus the bottom face.</summary>
public sealed record TemperatureLoad(
    Ids Member,
    [property: JsonPropertyName("dT")] double DT = 0,
    [property: JsonPropertyName("dTz")] double DTz = 0) : MemberLoad(Member);

/// <summary>A support's imposed movement in its own axes, mm and rad.</summary>
public sealed record Settlement(
    Ids Support, double Ux = 0, double Uy = 0, double Uz = 0, double Rx = 0, double Ry = 0, double Rz = 0) : Load;

/// <summary>Projected: global directions, per metre of the member's projection square to the load.</summary>
public enum LoadAxes { Global, Local, Projected }

/// <summary>kN/m at the two ends of a line load; one number in the file when they are equal.</summary>
public readonly record struct Intensity(double Start, double End)
{
    public static implicit operator Intensity(double uniform) => new(uniform, uniform);
}

/// <summary>What a load acts on: one id or a list in the file.</summary>
public readonly record struct Ids(Seq<string> All)
{
    public static implicit operator Ids(string one) => new([one]);

    public override string ToString() => string.Join(", ", All);
}
