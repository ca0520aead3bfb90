using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>The islands that the grid does not cover, and their constant hazard: table 2 of Allegato B.</summary>
internal static class Islands
{
    // By group: ag in g, F0 and TC* at each tabulated period.
    private static readonly Hazard[][] Groups =
    [
        Table(
            [0.0186, 0.0235, 0.0274, 0.0314, 0.0351, 0.0393, 0.0500, 0.0603, 0.0747],
            [2.61, 2.67, 2.70, 2.73, 2.78, 2.82, 2.88, 2.98, 3.09],
            [0.273, 0.296, 0.303, 0.307, 0.313, 0.322, 0.340, 0.372, 0.401]),
        Table(
            [0.0239, 0.0303, 0.0347, 0.0389, 0.0430, 0.0481, 0.0600, 0.0707, 0.0852],
            [2.61, 2.61, 2.61, 2.66, 2.69, 2.71, 2.92, 3.07, 3.27],
            [0.245, 0.272, 0.298, 0.326, 0.366, 0.401, 0.476, 0.517, 0.564]),
        Table(
            [0.0429, 0.0554, 0.0661, 0.0776, 0.0901, 0.1056, 0.1500, 0.1967, 0.2725],
            [2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50],
            [0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400]),
        Table(
            [0.0350, 0.0558, 0.0807, 0.1020, 0.1214, 0.1460, 0.2471, 0.3212, 0.4077],
            [2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70],
            [0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400]),
        Table(
            [0.0618, 0.0817, 0.0983, 0.1166, 0.1354, 0.1580, 0.2200, 0.2823, 0.3746],
            [2.45, 2.48, 2.51, 2.52, 2.56, 2.56, 2.58, 2.65, 2.76],
            [0.287, 0.290, 0.294, 0.290, 0.290, 0.292, 0.306, 0.316, 0.324]),
    ];

    // A circle round each, of a radius in km that reaches no other land but islets.
    private static readonly (string Name, int Group, Position Centre, double Radius)[] Small =
    [
        ("Elba", 1, new(42.78, 10.28), 19), ("Giglio", 1, new(42.355, 10.90), 8), ("Capraia", 1, new(43.04, 9.82), 7),
        ("Montecristo", 1, new(42.33, 10.31), 5), ("Pianosa", 1, new(42.585, 10.08), 6), ("Giannutri", 1, new(42.255, 11.10), 4),
        ("Gorgona", 1, new(43.43, 9.90), 4), ("Favignana", 1, new(37.93, 12.32), 7), ("Levanzo", 1, new(38.00, 12.335), 4),
        ("Marettimo", 1, new(37.97, 12.06), 6), ("Pantelleria", 1, new(36.785, 11.99), 12), ("Lampedusa", 1, new(35.51, 12.58), 25),
        ("Linosa", 1, new(35.865, 12.865), 5), ("Ponza", 1, new(40.91, 12.965), 6), ("Palmarola", 1, new(40.935, 12.857), 4),
        ("Zannone", 1, new(40.97, 13.055), 3), ("Ventotene", 2, new(40.795, 13.435), 5), ("Ustica", 3, new(38.705, 13.175), 5),
        ("Tremiti", 3, new(42.12, 15.50), 6), ("Tremiti", 3, new(42.225, 15.748), 3), ("Alicudi", 4, new(38.54, 14.353), 4),
        ("Filicudi", 4, new(38.57, 14.565), 6), ("Panarea", 5, new(38.637, 15.067), 7), ("Stromboli", 5, new(38.79, 15.213), 6),
        ("Lipari", 5, new(38.48, 14.94), 7), ("Vulcano", 5, new(38.395, 14.97), 7), ("Salina", 5, new(38.56, 14.84), 7),
    ];

    public static (string Name, IReadOnlyList<Hazard> Hazards)? At(Position point)
    {
        if (point is { Latitude: > 38.8 and < 41.32, Longitude: > 8.1 and < 9.9 }) return ("Sardegna", Groups[0]);
        var island = Small.MinBy(island => island.Centre.DistanceTo(point) / island.Radius);
        return island.Centre.DistanceTo(point) <= island.Radius ? (island.Name, Groups[island.Group - 1]) : null;
    }

    private static Hazard[] Table(double[] ag, double[] f0, double[] tcStar) => [.. ag.Select((a, i) => new Hazard(a, f0[i], tcStar[i]))];
}
