using System.Globalization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Sections;

/// <param name="Axis">From each face to the centre of its bars, mm.</param>
/// <param name="Sides">On each side face, evenly between top and bottom.</param>
/// <param name="Ring">Round a circle, the first bar at the top.</param>
public sealed record Reinforcement(
    string Material = "B450C",
    double? Axis = null,
    BarRow? Top = null,
    BarRow? Bottom = null,
    BarRow? Sides = null,
    BarRow? Ring = null,
    Seq<Bar> Bars = default,
    Stirrups? Stirrups = null);

/// <summary>From the centre of the bounding box, mm; <c>[y, z, diameter]</c> in the file.</summary>
public readonly record struct Bar(double Y, double Z, double Diameter)
{
    public double Area => Math.PI * Diameter * Diameter / 4;
}

/// <summary><c>Legs</c> carry vz and <c>LegsY</c> carry vy.</summary>
public sealed record Stirrups(double Diameter, double Spacing, int Legs = 2, int LegsY = 2);

public readonly record struct BarGroup(int Count, double Diameter);

/// <summary>Bars as they are written on a drawing: 2φ14+2φ16.</summary>
public sealed record BarRow(Seq<BarGroup> Groups)
{
    private static readonly string[] DiameterSigns = ["φ", "Φ", "ϕ", "Ø", "ø", "⌀", "∅", "fi", "f", "d"];

    /// <summary>Null if the text is no row of bars.</summary>
    public static BarRow? Parse(string text)
    {
        List<BarGroup> groups = [];
        foreach (var group in text.ToLowerInvariant().Split('+'))
        {
            if (group.Split(DiameterSigns, StringSplitOptions.TrimEntries) is not [var count, var diameter]
                || !int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var n)
                || !double.TryParse(diameter.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var d)
                || !double.IsFinite(d))
            {
                return null;
            }
            groups.Add(new(n, d));
        }
        return new([.. groups]);
    }

    public override string ToString() => string.Join('+', Groups.Select(g => FormattableString.Invariant($"{g.Count}φ{g.Diameter}")));
}
