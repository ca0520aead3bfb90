using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Sections;

/// <summary>A solid outline. It is checked when its material is a concrete, and only analysed otherwise.</summary>
public abstract record SolidSection(string Material, Reinforcement? Reinforcement, Exposure? Exposure) : Section(Material);

public sealed record Rectangle(string Material, double B, double H, Reinforcement? Reinforcement = null, Exposure? Exposure = null)
    : SolidSection(Material, Reinforcement, Exposure);

/// <summary>The flange, B by Hf, is on top.</summary>
public sealed record Tee(
    string Material, double B, double H, double Bw, double Hf, Reinforcement? Reinforcement = null, Exposure? Exposure = null)
    : SolidSection(Material, Reinforcement, Exposure);

public sealed record Circle(string Material, double D, Reinforcement? Reinforcement = null, Exposure? Exposure = null)
    : SolidSection(Material, Reinforcement, Exposure);

public sealed record Polygon(
    string Material,
    Seq<SectionPoint> Points,
    Seq<Seq<SectionPoint>> Holes = default,
    Reinforcement? Reinforcement = null,
    Exposure? Exposure = null) : SolidSection(Material, Reinforcement, Exposure);
