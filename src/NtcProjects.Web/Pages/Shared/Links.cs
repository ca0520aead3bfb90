using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>The pages' addresses. An element's id goes in the query, since it may hold anything, even "..".</summary>
internal static class Links
{
    public static string Project(string key) => $"/projects/{Uri.EscapeDataString(key)}";

    /// <summary>The latest, where no revision is given.</summary>
    public static string Revision(string key, int? revision) => revision is null ? Project(key) : $"{Project(key)}/revisions/{revision}";

    public static string Element(string key, int? revision, string element) => ElementPrefix(key, revision) + Uri.EscapeDataString(element);

    public static string ElementPrefix(string key, int? revision) => $"{Revision(key, revision)}/element?id=";

    public static string Compare(string key, int from, int to) => $"{Project(key)}/compare?from={from}&to={to}";

    /// <summary>The present address with some parameters set, or dropped where null.</summary>
    public static string With(this HttpRequest request, params ReadOnlySpan<(string Name, object? Value)> changes)
    {
        var query = request.Query.ToDictionary(item => item.Key, string? (item) => item.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        query.Remove("handler");
        query.Remove(LanguageChoice.Parameter);
        foreach (var (name, value) in changes)
            query[name] = value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
        // Two leading slashes would name another host.
        return QueryHelpers.AddQueryString("/" + request.Path.ToUriComponent().TrimStart('/'), query);
    }
}
