using NtcProjects.Model.Json;

namespace NtcProjects.Model.Validation;

/// <summary>A path into the project file, spelt out only when there is something to say about it.</summary>
internal sealed class LazyPath
{
    private readonly LazyPath? parent;

    private LazyPath(LazyPath? parent, string key) => (this.parent, Key) = (parent, key);

    public static LazyPath Root { get; } = new(null, "");

    public string Key { get; }

    /// <summary>The last key, in quotes.</summary>
    public string Name => Quoting.Of(Key);

    public static LazyPath operator /(LazyPath parent, string key) => new(parent, key);

    public override string ToString() =>
        parent is null ? "" : JsonPointer.Under(parent.ToString(), Quoting.Printable(Key, 2 * Identifier.Longest));
}
