using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Calculations;

/// <summary>One part's results: stored already under <c>Hash</c>, or <c>Fresh</c> and still to be stored.</summary>
internal sealed record WorkedPart(string Key, string Hash, Results Results, StoredPart? Fresh);

/// <summary>Calculates those parts of a design that its project has no results for. It stores nothing.</summary>
internal sealed class PartCalculator(NpgsqlDataSource database, PartStore store, CalculationEngine engine)
{
    // A commit often follows a what-if of the same design.
    private readonly LruCache<StoredPart> tried = new(capacity: 32 << 20, part => part.Packed.Length);

    public async Task<Results> Results(string project, Design design, Effort effort) =>
        Calculation.Outcomes.Results.Join([.. (await Parts(project, design, effort)).Select(part => part.Results)]);

    public async Task<IReadOnlyList<WorkedPart>> Parts(string project, Design design, Effort effort)
    {
        var parts = engine.Parts(design);
        Dictionary<string, string> stored;
        await using (var connection = await database.OpenConnectionAsync(effort.Cancellation))
            stored = await PartStore.Hashes(connection, project, parts.Select(part => part.Key), effort.Cancellation);

        var total = parts.Where(part => !stored.ContainsKey(part.Key)).Sum(Weight);
        var done = 0.0;
        var worked = new List<WorkedPart>();
        foreach (var part in parts)
        {
            if (stored.TryGetValue(part.Key, out var hash))
            {
                worked.Add(new(part.Key, hash, await store.Load(project, [hash], effort.Cancellation), null));
                continue;
            }

            var share = effort.Share(done / total, (done += Weight(part)) / total);
            var fresh = tried.Find($"{project} {part.Key}");
            var results = fresh is null ? engine.Check(part.Design, share) : store.Unpack(fresh);
            fresh ??= tried.Keep($"{project} {part.Key}", new(part.Key, ResultsArchive.Pack(results)));
            worked.Add(new(part.Key, fresh.Hash, store.Remember(fresh, results), fresh));
        }
        return worked;
    }

    private static double Weight(Part part) => 1 + part.Design.ElementCount();
}
