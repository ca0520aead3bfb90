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
        return results.Zip(doubts, (result, doubt) => result?.Status is null or Status.Pass && doubt is { Status: Status.Fail }
            ? new(doubt.Id, Status.Unchecked, doubt.Clause, Combination: doubt.Combination, Reason: Doubt(element), Working: result?.Working)
            : result);
    }

    private static CheckResult?[] With(SteelElement element, BucklingLengths lengths)
    {
        if (lengths.IsHeld) return new CheckResult?[5];
        var (column, beam) = (new ColumnBuckling(element, lengths), new LateralTorsional(element, lengths));
        return
        [
            column.Check(Axis.Y), column.Check(Axis.Z), column.CheckTorsional(), beam.Check(), new BeamColumn(element, lengths, column, beam).Check(),
        ];
    }

    private static Phrase Doubt(SteelElement element)
    {
        var span = element.Subject.Unbraced!.Length / 1e3;
        return element.Subject.Unbraced.IsCantilever
            ? Phrase.Of(
                $"It passes over its own length, but not as a free cantilever of {span:0.##} m. Give its buckling lengths ly, lz and lt.",
                $"Verifica sulla propria lunghezza, ma non come mensola libera di {span:0.##} m. Indicare le lunghezze ly, lz e lt in buckling.")
            : Phrase.Of(
                $"It passes over its own length, but not over the {span:0.##} m between the nodes that are held. Give its buckling lengths.",
                $"Verifica sulla propria lunghezza, ma non sui {span:0.##} m tra i nodi vincolati. Indicare le lunghezze libere in buckling.");
    }
}
