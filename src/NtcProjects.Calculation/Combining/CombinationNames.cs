using System.Globalization;
using System.Text;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// A generated combination is named by its factors, <c>ULS: 1.3 dead + 1.5 snow</c>, so a name never changes its meaning.
/// </summary>
public static class CombinationNames
{
    /// <summary>The short name of a limit state. The English one begins the names of generated combinations.</summary>
    public static Phrase Label(this LimitState state) => state switch
    {
        LimitState.Uls => new("ULS", "SLU"),
        LimitState.Characteristic => new("Characteristic", "SLE caratteristica"),
        LimitState.Frequent => new("Frequent", "SLE frequente"),
        LimitState.QuasiPermanent => new("Quasi-permanent", "SLE quasi permanente"),
        LimitState.Seismic => new("Seismic", "Sismica"),
        _ => new("Accidental", "Eccezionale"),
    };

    /// <summary>A generated name in the reader's language; any other name as it is.</summary>
    public static string In(string name, Language language)
    {
        if (language == Language.En || StateOf(name) is not { } state) return name;
        var terms = name[Start(state).Length..].Split(' ');
        var isFactor = (int i) =>
            (i == 0 || terms[i - 1] is "+" or "−") && terms[i].TrimStart('−').All(c => c == '.' || char.IsAsciiDigit(c));
        return $"{state.Label().It}: {string.Join(' ', terms.Select((term, i) => isFactor(i) ? term.Replace('.', ',') : term))}";
    }

    internal static string Of(LimitState state, IReadOnlyList<string> cases, double[] factors) => Start(state) + Terms(cases, factors);

    /// <summary><c>1.3 dead + 1.5 snow</c></summary>
    internal static string Terms(IReadOnlyList<string> cases, double[] factors)
    {
        var name = new StringBuilder();
        foreach (var (c, factor) in factors.Index().Where(term => term.Item != 0))
        {
            name.Append(name.Length == 0 ? factor < 0 ? "−" : "" : factor < 0 ? " − " : " + ");
            name.Append(CultureInfo.InvariantCulture, $"{Math.Abs(factor)} {cases[c]}");
        }
        return name.ToString();
    }

    /// <summary>The inverse of <see cref="Of"/>, also for a hyphen typed in place of the minus.</summary>
    internal static (LimitState State, double[] Factors)? Parse(string name, IReadOnlyList<string> cases) =>
        StateOf(name) is { } state && ParseTerms(name[Start(state).Length..], cases) is { } factors ? (state, factors) : null;

    internal static double[]? ParseTerms(string terms, IReadOnlyList<string> cases)
    {
        var (factors, rest) = (new double[cases.Count], terms);
        while (rest.Length > 0)
        {
            var sign = rest.TrimStart() is ['−' or '-', ..] ? -1 : 1;
            if (rest.TrimStart(' ', '+', '−', '-').Split(' ', 2) is not [var number, var after]
                || !double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var factor)
                || !double.IsFinite(factor)
                || cases.Index().Where(c => (after + " ").StartsWith(c.Item + " ", StringComparison.Ordinal))
                    .OrderByDescending(c => c.Item.Length).ToList() is not [var found, ..])
            {
                return null;
            }
            factors[found.Index] += sign * factor;
            rest = after[found.Item.Length..];
        }
        return factors;
    }

    private static string Start(LimitState state) => state.Label().En + ": ";

    private static LimitState? StateOf(string name) =>
        Enum.GetValues<LimitState>()
            .Where(state => name.StartsWith(Start(state), StringComparison.Ordinal))
            .Cast<LimitState?>()
            .FirstOrDefault();
}
