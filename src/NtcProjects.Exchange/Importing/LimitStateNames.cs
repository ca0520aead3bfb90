using System.Text.RegularExpressions;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model.Loads;

namespace NtcProjects.Exchange.Importing;

/// <summary>Limit states as offices write them, in English and in Italian.</summary>
internal static partial class LimitStateNames
{
    /// <summary>A cell that states the limit state; null if it is none.</summary>
    public static LimitState? Stated(string text) => SheetHeading.Plain(text) switch
    {
        "uls" or "slu" => LimitState.Uls,
        "seismic" or "sismica" or "sisma" or "slv" => LimitState.Seismic,
        "accidental" or "eccezionale" or "als" => LimitState.Accidental,
        var plain => Service(plain.StartsWith("sle", StringComparison.Ordinal)
            || plain.StartsWith("sls", StringComparison.Ordinal) ? plain[3..] : plain),
    };

    /// <summary>
    /// What a combination's name says beyond doubt. Taking an ultimate state for a service one would skip its checks, so a service
    /// state must be named twice over, as in "SLE rara" or "SLS-QP", and with no sign of an ultimate one.
    /// </summary>
    public static LimitState? InName(string name)
    {
        var words = Words().Matches(name.ToLowerInvariant()).Select(word => word.Value).ToList();
        if (words.Contains("slu") || words.Contains("uls")) return LimitState.Uls;
        if (words.Contains("slv")) return LimitState.Seismic;
        if (!words.Contains("sle") && !words.Contains("sls")) return null;
        return ServiceIn(words);
    }

    /// <summary>Which service state a text names, once it is known to be one.</summary>
    public static LimitState? ServiceIn(string text) => ServiceIn(Words().Matches(text.ToLowerInvariant()).Select(word => word.Value));

    private static LimitState? ServiceIn(IEnumerable<string> words) =>
        words.Select(Service).Where(state => state is not null).Distinct().ToList() is [var one] ? one : null;

    private static LimitState? Service(string word) => word switch
    {
        "characteristic" or "char" or "rare" or "rara" or "caratteristica" => LimitState.Characteristic,
        "frequent" or "frequente" or "freq" => LimitState.Frequent,
        "quasipermanent" or "quasipermanente" or "quasi" or "qp" or "qperm" => LimitState.QuasiPermanent,
        _ => null,
    };

    [GeneratedRegex("[a-z]+")]
    private static partial Regex Words();
}
