using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>One reading of a file: where it has got to, and what it has found wrong.</summary>
internal sealed class BindingContext
{
    private readonly List<(string Key, bool IsId)> steps = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>Paths of the things, and of whole maps, that could not be read in full.</summary>
    public HashSet<string> Damaged { get; } = [];

    /// <summary>The ids of the file's own materials, which come before grades of the same name.</summary>
    public IReadOnlyCollection<string> Materials { get; set; } = [];

    /// <summary>Once no more problems will be listed, there is no use in reading on.</summary>
    public bool IsFull => Problems.Count > Validator.MostProblems;

    public string Key => steps.Count == 0 ? "" : steps[^1].Key;

    public void Enter(string key, bool isId = false) => steps.Add((key, isId));

    public void Leave() => steps.RemoveAt(steps.Count - 1);

    public object? Read(ValueBinder binder, string key, SyntaxNode value, bool isId = false)
    {
        Enter(key, isId);
        var read = binder.Read(value, this);
        Leave();
        return read;
    }

    /// <summary>Always null, to stand for the value that could not be read.</summary>
    public object? Report(int line, Phrase message)
    {
        if (IsFull) return null;
        Problems.Add(new(PathOf(steps.Count), message, line > 0 ? line : null));
        Damaged.Add(PathOf(steps.FindLastIndex(step => step.IsId) + 1));
        return null;
    }

    public void Report(Entry entry, Phrase message)
    {
        Enter(entry.Key);
        Report(entry.Line, message);
        Leave();
    }

    /// <summary>Reports a value of the wrong kind.</summary>
    public object? Expected(SyntaxNode found, Phrase wanted)
    {
        var what = found switch
        {
            { IsNull: true } => new("has no value", "non ha un valore"),
            ScalarNode scalar => Phrase.Of($"is {Quoting.Of(scalar.Text)}", $"è {Quoting.Of(scalar.Text)}"),
            SequenceNode => new("is a list", "è un elenco"),
            _ => new Phrase("is a map", "è una mappa"),
        };
        return Report(found.Line, Phrase.Of($"{Quoting.Of(Key)} {what}. Write {wanted}.", $"{Quoting.Of(Key)} {what}. Scrivere {wanted}."));
    }

    /// <summary>Marks what is under a key as unknown, so that nothing is said of references to it.</summary>
    public void Doubt(string key) => Damaged.Add(JsonPointer.Under(PathOf(steps.Count), key));

    private string PathOf(int count) =>
        JsonPointer.Of([.. steps.Take(count).Select(step => Quoting.Printable(step.Key, 2 * Identifier.Longest))]);
}
