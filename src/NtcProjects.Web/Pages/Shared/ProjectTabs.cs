namespace NtcProjects.Web.Pages.Shared;

internal enum ProjectTab { Model, History, Compare, Headroom, Proof, Edit, People }

/// <summary>The heading of a project's pages.</summary>
/// <param name="Revision">The one that the page shows, where it is not the latest.</param>
internal sealed record ProjectTabs(string Key, string Name, ProjectTab Current, int? Revision = null);
