using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>Every stability check of a member, or of given forces that come with buckling lengths.</summary>
internal static class MemberStability
{
    /// <summary>Given forces that pass only for want of lz or lt become unchecked.</summary>
    public static IEnumerable<CheckResult?> Check(SteelElement element)
    {
        var (subject, shape) = (element.Subject, element.Shape);
        var results = With(element, element.Lengths);
        if (element.Lengths.Completed(shape) is not { } completed) return results;
        var doubts = With(subject.Explain ? new(subject with { Explain = false }, shape) : element, completed);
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

    private static Phrase Taken(Subject subject) => subject.Buckling?.Lz is null
        ? new("if it can bend about z over the length lt", "se può inflettersi attorno a z sulla lunghezza lt")
        : new("if it can twist over the length lz", "se può torcersi sulla lunghezza lz");
}
