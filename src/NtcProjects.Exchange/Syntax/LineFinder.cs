using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;

namespace NtcProjects.Exchange.Syntax;

/// <summary>The line of a path in a file, or else of the nearest thing that holds it.</summary>
internal sealed class LineFinder(SyntaxNode root)
{
    private readonly Dictionary<MappingNode, Dictionary<string, Entry>> indexes = [];

    public int? LineOf(string path)
    {
        var (node, line) = (root, root.Line);
        foreach (var step in JsonPointer.Steps(path))
        {
            if (node is MappingNode mapping && IndexOf(mapping).TryGetValue(step, out var entry)) (node, line) = (entry.Value, entry.Line);
            else if (node is SequenceNode list && uint.TryParse(step, out var i) && i < list.Items.Length)
                (node, line) = (list.Items[i], list.Items[i].Line);
            else break;
        }
        return line > 0 ? line : null;
    }

    private Dictionary<string, Entry> IndexOf(MappingNode mapping)
    {
        if (indexes.TryGetValue(mapping, out var index)) return index;
        index = new(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in mapping.Entries)
            index.TryAdd(Quoting.IsPrintable(entry.Key) ? entry.Key : Quoting.Printable(entry.Key, 2 * Identifier.Longest), entry);
        return indexes[mapping] = index;
    }
}
