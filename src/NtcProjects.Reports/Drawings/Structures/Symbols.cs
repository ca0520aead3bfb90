using System.Collections.Concurrent;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>The draughtsman's symbols, in pixels from their point, with x leading away from it.</summary>
internal static class Symbols
{
    public static readonly Xy[][] Triangle = [[new(0, 0), new(13, -8), new(13, 8)]];
    public static readonly Xy[][] Clamp = Ground(0);
    public static readonly Xy[][] UnderPin = Ground(13);
    public static readonly Xy[][] UnderRoller = [[new(13, -11), new(13, 11)], .. Ground(17)];
    public static readonly Xy[][] Slide = [[new(0, -11), new(0, 11)], .. Ground(4)];
    public static readonly Xy[][] Square = [[new(-5, -5), new(5, -5), new(5, 5), new(-5, 5)]];

    public static readonly Xy[][] Spring =
        [[new(0, 0), new(4, 0), new(6, -5), new(9, 5), new(12, -5), new(15, 5), new(17, 0), new(21, 0)], .. Ground(21)];

    public static readonly Xy[][] Spiral = [[.. Enumerable.Range(0, 34).Select(i => Polar(2 + i * 0.3, i * 0.35))]];

    public static readonly Xy[][] Dot = Ring(0, 2);
    public static readonly Xy[][] Pin = Ring(0, 3.2);
    public static readonly Xy[][] Hinge = Ring(7, 3.2);

    /// <summary>A release of anything but bending.</summary>
    public static readonly Xy[][] Sleeve = [[new(12, -5), new(15, -5), new(15, 5), new(12, 5)]];

    /// <summary>With its tip at the point.</summary>
    public static readonly Xy[][] Arrowhead = [[new(0, 0), new(-8, -2.8), new(-8, 2.8)]];

    public static readonly Xy[][] SmallArrowhead = [[new(-1, 0), new(-6, -1.8), new(-6, 1.8)]];

    private static readonly ConcurrentDictionary<IReadOnlyList<IReadOnlyList<Xy>>, Xy[][]> Halved = new();

    /// <summary>At half the size, for a crowded drawing. A symbol always gives the same one, so that it is sent to a page once.</summary>
    public static Xy[][] Small(IReadOnlyList<IReadOnlyList<Xy>> symbol) =>
        Halved.GetOrAdd(symbol, runs => [.. runs.Select(run => run.Select(point => point * 0.5).ToArray())]);

    private static Xy[][] Ground(double x) =>
        [[new(x, -12), new(x, 12)], .. Enumerable.Range(0, 6).Select(i => new Xy[] { new(x, -12 + 4.4 * i), new(x + 5, -8 + 4.4 * i) })];

    private static Xy[][] Ring(double x, double radius) =>
        [[.. Enumerable.Range(0, 12).Select(i => Polar(radius, i * Math.PI / 6) + new Xy(x, 0))]];

    private static Xy Polar(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));
}
