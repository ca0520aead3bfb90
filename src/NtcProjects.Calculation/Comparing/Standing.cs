using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>Which elements still stand as they were approved, and which need another look.</summary>
/// <param name="Look">The worst first.</param>
/// <param name="Removed">Approved, and no longer in the design.</param>
public sealed record Standing(Seq<string> AsApproved, Seq<SecondLook> Look, Seq<string> Removed)
{
    /// <summary>A force has moved if it differs by more than this share of its own greatest size, and by 0.01 kN or kNm.</summary>
    public const double LeastShare = 0.005;

    private const double LeastForce = 0.01;

    private static readonly (string Name, string Unit, Func<InternalForces, double> Of)[] Forces =
    [
        ("N", "kN", f => f.N), ("Vy", "kN", f => f.Vy), ("Vz", "kN", f => f.Vz),
        ("T", "kNm", f => f.T), ("My", "kNm", f => f.My), ("Mz", "kNm", f => f.Mz),
    ];

    public static Standing Of(Design approved, Results seen, Design later, Results now)
    {
        var (inputsThen, inputsNow) = (new ElementInputs(approved), new ElementInputs(later));
        var looks = now.WorstFirst()
            .Select(e => LookAt(e.Key, inputsThen.Find(e.Key), seen.Elements.Find(e.Key), inputsNow.Find(e.Key)!, e.Value))
            .OfType<SecondLook>().ToList();
        return new(
            [.. now.Elements.Keys.Except(looks.Select(look => look.Element))],
            [.. looks],
            [.. seen.Elements.Keys.Except(now.Elements.Keys)]);
    }

    private static SecondLook? LookAt(string element, Design? inputsThen, ElementResult? seen, Design inputs, ElementResult now)
    {
        SecondLook Because(LookReason reason, IEnumerable<Phrase> why) =>
            new(element, reason, [.. why], now.Status, seen?.Utilisation, now.Utilisation);

        if (inputsThen is null || seen is null)
            return Because(LookReason.New, [new("added since the approval", "aggiunto dopo l'approvazione")]);
        if (inputsThen != inputs)
            return Because(LookReason.Inputs, ElementInputs.Changes(inputsThen, inputs).Select(change => change.Text));
        if (MovedForces(seen.Forces, now.Forces).ToList() is { Count: > 0 } forces) return Because(LookReason.Forces, forces);
        return MovedChecks(seen, now).ToList() is { Count: > 0 } checks ? Because(LookReason.Checks, checks) : null;
    }

    private static IEnumerable<Phrase> MovedForces(ForceRange? then, ForceRange? now) => then is null || now is null ? [] :
        from force in Forces
        let pairs = new[] { (Then: force.Of(then.Min), Now: force.Of(now.Min)), (Then: force.Of(then.Max), Now: force.Of(now.Max)) }
        let moved = pairs.MaxBy(pair => Math.Abs(pair.Now - pair.Then))
        where Math.Abs(moved.Now - moved.Then) > Math.Max(LeastForce, LeastShare * pairs.Max(pair => Math.Abs(pair.Then)))
        select Phrase.Of($"{force.Name} {Math.Round(moved.Then, 2) + 0.0} → {Math.Round(moved.Now, 2) + 0.0} {force.Unit}");

    // Service forces, the shape of a diagram or a newer engine can move a check while the ultimate extremes stay put.
    private static IEnumerable<Phrase> MovedChecks(ElementResult seen, ElementResult now) =>
        from id in now.Checks.Concat(seen.Checks).Select(check => check.Id).Distinct()
        let pair = (Then: seen.Find(id), Now: now.Find(id))
        where (pair.Then?.Status ?? Status.Pass) != (pair.Now?.Status ?? Status.Pass)
            || Math.Abs((pair.Now?.Utilisation ?? 0) - (pair.Then?.Utilisation ?? 0)) >= Comparison.LeastMove
        select pair.Now is { Status: Status.Unchecked, Reason: { } reason }
            ? reason
            : new CheckShift(id, pair.Then?.Utilisation, pair.Now?.Utilisation).Text;
}

public enum LookReason { New, Inputs, Forces, Checks }

/// <summary>An element that is no longer as it was approved, with its utilisation then and now.</summary>
public sealed record SecondLook(string Element, LookReason Reason, Seq<Phrase> Why, Status Status, double? Before, double? After);
