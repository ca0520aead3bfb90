using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Steel.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Sizing.SteelSizingGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel;

/// <summary>The properties that an element's present forces call for, and the sections to try.</summary>
public static class SteelSizing
{
    // In a long list, a section used more than this under the present forces is not worth solving the structure for.
    private const double Hopeless = 1.5;
    private const int ShortList = 30, MostHeavier = 20;

    private static readonly Phrase NonePasses = new(
        "No section of this family passes every check. Try another family or a stronger steel, or shorten the buckling lengths.",
        "Nessuna sezione della famiglia verifica. Provare un'altra famiglia o un acciaio più resistente, o ridurre le lunghezze libere.");

    public static Needs<Section> Needs(Subject subject, SteelSection section)
    {
        var (sheet, plain) = (new CalcSheet(written: true), subject with { Explain = false });
        if (SteelShape.Of(subject.Design, section) is not { } shape) return new([], new([]), [], SteelChecks.TooThick);
        Required(sheet, plain, shape);
        return new([.. sheet.Values], new([.. sheet.Steps]), Candidates(plain, section, shape.Epsilon), NonePasses);
    }

    private static void Required(CalcSheet sheet, Subject subject, SteelShape shape)
    {
        var (greatest, fyd) = (PeakForces.Greatest(subject.Ultimate()), shape.LetFyd(sheet));
        if (greatest.N > 0)
        {
            var force = sheet.Let(GreatestAxialForce, greatest.N);
            sheet.Let(AreaNeeded, force / fyd);
        }
        if (greatest.Vz > 0)
        {
            var shear = sheet.Let(GreatestShear, greatest.Vz);
            sheet.Let(ShearAreaNeeded, sheet.Root(3) * shear / fyd);
        }
        if (greatest.My > 0)
        {
            var moment = sheet.Let(GreatestMomentY, greatest.My);
            var modulus = sheet.Let(ModulusNeeded, moment / fyd);
            if (shape.Section is WeldedI girder) FlangeWidth(sheet, subject, girder, modulus);
        }
        if (greatest.Mz > 0)
        {
            var moment = sheet.Let(GreatestMomentZ, greatest.Mz);
            sheet.Let(ModulusNeededZ, moment / fyd);
        }
        CheckResult?[] sags = [SteelDeflection.Check(subject, variableOnly: false), SteelDeflection.Check(subject, variableOnly: true)];
        if (sags.Max(check => check?.Utilisation) is { } sag && greatest.Mz == 0)
        {
            var ratio = sheet.Let(DeflectionRatio, sag);
            sheet.Let(InertiaNeeded, ratio * sheet.Use("J_y", shape.Gross.Iy, Unit.Mm4));
        }
    }

    private static void FlangeWidth(CalcSheet sheet, Subject subject, WeldedI girder, Term modulus)
    {
        var (h, tw, tf) = (sheet.Mm("h", girder.H), sheet.Mm("t_w", girder.Tw), sheet.Mm("t_f", girder.Tf));
        var hw = sheet.Let(WebDepth, h - 2 * tf);
        var plastic = (modulus - tw * Square(hw) / 4) / (tf * (h - tf));
        var trial = SteelShape.Of(subject.Design, girder with { B = Math.Max(plastic.Value, girder.Tw + 4 * (girder.Weld ?? 0) + 1) })!;
        var isPlastic = trial.IsPlastic(Classification.Under(CalcSheet.Silent, trial, new(My: 1)));
        var width = isPlastic ? plastic : (6 * h * modulus - tw * Pow(hw, 3)) / (Pow(h, 3) - Pow(hw, 3));
        sheet.Let(isPlastic ? PlasticFlangeWidth : ElasticFlangeWidth, width.Value > girder.Tw ? width : tw);
    }

    private static IEnumerable<Section> Candidates(Subject subject, SteelSection section, double epsilon)
    {
        bool IsWorthTrying(SteelSection candidate, double most) => !SteelValidation.Problems(subject.Design, "", candidate).Any()
            && SteelChecks.Run(subject, candidate)
                .All(check => check.Id == SteelChecks.Seismic.Id || Scaled(check, section, candidate) <= most);

        List<SteelSection> family = [.. section is WeldedI girder ? WeldedGirders.Widths(girder, epsilon) : SectionFamilies.Of(section)];
        var first = family.Count <= ShortList ? family : family.Where(candidate => IsWorthTrying(candidate, Hopeless));
        return section is WeldedI own
            ? first.Concat(WeldedGirders.Heavier(own, epsilon).Where(heavier => IsWorthTrying(heavier, 1)).Take(MostHeavier))
            : first;
    }

    // Null, and so never within a limit, where the check has no utilisation. The present deflections are those of the present section.
    private static double? Scaled(CheckResult check, SteelSection present, SteelSection candidate) =>
        check.Id == SteelDeflection.Total.Id || check.Id == SteelDeflection.Variable.Id
            ? check.Utilisation * SteelGeometry.Gross(present).Iy / SteelGeometry.Gross(candidate).Iy
            : check.Utilisation;
}
