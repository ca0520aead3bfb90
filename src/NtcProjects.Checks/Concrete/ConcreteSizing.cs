using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Sizing;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete;

/// <summary>The reinforcement that a concrete element needs, the same from end to end. Its outline, materials and axis are kept.</summary>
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
        var isBeam = !trial.IsColumn && section is Rectangle or Tee && trial.BeamPlanes()[0] == BendingPlane.Z
            && trial.Section.FaceOf(BendingPlane.Z, 1).SteelArea > 0;
        var steel = isBeam ? BeamSteel.Needed(sheet, trial, Math.Max(ductility ?? 1, 1)) : SymmetricalSteel.Needed(sheet, trial, layouts);
        var stirrups = StirrupSteel.Needed(sheet, new(subject, layouts.Nominal(steel)));
        var search = new ReinforcementSearch(subject, layouts, isBeam, steel, stirrups, ductility);
        return new([.. sheet.Values], new([.. sheet.Steps]), search.Candidates(), search.Otherwise);
    }
}
