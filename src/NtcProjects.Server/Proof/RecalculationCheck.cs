using NtcProjects.Calculation;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Reviews;

namespace NtcProjects.Server.Proof;

/// <summary>A revision worked again from its events, with no stored part reused, and held against its newest stored results.</summary>
/// <param name="Differences">With the same engine, any figure that differs; with another, any verdict.</param>
internal sealed record RecalculationCheck(int Revision, string StoredEngine, string Engine, IReadOnlyList<ResultDifference> Differences)
{
    public bool Agrees => Differences.Count == 0;

    public Phrase Summary => (Agrees, StoredEngine == Engine) switch
    {
        (true, true) => new(
            $"Revision {Revision} was worked again by engine {Engine}, and gives its stored results.",
            $"La revisione {Revision} è stata ricalcolata con il motore {Engine}, e dà i risultati salvati."),
        (false, true) => new(
            $"The stored results of revision {Revision} are not those that engine {Engine} gives for its design.",
            $"I risultati salvati della revisione {Revision} non sono quelli che il motore {Engine} dà per i suoi dati."),
        (true, false) => new(
            $"Revision {Revision} has results of engine {StoredEngine}. Engine {Engine} gives the same verdicts. "
            + "Figures were not compared.",
            $"La revisione {Revision} ha risultati del motore {StoredEngine}. Il motore {Engine} dà gli stessi esiti. "
            + "I valori non sono stati confrontati."),
        (false, false) => new(
            $"Revision {Revision} has results of engine {StoredEngine}. Engine {Engine} gives other verdicts: recalculate it.",
            $"La revisione {Revision} ha risultati del motore {StoredEngine}. Il motore {Engine} dà esiti diversi: ricalcolala."),
    };

    /// <summary>The revision and its stored results, out of a history that was found sound.</summary>
    public static async Task<Reply<CalculatedRevision>> Stored(HistoryAudit audit, int number)
    {
        if (number < 1 || number > audit.Head.Revision)
            return new Revisions.RevisionRef($"{number}").NotIn(audit.Head.Project, audit.Head.Revision);
        var revision = audit.Reviews.Revisions[number - 1];
        return revision.Runs is [.., var run]
            ? new CalculatedRevision(revision, audit.Designs[number], await audit.Results.Load(run.Parts), run)
            : ReviewRules.NoResults(number);
    }

    public static RecalculationCheck Of(CalculatedRevision stored, CalculationEngine engine, Effort effort)
    {
        var (fresh, then) = (engine.Check(stored.Design, effort), stored.Run!.Engine);
        return new(stored.Revision.Revision, then, engine.Version,
            ResultDifference.Between(stored.Results, fresh, figures: then == engine.Version));
    }
}
