using System.Security.Cryptography;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>A design that somebody puts forward, to be committed or tried. Whatever its form, it is validated.</summary>
internal abstract record ProposedDesign
{
    private ProposedDesign()
    {
    }

    /// <summary>Tells one request from another under the same Idempotency-Key.</summary>
    public abstract string Fingerprint();

    /// <param name="basis">The design that it starts from.</param>
    public Reply<Design> On(Design basis) => Read(basis) switch
    {
        { Design: { } design, Problems.Count: 0 } => design,
        var refused => Refusal.Invalid(
            refused.Problems.Count == 1
                ? new Phrase("The design has an error. Nothing was stored.", "Il progetto contiene un errore. Non è stato salvato nulla.")
                : new Phrase(
                    $"The design has {refused.Problems.Count} errors. Nothing was stored.",
                    $"Il progetto contiene {refused.Problems.Count} errori. Non è stato salvato nulla."),
            refused.Problems),
    };

    protected abstract Reading Read(Design basis);

    /// <summary>A whole project file, in YAML or JSON.</summary>
    public sealed record File(ReadOnlyMemory<byte> Bytes) : ProposedDesign
    {
        public override string Fingerprint() => "file " + Convert.ToHexStringLower(SHA256.HashData(Bytes.Span));

        protected override Reading Read(Design basis) => ProjectFile.Read(Bytes);
    }

    /// <summary>A JSON merge patch (RFC 7396) of the project file.</summary>
    public sealed record Patch(ReadOnlyMemory<byte> Bytes) : ProposedDesign
    {
        public override string Fingerprint() => "patch " + Convert.ToHexStringLower(SHA256.HashData(Bytes.Span));

        protected override Reading Read(Design basis) => ProjectFile.Patch(basis, Bytes);
    }

    /// <summary>A design that has been read already, from a form or an import.</summary>
    public sealed record Whole(Design Design) : ProposedDesign
    {
        public override string Fingerprint() => "design " + CanonicalJson.Hash(Design);

        protected override Reading Read(Design basis) => new(Design, Validator.Problems(Design));
    }
}
