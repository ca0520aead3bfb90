using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Resistance;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Steel.Stability;
using NtcProjects.Checks.Sway;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel;

/// <summary>Every check of a steel member, or of a steel section under given forces.</summary>
public static class SteelChecks
{
    internal static readonly CheckKind Seismic = new("steel.seismic", new("seismic detailing", "dettagli sismici"), "7.5", "7.5");

    internal static readonly Phrase TooThick = new(
        "The code gives no strength for steel thicker than 80 mm.", "La norma non dà la resistenza dell'acciaio oltre 80 mm di spessore.");

    private static readonly Phrase Zoned = new(
        "A zone gives this steel member another section, which is not covered. Split the member there.",
        "Una zona assegna a quest'asta di acciaio un'altra sezione: il caso non è trattato. Dividere l'asta in quel punto.");

    internal static readonly Phrase Dissipative = new(
        "A ductility class asks capacity design of every steel member and connection (§7.5), which is not covered.",
        "Una classe di duttilità richiede la gerarchia delle resistenze per aste e collegamenti di acciaio (§7.5), che non è trattata.");

    /// <param name="section">Its material must be a structural steel.</param>
    public static IEnumerable<CheckResult> Run(Subject subject, SteelSection section) =>
        AccidentalSituation.Apart(subject, part => All(part, section));

    private static IEnumerable<CheckResult?> All(Subject subject, SteelSection section)
    {
        var (code, zones) = (subject.Design.Code, subject.Member?.Zones.Values ?? []);
        if (SteelShape.Of(subject.Design, section, subject.IsAccidental) is not { } shape)
        {
            yield return CheckKind.Section.Unchecked(code, TooThick);
        }
        else
        {
            var element = new SteelElement(subject, shape);
            yield return AxialAndBending.CheckAxial(element);
            yield return AxialAndBending.CheckBending(element, Axis.Y);
            yield return AxialAndBending.CheckBending(element, Axis.Z);
            yield return ShearAndTorsion.CheckShear(element, Axis.Z);
            yield return ShearAndTorsion.CheckShear(element, Axis.Y);
            yield return ShearAndTorsion.CheckTorsion(element);
            yield return CombinedActions.Check(element);
            yield return ShearBuckling.Check(element);
            yield return FlangeWelds.Check(element);
            yield return FlangeWelds.CheckThroat(element);
            foreach (var result in MemberStability.Check(element)) yield return result;
            if (zones.Any(zone => zone.Section is { } other && other != subject.Member!.Section))
                yield return CheckKind.Section.Unchecked(code, Zoned);
        }
        yield return SteelDeflection.Check(subject, variableOnly: false);
        yield return SteelDeflection.Check(subject, variableOnly: true);
        yield return ColumnSway.Check(subject, ColumnSway.Steel);
        if (subject.Design.Settings.DuctilityClass != DuctilityClass.None) yield return Seismic.Unchecked(code, Dissipative);
    }
}
