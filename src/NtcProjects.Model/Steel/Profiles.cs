using System.Globalization;
using System.Text.RegularExpressions;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Steel;

/// <summary>Profiles by their trade names, as people write them: HEB300, HE 300 B, SHS 150x8, CHS 114,3×5, L 80x8.</summary>
public static partial class Profiles
{
    private const int LongestName = 64;

    private static readonly Dictionary<string, RolledProfiles.Row> Rolled = RolledProfiles.All.ToDictionary(row => row.Name);

    /// <summary>The IPE, HEA, HEB and HEM profiles, each family from the smallest up.</summary>
    public static IEnumerable<string> Names => RolledProfiles.All.Select(row => row.Name);

    /// <summary>The same section by its dimensions; null if the name is not known.</summary>
    public static SteelSection? Find(Profile profile)
    {
        var (name, material, method, forming) = (Plain(profile.Name), profile.Material, profile.Method, FormingOf(profile));
        if (Rolled.TryGetValue(name, out var row)) return new RolledI(material, row.H, row.B, row.Tw, row.Tf, row.R, method);
        if (BySize().Match(name) is not { Success: true } match) return null;
        double[] sizes = [.. match.Groups["size"].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture))];
        return (match.Groups["family"].Value, sizes) switch
        {
            ("CHS", [var d, var t]) => new Chs(material, d, t, method, forming),
            ("SHS", [var b, var t]) => new Rhs(material, b, b, t, method, forming),
            ("SHS", [var h, var b, var t]) when h == b => new Rhs(material, h, b, t, method, forming),
            ("RHS", [var h, var b, var t]) => new Rhs(material, h, b, t, method, forming),
            ("L", [var b, var t]) => new Angle(material, b, b, t, 0, method),
            ("L", [var h, var b, var t]) => new Angle(material, h, b, t, 0, method),
            _ => null,
        };
    }

    public static bool IsKnown(string name) => Find(new(name, "")) is not null;

    /// <summary>Any steel section by its dimensions, for a design that has passed validation.</summary>
    public static SteelSection Dimensions(this SteelSection section) => section is Profile profile
        ? Find(profile) ?? throw new KeyNotFoundException($"There is no profile \"{profile.Name}\".")
        : section;

    /// <summary>The letters of a name in its usual form: HEB for "he 300 b".</summary>
    public static string FamilyOf(string name) => string.Concat(Plain(name).TakeWhile(char.IsAsciiLetter));

    /// <summary>The cure for a name that is not known: the nearest sizes of its family, or the nearest names.</summary>
    public static Phrase Hint(string typed)
    {
        var (plain, family) = (Plain(typed), FamilyOf(typed));
        if (family is "CHS" or "SHS" or "RHS" or "L")
        {
            return new(
                "Give its sizes in mm, as in CHS 114.3x5, SHS 150x8, RHS 200x100x6 or L 80x8.",
                "Indicare le misure in mm, come in CHS 114.3x5, SHS 150x8, RHS 200x100x6 o L 80x8.");
        }
        if (family is "U" or "UPN" or "UNP" or "UPE" or "UAP" or "PFC")
            return new(
                "Give a channel as shape: channel, with h, b, tw, tf and r.",
                "Un profilo a U va dato con shape: channel e h, b, tw, tf, r.");
        var nearest = NearestSizes(family, plain) is { Count: > 0 } sizes ? sizes : Spelling.Nearest(plain, Names);
        return nearest.Count > 0
            ? new($"Did you mean {string.Join(" or ", nearest)}?", $"Forse {string.Join(" o ", nearest)}?")
            : new(
                "Use an IPE, HEA, HEB, HEM, CHS, SHS, RHS or L name, or give the dimensions with shape: rolled-i.",
                "Usare un nome IPE, HEA, HEB, HEM, CHS, SHS, RHS o L, oppure dare le dimensioni con shape: rolled-i.");
    }

    /// <summary>A prefix such as the HF of HFRHS states the forming, whatever the default.</summary>
    internal static Forming? FormingInName(string name) => Prefix().Match(Squeezed(name)).Value switch
    {
        "HF" => Forming.Hot,
        "CF" => Forming.Cold,
        _ => null,
    };

    private static Forming FormingOf(Profile profile) => FormingInName(profile.Name) ?? profile.Forming;

    private static IReadOnlyList<string> NearestSizes(string family, string plain) =>
        family.Length >= 2 && int.TryParse(plain[family.Length..], CultureInfo.InvariantCulture, out var size) && size > 0
            ? [.. Names.Where(name => name.StartsWith(family, StringComparison.Ordinal))
                .OrderBy(name => Math.Abs(int.Parse(name[3..], CultureInfo.InvariantCulture) - size))
                .Take(family.Length == 2 ? 3 : 2)]
            : [];

    private static string Squeezed(string name) => name.Length > LongestName ? "" : string.Concat(name.ToUpperInvariant()
        .Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_' or 'Ø'))
        .Select(c => c switch { '×' or '*' or '/' => 'X', ',' => '.', _ => c }));

    private static string Plain(string name) => LetterLast().Replace(Prefix().Replace(Squeezed(name), ""), "HE$2$1");

    [GeneratedRegex("^HE([0-9]+)([ABM])$")]
    private static partial Regex LetterLast();

    [GeneratedRegex("^[HC]F(?=[CRS]HS)")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"^(?<family>[CRS]HS|L)(?<size>[0-9]+(\.[0-9]+)?)(X(?<size>[0-9]+(\.[0-9]+)?)){1,2}$")]
    private static partial Regex BySize();
}
