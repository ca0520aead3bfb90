using System.Globalization;

namespace NtcProjects.Model.Connections;

/// <param name="Area">Through the thread, mm².</param>
public sealed record BoltSize(int Diameter, double Area)
{
    public string Name => $"M{Diameter}";

    /// <summary>The hole, with the clearance of §4.2.8.1.1.</summary>
    public double Hole => Diameter + (Diameter <= 20 ? 1 : 1.5);
}

/// <param name="Ftb">The tensile strength, MPa.</param>
/// <param name="ThreadShear">The share of it that the thread carries in shear.</param>
public sealed record BoltClass(string Name, double Ftb, double ThreadShear)
{
    public bool CanBePreloaded => Ftb >= 800;
}

/// <summary>The bolts of §4.2.8.1.1 and §11.3.4.6.</summary>
public static class Bolts
{
    public static IReadOnlyList<BoltSize> Sizes { get; } =
    [
        new(12, 84.3), new(14, 115), new(16, 157), new(18, 192), new(20, 245),
        new(22, 303), new(24, 353), new(27, 459), new(30, 561), new(36, 817),
    ];

    // The code assigns no shear factor to 4.8 and 5.8: theirs is that of EN 1993-1-8.
    public static IReadOnlyList<BoltClass> Classes { get; } =
    [
        new("4.6", 400, 0.6), new("4.8", 400, 0.5), new("5.6", 500, 0.6), new("5.8", 500, 0.5),
        new("6.8", 600, 0.5), new("8.8", 800, 0.6), new("10.9", 1000, 0.5),
    ];

    /// <summary>M16, m 16 or 16.</summary>
    public static BoltSize? FindSize(string name) =>
        int.TryParse(name.Trim().TrimStart('M', 'm'), CultureInfo.InvariantCulture, out var diameter)
            ? Sizes.FirstOrDefault(size => size.Diameter == diameter)
            : null;

    /// <summary>8.8 or 8,8.</summary>
    public static BoltClass? FindClass(string name) => Classes.FirstOrDefault(known => known.Name == name.Trim().Replace(',', '.'));

    /// <summary>NTC 2008 lists neither 4.8 nor 5.8.</summary>
    public static IEnumerable<BoltClass> ClassesOf(Code code) =>
        Classes.Where(known => code != Code.Ntc2008 || known.Name is not ("4.8" or "5.8"));
}
