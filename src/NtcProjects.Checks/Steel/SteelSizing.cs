using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Steel.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;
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
        var (sheet, plain) = (new Sheet(written: true), subject with { Explain = false });
        if (SteelShape.Of(subject.Design, section) is not { } shape) return new([], new([]), [], SteelChecks.TooThick);
        Required(sheet, plain, shape);
        return new([.. sheet.Values], new([.. sheet.Steps]), Candidates(plain, section, shape.Epsilon), NonePasses);
    }

    private static void Required(Sheet sheet, Subject subject, SteelShape shape)
    {
        var (greatest, fyd) = (Envelope.Greatest(subject.Ultimate()), shape.LetFyd(sheet));
        if (greatest.N > 0)
        {
            var force = sheet.Let("N_Ed", greatest.N, Unit.KN, "Greatest axial force", "Sforzo normale massimo");
            sheet.Let("A_req", force / fyd, Unit.Mm2, "Area needed for it alone", "Area necessaria per il solo sforzo normale", "A");
        }
        if (greatest.Vz > 0)
        {
            var shear = sheet.Let("V_z,Ed", greatest.Vz, Unit.KN, "Greatest shear force", "Taglio massimo");
            sheet.Let("A_v,req", sheet.Root(3) * shear / fyd, Unit.Mm2, "Shear area needed", "Area a taglio necessaria", "Av");
        }
        if (greatest.My > 0)
        {
            var moment = sheet.Let("M_y,Ed", greatest.My, Unit.KNm, "Greatest bending moment", "Momento flettente massimo");
            var modulus = sheet.Let(
                "W_req", moment / fyd, Unit.Mm3, "Modulus needed for it alone", "Modulo di resistenza necessario per il solo momento", "W");
            if (shape.Section is WeldedI girder) FlangeWidth(sheet, subject, girder, modulus);
        }
        if (greatest.Mz > 0)
        {
            var moment = sheet.Let("M_z,Ed", greatest.Mz, Unit.KNm, "Greatest moment about z", "Momento massimo attorno a z");
            sheet.Let("W_z,req", moment / fyd, Unit.Mm3, "Modulus needed about z", "Modulo di resistenza necessario attorno a z", "Wz");
        }
        CheckResult?[] sags = [Deflection.Check(subject, variableOnly: false), Deflection.Check(subject, variableOnly: true)];
        if (sags.Max(check => check?.Utilisation) is { } sag && greatest.Mz == 0)
        {
            var ratio = sheet.Let(
                "δ/δ_lim", sag, Unit.None, "Deflection over its limit, as it stands", "Rapporto attuale tra freccia e limite");
            sheet.Let(
                "J_req", ratio * sheet.Use("J_y", shape.Gross.Iy, Unit.Mm4), Unit.Mm4,
                "Second moment needed", "Momento d'inerzia necessario", "Iy");
        }
    }

    private static void FlangeWidth(Sheet sheet, Subject subject, WeldedI girder, Term modulus)
    {
        var (h, tw, tf) = (sheet.Mm("h", girder.H), sheet.Mm("t_w", girder.Tw), sheet.Mm("t_f", girder.Tf));
        var hw = sheet.Let("h_w", h - 2 * tf, Unit.Mm, "Depth of the web", "Altezza dell'anima");
        var plastic = (modulus - tw * Square(hw) / 4) / (tf * (h - tf));
        var trial = SteelShape.Of(subject.Design, girder with { B = Math.Max(plastic.Value, girder.Tw + 4 * (girder.Weld ?? 0) + 1) })!;
        var isPlastic = trial.IsPlastic(Classification.Under(Sheet.Silent, trial, new(My: 1)));
        var width = isPlastic ? plastic : (6 * h * modulus - tw * Pow(hw, 3)) / (Pow(h, 3) - Pow(hw, 3));
        sheet.Let(
            "b_req", width.Value > girder.Tw ? width : tw, Unit.Mm,
            isPlastic ? "Flange width that gives it as a plastic modulus" : "Flange width that gives it as an elastic modulus",
            isPlastic ? "Larghezza delle ali che lo dà come modulo plastico" : "Larghezza delle ali che lo dà come modulo elastico", "b");
    }

    private static IEnumerable<Section> Candidates(Subject subject, SteelSection section, double epsilon)
    {
        bool IsWorthTrying(SteelSection candidate, double most) => !SteelValidation.Problems(subject.Design, "", candidate).Any()
            && SteelChecks.Run(subject, candidate).All(check => Scaled(check, section, candidate) <= most);

        List<SteelSection> family = [.. section is WeldedI girder ? Girders.Widths(girder, epsilon) : Families.Of(section)];
        var first = family.Count <= ShortList ? family : family.Where(candidate => IsWorthTrying(candidate, Hopeless));
        return section is WeldedI own
            ? first.Concat(Girders.Heavier(own, epsilon).Where(heavier => IsWorthTrying(heavier, 1)).Take(MostHeavier))
            : first;
    }

    // Null, and so never within a limit, where the check has no utilisation. The present deflections are those of the present section.
    private static double? Scaled(CheckResult check, SteelSection present, SteelSection candidate) =>
        check.Id == Deflection.Total.Id || check.Id == Deflection.Variable.Id
            ? check.Utilisation * SteelGeometry.Gross(present).Iy / SteelGeometry.Gross(candidate).Iy
            : check.Utilisation;
}
