using NtcProjects.Model;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Drafts;

/// <summary>Work that is not committed. It lives in its author's browser, and comes with each request.</summary>
/// <param name="Base">The revision that it started from; 0 for a new project.</param>
/// <param name="Tables">Those that differ from the base's, each in full.</param>
internal sealed record Draft(int Base, DraftTables Tables);

/// <param name="Project">Null for one that is still to be created.</param>
internal abstract record DraftRequest<T>(string? Project, Draft Draft) : IGuardedRequest<T>
{
    public Access Needs => Project is null ? Access.SignedIn : Access.To(Project, Role.Designer);
}

/// <summary>A draft with the design that it started from.</summary>
internal sealed class OpenedDraft(Design basis, DraftTables changed)
{
    public Design Base => basis;

    public DraftTables Tables => field ??= TableWriting.Of(basis, changed);

    /// <summary>Null while the draft has faults.</summary>
    public Design? Design => Reading is null ? basis : Reading.Design;

    public IReadOnlyList<DraftFault> Faults => Reading?.Faults ?? [];

    /// <summary>Null where nothing was touched.</summary>
    public TableReading? Reading => changed.Count == 0 ? null : field ??= new(Tables);

    /// <summary>For whatever needs a design.</summary>
    public static Refusal HasFaults { get; } = Refusal.Invalid(new(
        "The draft has errors. Mend the marked cells first.", "La bozza contiene errori. Correggi prima le celle segnate."));

    public static async Task<Reply<OpenedDraft>> Of<T>(DraftRequest<T> request, DesignReader designs, CancellationToken cancel)
    {
        if (request.Draft.Tables.Any(table => table.Value is null || Layout.EditorTabs.Tables.All(known => known.Name != table.Key)))
            return Refusal.BadRequest(
                new("The draft holds a table that this version does not know.", "La bozza contiene una tabella sconosciuta."));
        if (request.Project is null)
            return new OpenedDraft(Design.Empty, request.Draft.Tables);
        var found = await designs.Of(request.Project, request.Draft.Base, cancel);
        return found.IsRefused ? found.Refusal : new OpenedDraft(found.Value.Design, request.Draft.Tables);
    }
}

/// <summary>A use case that starts by opening its draft.</summary>
internal abstract class DraftUseCase<TRequest, T>(DesignReader designs) : IUseCase<TRequest, T> where TRequest : DraftRequest<T>
{
    protected DesignReader Designs => designs;

    public async Task<Reply<T>> Handle(TRequest request, CancellationToken cancellationToken) =>
        await OpenedDraft.Of(request, designs, cancellationToken) is var opened && opened.IsRefused
            ? opened.Refusal
            : await Handle(request, opened.Value, cancellationToken);

    protected abstract Task<Reply<T>> Handle(TRequest request, OpenedDraft draft, CancellationToken cancel);
}
