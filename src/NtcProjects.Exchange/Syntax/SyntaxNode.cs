namespace NtcProjects.Exchange.Syntax;

/// <summary>A value as a YAML or JSON file has it, before it is given a meaning. Line 0 stands for none.</summary>
internal abstract class SyntaxNode(int line)
{
    public int Line { get; } = line;

    /// <summary>Nothing at all after the key, or an explicit null.</summary>
    public bool IsNull => this is ScalarNode { IsQuoted: false, Text: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>Nothing at all after the key.</summary>
    public bool IsBlank => this is ScalarNode { IsQuoted: false, Text: "" };
}

/// <summary>Kept as typed, so that an id such as <c>NO</c> or <c>1.10</c> is never taken for something else.</summary>
internal sealed class ScalarNode(string text, bool isQuoted, int line) : SyntaxNode(line)
{
    public string Text { get; } = text;
    public bool IsQuoted { get; } = isQuoted;
}

internal sealed class SequenceNode(SyntaxNode[] items, int line) : SyntaxNode(line)
{
    public SyntaxNode[] Items { get; } = items;
}

/// <summary>Entries in the file's order, repeated keys included.</summary>
internal sealed class MappingNode(Entry[] entries, int line) : SyntaxNode(line)
{
    public Entry[] Entries { get; } = entries;

    /// <summary>In any letter case.</summary>
    public SyntaxNode? Find(string key) => Array.Find(Entries, entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>Whether the entry is only the decimals of the value before it: YAML splits <c>{ my: -130,9 }</c> at the comma.</summary>
    public bool IsDecimalsAt(int index) => index > 0 && index < Entries.Length
        && Entries[index] is { Key: [>= '0' and <= '9', ..], Value.IsBlank: true } entry
        && Entries[index - 1].Value is ScalarNode { IsQuoted: false, Text: [.., >= '0' and <= '9'] } before
        && before.Line == entry.Line;
}

/// <param name="Key">Without stray spaces around it.</param>
internal readonly record struct Entry(string Key, int Line, SyntaxNode Value);

/// <summary>A part of an existing design that a patch leaves alone.</summary>
internal sealed class UnchangedNode(object value) : SyntaxNode(0)
{
    public object Value { get; } = value;
}
