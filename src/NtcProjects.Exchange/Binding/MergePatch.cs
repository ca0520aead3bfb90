using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>RFC 7396. What the patch does not reach is kept as the very same objects, so the cost follows the patch.</summary>
internal static class MergePatch
{
    public static SyntaxNode Apply(object? target, SyntaxNode patch, ValueBinder? binder, BindingContext binding)
    {
        if (patch is not MappingNode changes || binder is null) return patch;
        // Where the file says "fixed", the RFC would drop the restraints, though the patch may well mean to add to them.
        if (target is Support { Restrain: not Freedoms.None } support && support == new Support(support.Restrain)
            && changes.Find("restrain") is null)
        {
            binding.Report(patch.Line, new(
                "It is unclear whether the support keeps its restraints. State \"restrain\" too: a list, or null for none.",
                "Non è chiaro se il vincolo conservi i gradi bloccati. Indicare anche \"restrain\": un elenco, o null per nessuno."));
        }

        var merged = new OrderedDictionary<string, Entry>();
        foreach (var entry in target is null ? [] : binder.Open(target)) merged.Add(entry.Key, entry);
        var seen = new Dictionary<string, Entry>();
        HashSet<string> removed = [];
        for (var i = 0; i < changes.Entries.Length && !binding.IsFull; i++)
        {
            var change = changes.Entries[i];
            var key = binder.Keys.FirstOrDefault(known => RecordBinder.IsSpelling(change.Key, known))
                ?? (binder.IsKeyedById ? change.Key : change.Key.ToLowerInvariant());
            var before = (merged.GetValueOrDefault(key).Value as UnchangedNode)?.Value;
            binding.Enter(key, binder.IsKeyedById);
            if (changes.IsDecimalsAt(i + 1)) binding.Report(change.Line, KeyErrors.CommaInBraces(changes, ++i));
            else if (!seen.TryAdd(key, change))
                binding.Report(change.Line, KeyErrors.Repeated(seen[key] with { Key = change.Key }, change));
            else if (!change.Value.IsNull || change.Value.IsBlank) merged[key] = change with { Value = Changed(before, change.Value, key) };
            else if (merged.ContainsKey(key)) removed.Add(key);
            else if (binder.IsKeyedById) binding.Report(change.Line, NothingToRemove(key, merged.Keys));
            else if (binder.Under(key) is null) binding.Report(change.Line, KeyErrors.UnknownKey(change.Key, binder.Keys));
            binding.Leave();
        }
        return new MappingNode([.. merged.Where(entry => !removed.Contains(entry.Key)).Select(entry => entry.Value)], patch.Line);

        SyntaxNode Changed(object? before, SyntaxNode value, string key)
        {
            if (!value.IsBlank) return Apply(before, value, binder.Under(key), binding);
            binding.Expected(value, new("a value, or null to remove it", "un valore, o null per eliminarlo"));
            return before is null ? value : new UnchangedNode(before);
        }
    }

    private static Phrase NothingToRemove(string id, IEnumerable<string> known)
    {
        var hint = known.Any() ? Spelling.Hint(id, known.Take(5000)) : new("Leave it out.", "Toglierlo dalla modifica.");
        return Phrase.Of($"There is no {Quoting.Of(id)} to remove. {hint}", $"Non esiste {Quoting.Of(id)} da eliminare. {hint}");
    }
}
