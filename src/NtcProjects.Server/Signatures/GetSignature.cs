using Npgsql;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Signatures;

/// <summary>The digital signature on a revision's last signed approval.</summary>
internal sealed record GetSignature(string Project, RevisionRef Revision) : ProjectQuery<StoredSignature>(Project);

internal sealed record StoredSignature(StatementSigned Signed, SignatureCheck Check)
{
    public string FileName => $"{Signed.Project}-r{Signed.Revision}-statement.txt.p7m";

    /// <summary>Null for a step that has none.</summary>
    public static StoredSignature? Of(RevisionInfo revision, ReviewStep step, TrustRoots roots) =>
        step.Signature is { } signed
            && revision.Runs.LastOrDefault(run => run.ResultsHash == step.ResultsHash && run.Version < step.Version) is { } run
            ? new(signed, SignatureCheck.Of(signed, step.DesignHash!, run, roots))
            : null;
}

internal sealed class GetSignatureUseCase(NpgsqlDataSource database, ServerSettings settings) : IUseCase<GetSignature, StoredSignature>
{
    public async Task<Reply<StoredSignature>> Handle(GetSignature request, CancellationToken cancellationToken)
    {
        var found = await database.Revision(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found.Refusal;

        var revision = found.Value;
        return revision.ReviewSteps.LastOrDefault(step => step.Signature is not null) is { } approval
            && StoredSignature.Of(revision, approval, settings.TrustRoots) is { } signature
            ? signature
            : Refusal.NotFound(new(
                $"Revision {revision.Revision} has no signed approval.",
                $"La revisione {revision.Revision} non ha un'approvazione firmata."));
    }
}
