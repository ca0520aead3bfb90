using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

/// <summary>What a workbook of bars does not say of a building.</summary>
internal static class BuildingNotes
{
    public static void Say(Structure frame, string id, ImportLog log)
    {
        foreach (var panel in frame.Panels.Keys)
        {
            log.Count(NoteKind.Assumed, new(
                "Panels, whose loads are written as line loads on the members along their edges",
                "Pannelli, i cui carichi sono scritti come carichi lineari sulle aste di bordo"), panel);
        }
        foreach (var floor in frame.Floors.Where(floor => floor.Value.Rigid))
        {
            log.Count(NoteKind.Omitted, new(
                "Rigid floors, which must be set again in the other program", "Piani rigidi, da definire di nuovo nell'altro programma"),
                floor.Key);
        }
        if (frame.Seismic is null) return;
        log.Count(NoteKind.Omitted, new(
            "The earthquake, since SAF holds no spectra or masses", "Il sisma, perché SAF non contiene spettri né masse"), id);
    }
}
