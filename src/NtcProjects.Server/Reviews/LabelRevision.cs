using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>Names a revision for good, as "Rev. B". The name then stands wherever a revision's number does.</summary>
/// <param name="Purpose">Such as "issued for tender".</param>
internal sealed record LabelRevision(string Project, RevisionRef Revision, string? Name, string? Purpose = null)
    : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Designer);
}

internal sealed class LabelRevisionUseCase(ReviewWriter reviews) : IUseCase<LabelRevision, RevisionInfo>
{
    public async Task<Reply<RevisionInfo>> Handle(LabelRevision request, CancellationToken cancellationToken) =>
        Vet(request)
            ?? await reviews.Record(request.Project, request.Revision, at => Decide(request, at, cancellationToken), cancellationToken);

    private static Refusal? Vet(LabelRevision request) =>
        TextRules.Vet(
            "name", request.Name, TextRules.LongestName,
            new("Give the label a name, such as Rev. B.", "Dai un nome all'etichetta, come Rev. B."))
        ?? TextRules.Vet("purpose", request.Purpose, TextRules.LongestMessage)
        ?? (CanBeLabel(TextRules.Tidy(request.Name)!)
            ? null
            : TextRules.Refuse("name", new(
                "A label is one line with no '/', and is not a number, a date, 'latest' or 'approved'. Try one like Rev. 2.",
                "Un'etichetta è una riga senza '/', e non è un numero, una data, 'latest' o 'approved'. Prova con Rev. 2.")));

    private static bool CanBeLabel(string name) =>
        new RevisionRef(name).IsLabel && name.AsSpan().IndexOfAny("/\n\t") < 0 && name.Trim('.') != "";

    private static async Task<Reply<LedgerEntry>?> Decide(LabelRevision request, ReviewContext at, CancellationToken cancel)
    {
        var (name, purpose) = (TextRules.Tidy(request.Name)!, TextRules.Tidy(request.Purpose));
        var holder = await at.Connection.Revision(at.Head, name, cancel);
        if (holder.IsRefused)
            return new RevisionLabelled(at.Number, at.Now, at.Actor, name, purpose);
        if (at.Revision.Labels.Any(label => label.Name == name && label.Purpose == purpose))
            return null;

        return Refusal.Conflict(new(
            $"'{name}' already names revision {holder.Value.Revision}, and a label is never changed. Choose another.",
            $"'{name}' indica già la revisione {holder.Value.Revision}, e un'etichetta non si cambia. Scegline un'altra."));
    }
}
