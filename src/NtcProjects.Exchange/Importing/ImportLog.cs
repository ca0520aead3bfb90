using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Importing;

/// <summary>What an import or an export has to say: its problems, its notes, and counts of the things that share a note.</summary>
internal sealed class ImportLog
{
    private const int Named = 5;
    private readonly List<Note> notes = [];
    private readonly OrderedDictionary<(NoteKind, Phrase), Group> groups = [];

    public List<Problem> Problems { get; } = [];

    public bool IsFull => Problems.Count > Validator.MostProblems;

    public IReadOnlyList<Note> Notes => [.. notes
        .Concat(groups.Select(group => new Note(group.Key.Item1, Phrase.Of($"{group.Key.Item2}: {group.Value.Summary}"))))
        .Distinct().OrderBy(note => note.Kind)];

    /// <summary>A few of the names, for a note.</summary>
    public static string Some(IEnumerable<string> names) =>
        string.Join(", ", names.Take(Named + 1).Select((name, i) => i == Named ? "…" : Quoting.Printable(name, 40)));

    public void Refuse(string sheet, int? line, Phrase message)
    {
        if (!IsFull) Problems.Add(new(sheet == "" ? "" : JsonPointer.Of(Quoting.Printable(sheet, 40)), message, line));
    }

    public void Say(NoteKind kind, FormattableString en, FormattableString it) => Say(kind, Phrase.Of(en, it));

    public void Say(NoteKind kind, Phrase text) => notes.Add(new(kind, text));

    /// <summary>Adds a thing to those of which the same is said. <paramref name="what"/> is a plural, with no full stop.</summary>
    public void Count(NoteKind kind, Phrase what, string thing, string? omission = null)
    {
        if (!groups.TryGetValue((kind, what), out var group)) groups[(kind, what)] = group = new(omission);
        group.Add(thing);
    }

    /// <summary>Counts a thing that bears on the forces and is not carried over.</summary>
    /// <param name="id">Of the omission in the design. It stays the same from one import to the next.</param>
    public void Omit(string id, Phrase what, string thing) => Count(NoteKind.Omitted, what, thing, id);

    public Map<Omission> Omissions(Language language) => groups.Where(group => group.Value.Omission is not null)
        .GroupBy(group => group.Value.Omission!)
        .ToMap(same => same.Key, same => new Omission(same.First().Key.Item2.In(language), same.Sum(group => group.Value.Count)));

    private sealed class Group(string? omission)
    {
        private readonly List<string> names = [];

        public string? Omission => omission;
        public int Count { get; private set; }
        public Phrase Summary => names.Count == 0 ? Phrase.Of($"{Count:N0}") : Phrase.Of($"{Count:N0} ({Some(names)})");

        public void Add(string name)
        {
            Count++;
            if (name != "" && names.Count <= Named && !names.Contains(name)) names.Add(name);
        }
    }
}
