using System.Globalization;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Checks.Steel.Sizing;

/// <summary>The sections that may stand in for one, in its own steel, method and forming; the lightest first.</summary>
internal static class SectionFamilies
{
    private static readonly double[] Walls = [2, 2.5, 3, 4, 5, 6, 8, 10, 12.5, 16, 20];

    private static readonly double[] Diameters =
    [
        21.3, 26.9, 33.7, 42.4, 48.3, 60.3, 76.1, 88.9, 101.6, 114.3, 139.7,
        168.3, 193.7, 219.1, 244.5, 273, 323.9, 355.6, 406.4, 457, 508, 610,
    ];

    private static readonly double[] Sides =
        [20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 150, 160, 180, 200, 220, 250, 260, 300, 350, 400];

    private static readonly (double H, double B)[] Squares = [.. Sides.Select(b => (b, b))];

    private static readonly (double H, double B)[] Oblongs =
    [
        (40, 20), (50, 30), (60, 40), (80, 40), (90, 50), (100, 50), (100, 60), (120, 60), (120, 80), (140, 80), (150, 100), (160, 80),
        (180, 100), (200, 100), (200, 120), (250, 150), (260, 180), (300, 200), (350, 250), (400, 200), (450, 250), (500, 300),
    ];

    // The UPE series.
    private static readonly (double H, double B, double Tw, double Tf, double R)[] Channels =
    [
        (80, 50, 4, 7, 10), (100, 55, 4.5, 7.5, 10), (120, 60, 5, 8, 12), (140, 65, 5, 9, 12), (160, 70, 5.5, 9.5, 12),
        (180, 75, 5.5, 10.5, 12), (200, 80, 6, 11, 13), (220, 85, 6.5, 12, 13), (240, 90, 7, 12.5, 15), (270, 95, 7.5, 13.5, 15),
        (300, 100, 9.5, 15, 15), (330, 105, 11, 16, 18), (360, 110, 12, 17, 18), (400, 115, 13.5, 18, 18),
    ];

    private static readonly (double H, double B, double[] T)[] EqualAngles =
    [
        (25, 25, [3, 4]), (30, 30, [3, 4]), (35, 35, [4]), (40, 40, [4, 5]), (45, 45, [4.5]), (50, 50, [4, 5, 6]), (60, 60, [5, 6, 8]),
        (70, 70, [6, 7]), (80, 80, [8, 10]), (90, 90, [7, 8, 9, 10]), (100, 100, [8, 10, 12]), (120, 120, [10, 12]), (130, 130, [12]),
        (150, 150, [10, 12, 15]), (160, 160, [15]), (180, 180, [16, 18]), (200, 200, [16, 18, 20, 24]), (250, 250, [28, 35]),
    ];

    private static readonly (double H, double B, double[] T)[] UnequalAngles =
    [
        (30, 20, [3, 4]), (40, 20, [4]), (45, 30, [4]), (50, 30, [5]), (60, 30, [5]), (60, 40, [5, 6]), (75, 50, [6, 8]), (80, 40, [6, 8]),
        (80, 60, [7]), (100, 50, [6, 8]), (100, 65, [7, 8, 10]), (100, 75, [8, 10, 12]), (120, 80, [8, 10, 12]), (150, 90, [10, 12, 15]),
        (150, 100, [10, 12]), (200, 100, [10, 12, 15]), (200, 150, [12, 15]),
    ];

    /// <summary>A section that was given by name gets names; one given by its dimensions, dimensions.</summary>
    public static IEnumerable<SteelSection> Of(SteelSection section) => (section switch
    {
        Profile named when named.Dimensions() is RolledI =>
            Profiles.Names.Where(name => Profiles.FamilyOf(name) == Profiles.FamilyOf(named.Name))
                .Select(name => named with { Name = name }),
        Profile named => Like(named.Dimensions()).Select(Named),
        _ => Like(section),
    }).OrderBy(candidate => SteelGeometry.Gross(candidate).A);

    private static IEnumerable<SteelSection> Like(SteelSection section) => section switch
    {
        RolledI i => Profiles.Names.Select(name => new Profile(name, i.Material, i.Method)),
        Chs tube => Diameters.SelectMany(d => Walls.Where(t => d / t is >= 8 and <= 64).Select(t => tube with { D = d, T = t })),
        Rhs box => (box.H == box.B ? Squares : Oblongs).SelectMany(size => Walls.Where(t => size.B / t >= 8 && size.H / t <= 50)
            .Select(t => box.H >= box.B ? box with { H = size.H, B = size.B, T = t } : box with { H = size.B, B = size.H, T = t })),
        Channel c => Channels.Select(size => c with { H = size.H, B = size.B, Tw = size.Tw, Tf = size.Tf, R = size.R }),
        Angle a => (a.H == a.B ? EqualAngles : UnequalAngles).SelectMany(size => size.T.Select(t =>
            a.H >= a.B ? a with { H = size.H, B = size.B, T = t, R = 0 } : a with { H = size.B, B = size.H, T = t, R = 0 })),
        _ => [],
    };

    private static SteelSection Named(SteelSection section)
    {
        Profile Called(FormattableString name, Forming forming = Forming.Cold) =>
            new(name.ToString(CultureInfo.InvariantCulture), section.Material, section.Method, forming);

        return section switch
        {
            Chs tube => Called($"CHS {tube.D}x{tube.T}", tube.Forming),
            Rhs box when box.H == box.B => Called($"SHS {box.H}x{box.T}", box.Forming),
            Rhs box => Called($"RHS {box.H}x{box.B}x{box.T}", box.Forming),
            Angle a => Called($"L {a.H}x{a.B}x{a.T}"),
            _ => throw new ArgumentOutOfRangeException(nameof(section)),
        };
    }
}
