using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>Every stability check of a member, or of given forces that come with buckling lengths.</summary>
internal static class MemberStability
{
    /// <summary>What passes only for want of lz or lt, or only on forks that the model does not have, becomes unchecked.</summary>
    public static IEnumerable<CheckResult?> Check(SteelElement element)
    {
        var (subject, shape) = (element.Subject, element.Shape);
        var results = With(element, element.Lengths);
        if (element.Lengths.Doubted(shape) is not { } doubted) return results;
        var doubts = With(subject.Explain ? new(subject with { Explain = false }, shape) : element, doubted);
        return results.Zip(doubts, (result, doubt) => (result, doubt) switch
        {
            (null or { Status: Status.Pass }, { Status: Status.Fail }) =>
                new(doubt.Id, Status.Unchecked, doubt.Clause, Combination: doubt.Combination, Reason: Doubt(subject, doubted)),
            ({ Working: { } working }, { Status: Status.Pass, Utilisation: { } used }) when used > 1.01 * result.Utilisation =>
                result with { Working = working with { Steps = [.. working.Steps, new(Reassurance(subject, doubted, used))] } },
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

    private static Phrase Doubt(Subject subject, BucklingLengths doubted) => doubted.EndsTwist
        ? Phrase.Of(
            $"It passes on forks, but not {Taken(subject, doubted)}. Hold it against twisting there, or give buckling lt if the real joint does.",
            $"Verifica su ritegni torsionali, ma non {Taken(subject, doubted)}. Impedire lì la torsione, o indicare lt se lo fa il nodo reale.")
        : Phrase.Of(
            $"It passes with the default lengths, but not {Taken(subject, doubted)}. Give its buckling lengths ly, lz and lt.",
            $"Verifica con le lunghezze predefinite, ma non {Taken(subject, doubted)}. Indicare le lunghezze ly, lz e lt in buckling.");

    private static Phrase Reassurance(Subject subject, BucklingLengths doubted, double utilisation) => Phrase.Of(
        $"It also passes {Taken(subject, doubted)}, with a utilisation of {utilisation:0.00}.",
        $"Verifica anche {Taken(subject, doubted)}, con sfruttamento {utilisation:0.00}.");

    private static Phrase Taken(Subject subject, BucklingLengths doubted) =>
        doubted is { EndsTwist: true, Lt.Unbraced.Twist.Node: var node }
        ? Phrase.Of($"if it twists at node {node} as the model lets it", $"se nel nodo {node} si torce quanto il modello consente")
        : subject.Buckling?.Lz is null
            ? new("if it can bend about z over the length lt", "se può inflettersi attorno a z sulla lunghezza lt")
            : new("if it can twist over the length lz", "se può torcersi sulla lunghezza lz");
}
