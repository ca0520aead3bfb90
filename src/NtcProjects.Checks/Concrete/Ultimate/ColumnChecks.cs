using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Ultimate.BendingGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The least eccentricity of columns, and the sideways stability of slender beams.</summary>
internal static class ColumnChecks
{
    public static readonly CheckKind EccentricityKind = new(
        "rc.min-eccentricity", new("bending with the least eccentricity", "pressoflessione con l'eccentricità minima"),
        "4.1.2.3.4.2", "4.1.2.1.2.4");

    public static readonly CheckKind LateralKind = new(
        "rc.lateral-stability", new("lateral-torsional stability", "stabilità flesso-torsionale"), "4.1.2.3.9.2", "4.1.2.1.7.2");

    private static readonly Phrase MayTip = new(
        "The beam is too slender for lateral-torsional buckling to be neglected (EN 1992-1-1, 5.9), and that is not covered.",
        "La trave è troppo snella per trascurare l'instabilità flesso-torsionale (EN 1992-1-1, 5.9), che non è trattata.");

    /// <summary>Each axis in turn, where the moment about it is less than N·e.</summary>
    public static CheckResult? Eccentricity(RcMember member)
    {
        if (!member.HasColumnRules || member.Envelope.Compression == 0) return null;
        var least = new Vec(LeastEccentricity(CalcSheet.Silent, member, BendingPlane.Y).Value,
            LeastEccentricity(CalcSheet.Silent, member, BendingPlane.Z).Value);
        return member.Subject.Along(
            EccentricityKind, member.Ultimate,
            (sheet, diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                var (utilisation, plane, forces) = Raised(section, station.Forces, least, exact: true,
                    member.Subject is { Length: not null, Exhaustive: false });
                if (utilisation < 0) return Outcome.NotApplicable;
                var e = sheet.Let(MinimumEccentricity, LeastEccentricity(sheet, member, plane));
                var (moment, given) = (e * Term.Abs(sheet.Use("N_Ed", forces.N, Unit.KN)), station.Forces.Moment(plane));
                if (given * forces.Moment(plane) < 0) moment -= Term.Abs(sheet.Use("M_I", given, Unit.KNm));
                sheet.Let(plane == BendingPlane.Z ? RaisedMomentY : RaisedMomentZ, moment);
                return BendingResistance.Check(sheet, section, section.Domain, forces);
            },
            member.Screen((diagram, in station) =>
                Raised(member.SectionOf(diagram), station.Forces, least, exact: false, screened: false).Utilisation));
    }

    public static Term LeastEccentricity(CalcSheet sheet, RcMember member, BendingPlane plane)
    {
        var (rules, length) = (member.Rules, member.LengthIn(plane).Value);
        return rules.EccentricityPerDepth > 0
            ? Term.Max(rules.EccentricityPerDepth * sheet.Use("h", member.Section.DepthAlong(plane), Unit.Mm), 20)
            : length > 0 ? Term.Max(sheet.Use("l_0", length, Unit.Mm) / (1 / rules.EccentricityPerLength), 20)
            : 20;
    }

    /// <summary>
    /// NTC has no rule for it. A given lateral-torsional length is held to EN 1992-1-1, and the frame's own to a wider limit.
    /// </summary>
    public static CheckResult? Lateral(RcMember member) => member.Subject.Buckling?.Lt is not (> 0 and var length) ? Unbraced(member)
        : member.Subject.Once(LateralKind, sheet =>
        {
            var face = member.Section.FaceOf(BendingPlane.Z, member.Envelope.Least.My < 0 ? 1 : -1);
            var (b, h) = (sheet.Let(CompressedSideWidth, face.Bt),
                sheet.Use("h", face.H, Unit.Mm));
            var slenderness = sheet.Let(LateralSlenderness, sheet.Use("l_0t", length * 1000, Unit.Mm) / b);
            var limit = sheet.Let(LateralSlendernessLimit, 50 / Term.Pow(h / b, 1.0 / 3));
            return slenderness.Value <= limit.Value && h.Value <= 2.5 * b.Value
                ? Outcome.Compare(slenderness, limit, Unit.None) : Outcome.Unchecked(MayTip);
        });

    // ACI 318, 9.2.3.1, asks for a restraint every 50 widths. A slab that holds the beam is not in the model, so nothing less is doubted.
    private static CheckResult? Unbraced(RcMember member)
    {
        if (member.Subject is not { Buckling: null or { Lt: null }, Context.LateralTorsional: var free } || member.IsColumn) return null;
        var (section, length) = (member.Section, (free.Free == FreeEnd.None ? 1 : 2) * free.Extent.Length);
        var width = section.FaceOf(BendingPlane.Z, member.JoinedEnvelope.Most.My > 0 ? -1 : 1).Bt;
        if (section.Depth <= width || length <= 50 * width || member.JoinedEnvelope.Moment(BendingPlane.Z) == 0) return null;
        return LateralKind.Unchecked(member.Subject.Design.Code, Phrase.Of(
            $"Nothing holds the beam sideways over {length / width:0} times its width, so it may tip. If a floor holds it, give buckling lt: 0.",
            $"Nulla vincola lateralmente la trave per {length / width:0} volte la sua larghezza: può sbandare. Se la vincola un solaio, indicare lt: 0."));
    }

    // The worst way of raising one moment to N·e, or of turning it by N·e to the other side; negative if neither needs it.
    private static (double Utilisation, BendingPlane BendingPlane, Forces Forces) Raised(
        RcSection section, in Forces forces, Vec least, bool exact,
        bool screened)
    {
        (double Utilisation, BendingPlane BendingPlane, Forces Forces) worst = (-1, BendingPlane.Z, forces);
        foreach (var plane in BendingPlanes.Both)
        {
            var raised = -forces.N * least.Dot(plane.Direction());
            if (Math.Abs(forces.Moment(plane)) >= raised) continue;
            for (var sign = 1; sign >= -1; sign -= 2)
            {
                if (section.IsMirrored && sign > 0 != forces.Moment(plane) >= 0) continue;
                var tried = forces.WithMoment(plane, sign * raised + (sign * forces.Moment(plane) < 0 ? forces.Moment(plane) : 0));
                if (screened && worst.Utilisation > 0 && BendingResistance.Bound(section, tried) < worst.Utilisation) continue;
                var utilisation = exact ? BendingResistance.Utilisation(section, tried) : BendingResistance.Bound(section, tried);
                if (utilisation > worst.Utilisation) worst = (utilisation, plane, tried);
            }
        }
        return worst;
    }
}
