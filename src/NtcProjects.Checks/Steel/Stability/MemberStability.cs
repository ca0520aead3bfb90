using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>Every stability check of a member, or of given forces that come with buckling lengths.</summary>
internal static class MemberStability
{
    /// <summary>A pass that rests on a default length which the member's supports put in doubt becomes unchecked.</summary>
    public static IEnumerable<CheckResult?> Check(SteelElement element)
    {
        var (subject, shape) = (element.Subject, element.Shape);
        var results = With(element, BucklingLengths.Of(subject, shape));
        if (BucklingLengths.Prudent(subject, shape) is not { } prudent) return results;
        var doubts = With(subject.Explain ? new(subject with { Explain = false }, shape) : element, prudent);
        return results.Zip(doubts, (result, doubt) => (result, doubt) switch
        {
            (null or { Status: Status.Pass }, { Status: Status.Fail }) =>
                new(doubt.Id, Status.Unchecked, doubt.Clause, Combination: doubt.Combination, Reason: Doubt(subject)),
            ({ Working: { } working }, { Status: Status.Pass, Utilisation: { } used }) when used > result.Utilisation =>
                result with { Working = working with { Steps = [.. working.Steps, new(Reassurance(subject, used))] } },
            _ => result,
        });
    }

    private static CheckResult?[] With(SteelElement element, BucklingLengths lengths)
    {
        if (lengths.IsHeld) return new CheckResult?[5];
        var (column, beam) = (new ColumnBuckling(element, lengths), new LateralTorsional(element, lengths));
        return
        [
            column.Check(Axis.Y), column.Check(Axis.Z), column.CheckTorsional(), beam.Check(),
            new BeamColumn(element, lengths, column, beam).Check(),
        ];
    }

    private static Phrase Doubt(Subject subject) => Phrase.Of(
        $"It passes with the default lengths, but not {Taken(subject)}. Give its buckling lengths ly, lz and lt.",
        $"Verifica con le lunghezze predefinite, ma non {Taken(subject)}. Indicare le lunghezze ly, lz e lt in buckling.");

    private static Phrase Reassurance(Subject subject, double utilisation) => Phrase.Of(
        $"It also passes {Taken(subject)}, with a utilisation of {utilisation:0.00}.",
        $"Verifica anche {Taken(subject)}, con sfruttamento {utilisation:0.00}.");

    private static Phrase Taken(Subject subject) => (subject.Unbraced, subject.Unbraced?.Length / 1e3) switch
    {
        (null, _) when subject.Buckling?.Lz is null =>
            new("if it can bend about z over the length lt", "se può inflettersi attorno a z sulla lunghezza lt"),
        (null, _) => new("if it can twist over the length lz", "se può torcersi sulla lunghezza lz"),
        ({ IsCantilever: true }, var length) =>
            Phrase.Of($"as a free cantilever of {length:0.##} m", $"come mensola libera di {length:0.##} m"),
        (_, var length) => Phrase.Of($"over the {length:0.##} m between braced nodes", $"sui {length:0.##} m tra i nodi vincolati"),
    };
}
