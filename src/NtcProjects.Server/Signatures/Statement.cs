using System.Text;
using NtcProjects.Model.Json;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Signatures;

/// <summary>What a checker signs. Stored signatures are verified against these bytes: never change them.</summary>
/// <param name="Run">Its link's hash covers the whole history up to those results.</param>
internal sealed record Statement(string Project, int Revision, string DesignHash, Run Run)
{
    public string FileName => $"{Project}-r{Revision}-statement.txt";

    /// <summary>UTF-8 with no byte order mark, each line ended by a line feed.</summary>
    public byte[] Bytes() => Encoding.UTF8.GetBytes(FormattableString.Invariant($"""
        NtcProjects: statement of approval / dichiarazione di approvazione (1)

        I have checked the revision named below, and I approve its design and its results.
        Ho controllato la revisione sotto indicata e ne approvo i dati e i risultati.

        Project / Progetto:           {Project}
        Revision / Revisione:         {Revision}
        Engine / Motore:              {Run.Engine}
        Elements / Elementi:          {Run.Elements}
        Failing / Non verificati:     {Run.Failing}
        Unchecked / Non controllati:  {Run.Unchecked}

        SHA-256
        Chain / Catena:         {Run.Hash}
        Design / Dati:          {DesignHash}
        Results / Risultati:    {Run.ResultsHash}

        """).ReplaceLineEndings("\n"));
}

internal sealed record GetStatement(string Project, RevisionRef Revision, TimeSpan Wait = default)
    : ProjectQuery<ReadyOrPending<Statement>>(Project);

internal sealed class GetStatementUseCase(RevisionReader reader) : IUseCase<GetStatement, ReadyOrPending<Statement>>
{
    public Task<Reply<ReadyOrPending<Statement>>> Handle(GetStatement request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, null, request.Wait, cancellationToken).Then(at => Task.FromResult(Of(at)));

    private static Reply<ReadyOrPending<Statement>> Of(CalculatedRevision at) => at.Run is null
        ? Reviews.ReviewRules.NoResults(at.Revision.Revision)
        : ReadyOrPending.Ready(new Statement(at.Revision.Project, at.Revision.Revision, CanonicalJson.Hash(at.Design), at.Run));
}
