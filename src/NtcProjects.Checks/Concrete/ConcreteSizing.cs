using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Sizing;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Concrete;

/// <summary>
/// The reinforcement that a concrete element needs, the same from end to end. Its outline and materials are kept, and its axis too unless
/// the cover asks for more.
/// </summary>
public static class ConcreteSizing
{
    /// <param name="ductility">The least εs/εyd at failure; with none, a beam's tension steel is to yield where that can be done.</param>
    public static Needs<Section> Needs(Subject subject, SolidSection section, double? ductility)
    {
        subject = subject with
        {
            Member = subject.Member is { } zoned
                ? zoned with { Zones = zoned.Zones.Convert((_, zone) => zone with { Section = null }) } : null,
            Explain = false,
        };
        var (sheet, layouts) = (new CalcSheet(written: true), new BarLayouts(subject.Design, section));
        var trial = new RcMember(subject, layouts.Nominal(0.01 * RcSection.Of(subject.Design, section).Area));
        var isBeam = trial.HasBeamRules && section is Rectangle or Tee && trial.BeamPlanes()[0] == BendingPlane.Z
            && trial.Section.FaceOf(BendingPlane.Z, 1).SteelArea > 0;
        var steel = isBeam ? BeamSteel.Needed(sheet, trial, Math.Max(ductility ?? 1, 1)) : SymmetricalSteel.Needed(sheet, trial, layouts);
        var stirrups = StirrupSteel.Needed(sheet, new(subject, layouts.Nominal(steel)));
        var cover = CoverAndGaps.Nominal(subject.Design, trial.Section);
        sheet.Remark(Phrase.Of(
            $"The proposal moves the bars inward where that is needed for {cover} mm of cover, unless nothing then passes.",
            $"La proposta arretra le barre se serve per avere {cover} mm di copriferro, a meno che così nulla verifichi."));
        ReinforcementSearch SearchIn(BarLayouts choice) => new(subject, choice, isBeam, steel, stirrups, ductility);
        var choices = layouts.ByCover().ToList();
        return new(
            [.. sheet.Values], new([.. sheet.Steps]), choices.SelectMany(choice => SearchIn(choice).Candidates()),
            SearchIn(choices[^1]).Otherwise);
    }
}
