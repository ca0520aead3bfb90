using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Proof;

/// <summary>Holds each run against its design and its stored parts.</summary>
/// <param name="findPart">By hash.</param>
internal sealed class ResultsAudit(Func<string, Task<StoredPart?>> findPart)
{
    private readonly Dictionary<string, PartSummary> parts = [];
    private readonly PartKeys keys = new();

    /// <summary>The hashes of all the parts that any run names.</summary>
    public IReadOnlyCollection<string> Parts => parts.Keys;

    /// <summary>Null where the run is sound.</summary>
    public async Task<Phrase?> Fault(ResultsRecorded run, Design design)
    {
        foreach (var hash in run.Parts.Where(hash => !parts.ContainsKey(hash)))
        {
            if (await findPart(hash) is not { } part || part.Hash != hash || Unpack(part) is not { } results)
            {
                return new(
                    $"The results of engine {run.Engine} are missing or altered.",
                    $"I risultati del motore {run.Engine} mancano o sono alterati.");
            }
            parts[hash] = PartSummary.Of(part.Key, results);
        }

        var named = run.Parts.Select(hash => parts[hash]).ToList();
        if (!AreOf(design, run.Engine, named))
        {
            return new(
                $"The results recorded for revision {run.Revision} were calculated from another design.",
                $"I risultati registrati per la revisione {run.Revision} sono stati calcolati su altri dati.");
        }
        return Summarises(run, named) ? null : new(
            $"The verdict recorded for revision {run.Revision} is not that of its stored results.",
            $"L'esito registrato per la revisione {run.Revision} non è quello dei suoi risultati salvati.");
    }

    /// <summary>The results of a run that was found sound.</summary>
    public async Task<Results> Load(IReadOnlyList<string> hashes)
    {
        List<Results> found = [];
        foreach (var hash in hashes)
            found.Add(ResultsArchive.Unpack((await findPart(hash))!.Packed));
        return Results.Join(found);
    }

    private static Results? Unpack(StoredPart part)
    {
        try
        {
            var results = ResultsArchive.Unpack(part.Packed);
            return results.Elements.Values.All(element => element.Checks.Count > 0) ? results : null;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Its hash is right, but whoever wrote the event chose both, so the bytes may be anything.
            return null;
        }
    }

    private static bool Summarises(ResultsRecorded run, List<PartSummary> named)
    {
        var (elements, failing, open) = (named.Sum(p => p.Elements), named.Sum(p => p.Failing), named.Sum(p => p.Unchecked));
        var status = failing > 0 ? Status.Fail
            : open > 0 || elements == 0 || named.Exists(part => part.HasProblems) ? Status.Unchecked
            : Status.Pass;
        // Which utilisation speaks for an element that does not pass differs between engines.
        return (run.Status, run.Elements, run.Failing, run.Unchecked) == (status, elements, failing, open)
            && (status != Status.Pass || run.Engine != Engine.Version || run.Utilisation == named.Max(part => part.Utilisation));
    }

    private bool AreOf(Design design, string engine, List<PartSummary> named)
    {
        try
        {
            return keys.Of(design, engine).SequenceEqual(named.Select(part => part.Key));
        }
        catch (KeyNotFoundException)
        {
            // The design names a section that it lacks, which no engine was ever given.
            return false;
        }
    }

    private sealed record PartSummary(string Key, int Elements, int Failing, int Unchecked, bool HasProblems, double? Utilisation)
    {
        public static PartSummary Of(string key, Results results) => new(
            key, results.Elements.Count, results.Elements.Values.Count(element => element.Status == Status.Fail),
            results.Elements.Values.Count(element => element.Status == Status.Unchecked), results.Problems.Count > 0, results.Utilisation);
    }
}
