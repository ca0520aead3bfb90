using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>What changed between two designs, and what that did to the verdicts.</summary>
/// <param name="Shifts">By kind, the worst first within each.</param>
/// <param name="Problems">Those of the later results, with their warnings.</param>
public sealed record Comparison(
    Seq<WordedChange> Changes, Seq<Shift> Shifts, Status StatusBefore, Status StatusAfter, string EngineBefore, string EngineAfter,
    Seq<Problem> Problems)
{
    /// <summary>A utilisation that changes by less has not moved.</summary>
    public const double LeastMove = 0.005;

    /// <summary>The ids of the exclusions that the later verdict names.</summary>
    public Seq<string> NotCovered { get; init; }

    /// <summary>If so, a verdict may differ for that reason alone.</summary>
    public bool EngineChanged => EngineBefore != EngineAfter;

    public IEnumerable<Shift> this[ShiftKind kind] => Shifts.Where(shift => shift.Kind == kind);

    public static Comparison Of(Design designBefore, Results before, Design designAfter, Results after) => new(
        [.. SeismicChanges.WithBaseShear([.. ChangeWords.Between(designBefore, designAfter)], before, after)],
        [.. after.Elements.Keys.Union(before.Elements.Keys)
            .Select(id => ShiftOf(id, before.Elements.Find(id), after.Elements.Find(id))).OfType<Shift>()
            .OrderBy(shift => shift.Kind).ThenByDescending(shift => shift.After ?? double.PositiveInfinity)],
        before.Status,
        after.Status,
        before.Engine,
        after.Engine,
        [.. after.Problems, .. after.Warnings, .. SeismicChanges.Warnings(designBefore, designAfter)])
    {
        NotCovered = [.. after.NotCovered()],
    };

    private static Shift? ShiftOf(string element, ElementResult? before, ElementResult? after)
    {
        if (ReferenceEquals(before, after) && after?.Status != Status.Fail) return null;
        var (was, now) = (before?.Status, after?.Status);
        CheckShift Of(CheckResult check) => new(check.Id, before?.Find(check.Id)?.Utilisation, after?.Find(check.Id)?.Utilisation);
        Shift? Shifted(ShiftKind kind, CheckResult? main, ElementResult? failing = null) => main is null ? null : new(
            kind, element, main.Id, Of(main).Before, Of(main).After, was, now,
            [.. (failing?.Checks.Where(check => check.Status == Status.Fail) ?? [main]).Select(Of)], after?.Find(main.Id)?.Reason);

        return (was, now) switch
        {
            (_, null) => Shifted(ShiftKind.Removed, before!.Governing),
            (Status.Fail, Status.Fail) => Shifted(ShiftKind.StillFailing, after!.Governing, after),
            (_, Status.Fail) => Shifted(ShiftKind.NewlyFailing, after!.Governing, after),
            (not Status.Unchecked, Status.Unchecked) =>
                Shifted(ShiftKind.NewlyUnchecked, after!.Governing)! with { Before = before?.Utilisation },
            (Status.Fail, _) => after!.Find(before!.Governing.Id) is null
                ? Shifted(ShiftKind.Fixed, after.Governing)! with { Before = before.Utilisation }
                : Shifted(ShiftKind.Fixed, before.Governing, before),
            (null, _) => Shifted(ShiftKind.Added, after!.Governing),
            (Status.Unchecked, Status.Pass) => Shifted(ShiftKind.Moved, after!.Governing),
            // The governing check may stay put while another moves beneath it.
            _ => Shifted(ShiftKind.Moved, after!.Checks
                .Where(check => Math.Abs((check.Utilisation ?? 0) - (before!.Find(check.Id)?.Utilisation ?? 0)) >= LeastMove)
                .MaxBy(check => (!check.IsDetailing, check.Utilisation ?? 0))),
        };
    }
}

/// <summary>An element that failed and now cannot be checked is newly unchecked, never fixed.</summary>
public enum ShiftKind { NewlyFailing, NewlyUnchecked, Fixed, StillFailing, Moved, Added, Removed }

/// <summary>What became of one element, told by the utilisation of the check that matters most.</summary>
/// <param name="Checks">All that fail, or that failed before it was fixed; otherwise that one check.</param>
public sealed record Shift(
    ShiftKind Kind,
    string Element,
    string Check,
    double? Before,
    double? After,
    Status? StatusBefore,
    Status? StatusAfter,
    Seq<CheckShift> Checks,
    Phrase? Reason)
{
    /// <summary><c>frame/BA now fails in bending: 0.65 → 1.09</c>.</summary>
    public Phrase Text => Kind switch
    {
        ShiftKind.NewlyFailing when StatusBefore is null =>
            Phrase.Of($"{Element} is new and fails {Each}", $"{Element} è nuovo e non verifica {Each}"),
        ShiftKind.NewlyFailing => Phrase.Of($"{Element} now fails {Each}", $"{Element} ora non verifica {Each}"),
        ShiftKind.StillFailing => Phrase.Of($"{Element} still fails {Each}", $"{Element} continua a non verificare {Each}"),
        ShiftKind.NewlyUnchecked => Phrase.Of($"{Element} is now unchecked: {Reason}", $"{Element} ora non è verificabile: {Reason}"),
        ShiftKind.Added => Phrase.Of($"{Element} is new and passes {Each}", $"{Element} è nuovo e verifica {Each}"),
        ShiftKind.Removed when StatusBefore == Status.Fail =>
            Phrase.Of($"{Element}, which failed, was removed", $"{Element}, che non verificava, è stato eliminato"),
        ShiftKind.Removed => Phrase.Of($"{Element} was removed", $"{Element} è stato eliminato"),
        _ when StatusBefore != StatusAfter => Phrase.Of($"{Element} now passes {Each}", $"{Element} ora verifica {Each}"),
        _ => Phrase.Of($"{Element} {Each}"),
    };

    private Phrase Each => Phrase.Join("; ", Checks.Select(check => check.Text));
}

public sealed record CheckShift(string Check, double? Before, double? After)
{
    public Phrase Text
    {
        get
        {
            string Move(Language language) =>
                (Before is null ? "" : Numbers.Utilisation(Before, language) + " → ") + Numbers.Utilisation(After, language);
            var name = CheckKind.NameOf(Check);
            return new($"in {name.En}: {Move(Language.En)}", $"a {name.It}: {Move(Language.It)}");
        }
    }
}
