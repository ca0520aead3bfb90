using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Importing;

/// <summary>What an import adds to a design, changes in it and removes from it, by kind.</summary>
internal static class ChangeNotes
{
    public static void Say(Design before, Design after, ImportLog log)
    {
        if (before == after) log.Say(NoteKind.Changed, $"Nothing changes.", $"Non cambia nulla.");
        Compare(new("Materials", "Materiali"), before.Materials, after.Materials);
        Compare(new("Sections", "Sezioni"), before.Sections, after.Sections);
        foreach (var (id, b) in after.Structures)
        {
            var a = before.Structures.Find(id) ?? new Structure();
            Compare(new("Nodes", "Nodi"), a.Nodes, b.Nodes);
            Compare(new("Supports", "Vincoli"), a.Supports, b.Supports);
            Compare(new("Members", "Aste"), a.Members, b.Members);
            Compare(new("Load cases", "Casi di carico"), a.LoadCases.Convert((_, c) => c with { Loads = [] }),
                b.LoadCases.Convert((_, c) => c with { Loads = [] }));
            foreach (var name in a.LoadCases.Keys.Union(b.LoadCases.Keys))
                Compare(new("Loads", "Carichi"), a.LoadCases.Find(name)?.Loads ?? [], b.LoadCases.Find(name)?.Loads ?? []);
            Compare(new("Combinations", "Combinazioni"), a.Combinations, b.Combinations);
            Compare(new("Omissions", "Omissioni"), a.Omissions, b.Omissions);
        }
        Compare(new("Section checks", "Verifiche di sezione"), before.SectionChecks, after.SectionChecks);

        void Compare<T>(Phrase kind, Map<T> a, Map<T> b) where T : notnull
        {
            if (a == b) return;
            var added = Phrase.Of($"{kind} added", $"{kind}, in più");
            var changed = Phrase.Of($"{kind} changed", $"{kind}, con modifiche");
            var removed = Phrase.Of($"{kind} removed", $"{kind}, in meno");
            foreach (var (id, thing) in b)
            {
                if (!a.TryGet(id, out var old)) log.Count(NoteKind.Changed, added, id);
                else if (!old.Equals(thing)) log.Count(NoteKind.Changed, changed, id);
            }
            foreach (var id in a.Keys.Where(id => !b.Has(id))) log.Count(NoteKind.Changed, removed, id);
        }
    }
}
