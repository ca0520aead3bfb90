namespace NtcProjects.Model.Json;

/// <summary>Paths into the project file, as RFC 6901 writes them.</summary>
public static class JsonPointer
{
    public static string Of(params ReadOnlySpan<string> steps) => Under("", steps);

    public static string Under(string parent, params ReadOnlySpan<string> steps)
    {
        foreach (var step in steps) parent += "/" + step.Replace("~", "~0").Replace("/", "~1");
        return parent;
    }

    public static string[] Steps(string path) => [.. path.Split('/').Skip(1).Select(step => step.Replace("~1", "/").Replace("~0", "~"))];

    /// <summary>Whether <paramref name="path"/> is <paramref name="parent"/> or lies inside it.</summary>
    public static bool IsWithin(string path, string parent) =>
        path.StartsWith(parent, StringComparison.Ordinal) && (path.Length == parent.Length || path[parent.Length] == '/');
}
