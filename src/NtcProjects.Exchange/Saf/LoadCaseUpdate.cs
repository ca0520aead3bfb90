using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

/// <summary>Load cases keep their categories. A load that SAF splits into several rows stays whole while none of those changes.</summary>
/// <param name="seen">The design's structure as it comes back from SAF unchanged.</param>
/// <param name="origins">The design's load behind each row of that trip.</param>
internal sealed class LoadCaseUpdate(
    Structure mine,
    SafModel theirs,
    SafModel seen,
    IReadOnlyDictionary<string, (string Case, string Load)> origins,
    Func<string, bool> ignores,
    ImportLog log)
{
    private readonly ILookup<(string Case, string Load),
        string> images = seen.LoadRows.ToLookup(load => origins[load.Value], load => load.Key.Load);

    private readonly HashSet<string> ignored =
        [.. new[] { SafSheet.Cases, SafSheet.Forces, SafSheet.Moments, SafSheet.LineLoads, SafSheet.Temperatures,
            SafSheet.Settlements }.Where(ignores)];

    public Map<LoadCase> Result()
    {
        // The cases of the site's snow and wind are written out, and stay generated when they come back.
        var merged = theirs.Frame.LoadCases.Only((id, _) => mine.LoadCases.Has(id) || !seen.Frame.LoadCases.Has(id))
            .Convert((id, given) => mine.LoadCases.Find(id) is { } own ? Merge(id, own, given) : given);
        return ignored.Contains(SafSheet.Cases)
            ? mine.LoadCases.Convert((id, own) => own with { Loads = merged.Find(id)?.Loads ?? own.Loads })
            : merged;
    }

    private LoadCase Merge(string id, LoadCase own, LoadCase given)
    {
        var image = seen.Frame.LoadCases.Find(id);
        var keepsCategory = SafCases.Agree(own.Category, given.Category);
        if (keepsCategory && own.Category != given.Category)
        {
            log.Count(NoteKind.Assumed, new(
                "Load cases that keep the project's category, whatever is said above",
                "Casi che conservano la categoria del progetto, nonostante quanto sopra"), id);
        }
        return new(
            keepsCategory ? own.Category : given.Category,
            given.SelfWeight,
            given.Group is null || given.Group == image?.Group ? own.Group : given.Group,
            Merge(id, own.Loads, given.Loads, image?.Loads ?? []),
            own.Patterned && keepsCategory && !given.SelfWeight);
    }

    private Map<Load> Merge(string id, Map<Load> own, Map<Load> given, Map<Load> image)
    {
        var kept = own.Only((key, load) => IsIgnored(load)
            || (images[(id, key)].Any() && images[(id, key)].All(row => given.Find(row) == image[row])));
        var replaced = kept.Keys.SelectMany(key => images[(id, key)]).ToHashSet();
        var naming = new IdAllocator(kept.Keys);
        return new(kept.Concat(given.Where(load => !replaced.Contains(load.Key) && !IsIgnored(load.Value))
            .Select(load => KeyValuePair.Create(naming.Take(load.Key), load.Value))));
    }

    private bool IsIgnored(Load load) => ignored.Count > 0 && ignored.Contains(load switch
    {
        NodeLoad { Mx: 0, My: 0, Mz: 0 } or PointLoad { Mx: 0, My: 0, Mz: 0 } => SafSheet.Forces,
        NodeLoad or PointLoad => SafSheet.Moments,
        LineLoad or PanelLoad => SafSheet.LineLoads,
        TemperatureLoad => SafSheet.Temperatures,
        _ => SafSheet.Settlements,
    });
}
