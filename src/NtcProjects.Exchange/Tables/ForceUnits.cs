namespace NtcProjects.Exchange.Tables;

/// <summary>Units as tables write them, each as its size in kN, kNm or m; null for one that is not known.</summary>
internal static class ForceUnits
{
    public const double Kip = 4.4482216152605, Foot = 0.3048, Inch = 0.0254;
    private const double Tonne = 9.80665;

    private static readonly Dictionary<string, double> Forces = new(StringComparer.OrdinalIgnoreCase)
    {
        ["N"] = 1e-3,
        ["daN"] = 1e-2,
        ["kN"] = 1,
        ["MN"] = 1e3,
        ["kg"] = Tonne / 1000,
        ["kgf"] = Tonne / 1000,
        ["t"] = Tonne,
        ["tf"] = Tonne,
        ["tonf"] = Tonne,
        ["lb"] = Kip / 1000,
        ["lbf"] = Kip / 1000,
        ["kip"] = Kip,
        ["kips"] = Kip,
    };

    private static readonly Dictionary<string, double> Lengths = new(StringComparer.OrdinalIgnoreCase)
    {
        ["m"] = 1,
        ["cm"] = 1e-2,
        ["mm"] = 1e-3,
        ["ft"] = Foot,
        ["in"] = Inch,
    };

    public static double? Force(string unit) => Forces.TryGetValue(Letters(unit), out var size) ? size : null;

    public static double? Length(string unit) => Lengths.TryGetValue(Letters(unit), out var size) ? size : null;

    /// <summary>A force and then a length, with any sign between them: kNm, kN*m, Kip-ft, daN·cm.</summary>
    public static (double Force, double Length)? Moment(string unit)
    {
        var letters = Letters(unit);
        for (var split = 1; split < Math.Min(letters.Length, 6); split++)
            if (Forces.TryGetValue(letters[..split], out var force) && Lengths.TryGetValue(letters[split..], out var length))
                return (force, length);
        return null;
    }

    public static bool IsAny(string unit) => Force(unit) is not null || Moment(unit) is not null || Length(unit) is not null;

    // A slash or a digit stays, so that kN/m and "10 kN" are no units of ours.
    private static string Letters(string unit) => string.Concat(unit.Where(c => char.IsLetterOrDigit(c) || c == '/'));
}
