namespace NtcProjects.Server.Pipeline;

/// <summary>A person's role on a project. Each may do all that the ones before it may.</summary>
internal enum Role
{
    /// <summary>Reads, compares and asks what if.</summary>
    Viewer,

    /// <summary>Commits, labels, submits and comments.</summary>
    Designer,

    /// <summary>Approves or returns the work of others.</summary>
    Checker,

    /// <summary>Gives roles, and archives the project.</summary>
    Admin,
}

/// <summary>Who may make a request.</summary>
internal abstract record Access
{
    private Access()
    {
    }

    /// <summary>For signing in, and nothing else.</summary>
    public static Access Anyone { get; } = new Open();

    /// <summary>The use case itself shows only the actor's own things: see <see cref="Rights.VisibleProjects"/>.</summary>
    public static Access SignedIn { get; } = new AnyAccount();

    public static Access ServerAdmin { get; } = new ServerAdminOnly();

    public static Access To(string project, Role role) => new OnProject(project, role);

    /// <summary>Any signed-in user while the key is free, and a designer once it is taken. See <see cref="Rights.MakeOwner"/>.</summary>
    public static Access ToCreate(string project) => new NewProject(project);

    public sealed record Open : Access;

    public sealed record AnyAccount : Access;

    public sealed record ServerAdminOnly : Access;

    public sealed record OnProject(string Project, Role Role) : Access;

    public sealed record NewProject(string Project) : Access;
}
