using NtcProjects.Model;
using NtcProjects.Model.Json;

namespace NtcProjects.Calculation;

/// <summary>
/// The keys that an engine of any version stores a design's results under. Stored histories are verified by them, so a design that a
/// release could read must always split into the same parts.
/// </summary>
public sealed class PartKeys
{
    // The parts of the design asked about last: the next revision shares most of them.
    private List<(Design Part, string Hash)> last = [];

    /// <summary>In the order of <see cref="Calculator.Parts"/>.</summary>
    public IReadOnlyList<string> Of(Design design, string engine)
    {
        last = [.. Part.Split(design).Select((part, i) =>
            i < last.Count && last[i].Part == part ? last[i] : (part, CanonicalJson.Hash(part)))];
        return last.ConvertAll(part => Key(engine, part.Hash));
    }

    internal static string Key(string engine, string partHash) => CanonicalJson.Hash<string[]>([engine, partHash]);
}
