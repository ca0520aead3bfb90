namespace NtcProjects.Model.Sections;

/// <summary>A thin-walled shape. It is checked when its material is a structural steel, and only analysed otherwise.</summary>
public abstract record SteelSection(string Material, Method Method) : Section(Material);

/// <summary>Plastic resistances are used only where the class allows.</summary>
public enum Method { Plastic, Elastic }

public enum Forming { Cold, Hot }

/// <summary>By its trade name: IPE300, HE 300 B, SHS 150x8. <c>Forming</c> is for the hollow ones.</summary>
public sealed record Profile(string Name, string Material, Method Method = Method.Plastic, Forming Forming = Forming.Cold)
    : SteelSection(Material, Method);

/// <param name="Weld">The throat of each web-to-flange fillet; with none, the web is butt-welded at its full strength.</param>
/// <param name="Stiffeners">The greatest spacing of the web's transverse stiffeners, which also stand at the supports.</param>
public sealed record WeldedI(
    string Material,
    double H,
    double B,
    double Tw,
    double Tf,
    double? Weld = null,
    Method Method = Method.Plastic,
    double? Stiffeners = null) : SteelSection(Material, Method);

public sealed record RolledI(string Material, double H, double B, double Tw, double Tf, double R, Method Method = Method.Plastic)
    : SteelSection(Material, Method);

public sealed record Chs(string Material, double D, double T, Method Method = Method.Plastic, Forming Forming = Forming.Cold)
    : SteelSection(Material, Method);

public sealed record Rhs(string Material, double H, double B, double T, Method Method = Method.Plastic, Forming Forming = Forming.Cold)
    : SteelSection(Material, Method);

/// <summary>Parallel flanges, pointing to +y.</summary>
public sealed record Channel(string Material, double H, double B, double Tw, double Tf, double R = 0, Method Method = Method.Plastic)
    : SteelSection(Material, Method);

/// <summary>From the heel, the leg H points to +z and the leg B to +y. The toes are rounded to half the root radius R.</summary>
public sealed record Angle(string Material, double H, double B, double T, double R = 0, Method Method = Method.Plastic)
    : SteelSection(Material, Method);
