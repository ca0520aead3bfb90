using System.Security.Cryptography.X509Certificates;
using Npgsql;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Reviews;

/// <summary>Approves the submitted revision, binding the hashes of its design and its results.</summary>
/// <param name="Reason">Needed where anything fails or is unchecked.</param>
/// <param name="ResultsHash">Of the results that the checker saw. The approval is refused if the revision now has others.</param>
/// <param name="Signature">A .p7m file of the revision's <see cref="Statement"/>.</param>
internal sealed record ApproveRevision(
    string Project, RevisionRef Revision, string? Reason = null, string? ResultsHash = null, byte[]? Signature = null)
    : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Checker);
}

/// <summary>Sends the submitted revision back to its designers.</summary>
internal sealed record ReturnRevision(string Project, RevisionRef Revision, string? Reason) : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Checker);
}

internal sealed class DecisionsUseCase(
    NpgsqlDataSource database, DesignReader designs, AuthorReader authors, ReviewWriter reviews, TimeStampAuthority authority,
    ServerSettings settings, CurrentActor actor, TimeProvider clock)
    : IUseCase<ApproveRevision, RevisionInfo>, IUseCase<ReturnRevision, RevisionInfo>
{
    private static readonly Phrase NoReason = new("Say why the revision is returned.", "Indica perché la revisione è respinta.");
    private static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(5);

    public async Task<Reply<RevisionInfo>> Handle(ApproveRevision request, CancellationToken cancellationToken)
    {
        var found = TextRules.Vet("reason", request.Reason, TextRules.LongestComment)
            ?? await OthersWork(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found;

        var revision = found.Value;
        var designHash = CanonicalJson.Hash(await designs.Of(revision, cancellationToken));
        var signed = request.Signature is null ? null : await Sign(request, revision, designHash, cancellationToken);
        if (signed is { IsRefused: true })
            return signed.Refusal;

        return await reviews.RecordAll(request.Project, revision.Revision, async at =>
        {
            if (ReviewRules.Approve(at.Head, at.Revision, request.Reason, request.ResultsHash) is { } refusal)
                return refusal;
            if (signed is not null && at.Revision.Run!.Hash != revision.Run!.Hash)
                return TextRules.Refuse("signature", CadesSignature.OtherText);

            // These come first, so that the approval's hash covers them.
            List<LedgerEntry> entries = [];
            if (settings.Shared
                && await AccountLog.BearingOn(at.Connection, at.Actor, request.Project, at.Revision.ReviewSteps[^1].At, cancellationToken)
                    is [_, ..] changes)
                entries.Add(new AccountChangesNoted(at.Number, at.Now, [.. changes]));
            if (signed is not null)
                entries.Add(signed.Value with { At = at.Now });
            entries.Add(new RevisionApproved(
                at.Number, at.Now, at.Actor, designHash, at.Revision.Run!.ResultsHash, TextRules.Tidy(request.Reason)));
            return entries;
        }, cancellationToken);
    }

    public async Task<Reply<RevisionInfo>> Handle(ReturnRevision request, CancellationToken cancellationToken)
    {
        var found = TextRules.Vet("reason", request.Reason, TextRules.LongestComment, NoReason)
            ?? await OthersWork(request.Project, request.Revision, cancellationToken);
        return found.IsRefused ? found : await reviews.Record(
            request.Project, found.Value.Revision,
            at => ReviewRules.Return(at.Head, at.Revision)
                ?? (Reply<LedgerEntry>)new RevisionReturned(at.Number, at.Now, at.Actor, TextRules.Tidy(request.Reason)!),
            cancellationToken);
    }

    private async Task<Reply<RevisionInfo>> OthersWork(string project, RevisionRef wanted, CancellationToken cancel)
    {
        var found = await database.Revision(project, wanted, cancel);
        return found.IsRefused
            ? found
            : ReviewRules.NotOwnWork(found.Value.Revision, actor.Name, await authors.Of(found.Value, cancel)) ?? found;
    }

    // The authority is asked last and outside the transaction: it may be slow, and it charges for each stamp.
    private async Task<Reply<StatementSigned>> Sign(
        ApproveRevision request, RevisionInfo revision, string designHash, CancellationToken cancel)
    {
        var head = await database.Head(request.Project, cancel);
        if ((ArchiveProject.Closed(head) ?? ReviewRules.Approve(head, revision, request.Reason, request.ResultsHash)) is { } refusal)
            return refusal;
        if (request.Signature!.Length > CadesSignature.LargestFile)
            return TextRules.Refuse("signature", CadesSignature.TooLarge);
        if (CadesSignature.Read(request.Signature) is not { } signature)
            return TextRules.Refuse("signature", CadesSignature.Unreadable);
        var statement = new Statement(request.Project, revision.Revision, designHash, revision.Run!);
        var fault = signature.FaultFor(statement.Bytes()) ?? signature.Signers.Select(OutOfDate).FirstOrDefault(why => why is not null);
        if (fault is not null)
            return TextRules.Refuse("signature", fault);

        var stamp = await authority.Stamp(signature.Encoded, cancel);
        return stamp.IsRefused
            ? stamp.Refusal
            : new StatementSigned(revision.Revision, default, request.Project, signature.Encoded, stamp.Value);
    }

    private Phrase? OutOfDate(X509Certificate2 signer)
    {
        var (from, to, now) = (signer.NotBefore.ToUniversalTime(), signer.NotAfter.ToUniversalTime(), clock.GetUtcNow().UtcDateTime);
        return now + ClockSkew >= from && now <= to ? null : new(
            $"The certificate is valid from {from:yyyy-MM-dd} to {to:yyyy-MM-dd}. Sign with one that is valid today.",
            $"Il certificato è valido dal {from:yyyy-MM-dd} al {to:yyyy-MM-dd}. Firma con uno valido oggi.");
    }
}
