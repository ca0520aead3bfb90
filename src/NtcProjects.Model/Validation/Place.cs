using NtcProjects.Model.Json;

namespace NtcProjects.Model.Validation;

/// <summary>A path into the project file, spelt out only when there is something to say about it.</summary>
internal sealed class Place
{
    private readonly Place? parent;

    private Place(Place? parent, string key) => (this.parent, Key) = (parent, key);

    public static Place Root { get; } = new(null, "");

    public string Key { get; }

    /// <summary>The last key, in quotes.</summary>
    public string Name => Quoting.Of(Key);

    public static Place operator /(Place parent, string key) => new(parent, key);

    public override string ToString() =>
        parent is null ? "" : JsonPointer.Under(parent.ToString(), Quoting.Printable(Key, 2 * Identifier.Longest));
}
