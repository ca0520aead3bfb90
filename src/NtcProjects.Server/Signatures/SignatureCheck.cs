using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Signatures;

/// <summary>What was found of the digital signature on an approval. No list of revocations is consulted.</summary>
/// <param name="Signer">The name in the certificate, which need not be that of the account that approved.</param>
/// <param name="Valid">It signs exactly this revision's statement, and any time stamp is of this signature.</param>
internal sealed record SignatureCheck(int Revision, string Signer, bool Valid)
{
    public string? Subject { get; init; }

    public string? Issuer { get; init; }

    /// <summary>The SHA-256 of the certificate.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>Whether the certificate chains to a root that the office supplied; null where it supplied none.</summary>
    public bool? Trusted { get; init; }

    public TimeStampCheck? TimeStamp { get; init; }

    /// <summary>All of this, in words.</summary>
    public Phrase Summary { get; init; } = new("", "");

    /// <param name="run">The one that was approved.</param>
    public static SignatureCheck Of(StatementSigned signed, string designHash, Run run, TrustRoots roots)
    {
        if (CadesSignature.Read(signed.Signature) is not { } signature)
            return new(signed.Revision, "", false) { Summary = CadesSignature.Unreadable };

        var check = new SignatureCheck(signed.Revision, NameOf(signature), false)
        {
            Subject = Each(signature, signer => signer.Subject),
            Issuer = Each(signature, signer => signer.Issuer),
            Fingerprint = Each(signature, signer => Convert.ToHexStringLower(signer.GetCertHash(HashAlgorithmName.SHA256))),
        };
        if (signature.FaultFor(new Statement(signed.Project, signed.Revision, designHash, run).Bytes()) is { } fault)
            return check with { Summary = fault };
        var stamp = signed.TimeStamp is null ? null : TimeStampCheck.Of(signed.TimeStamp, signed.Signature, roots);
        if (signed.TimeStamp is not null && stamp is null)
            return check with { Summary = new("The time stamp is not of this signature.", "La marca temporale non è di questa firma.") };

        var at = stamp is { Trusted: true } ? stamp.At : signed.At;
        var doubt = roots.IsEmpty
            ? new("was not checked, since the office supplied no roots", "non è stato controllato, perché lo studio non ha fornito radici")
            : signature.Signers.Select(signer => Misuse(signer) ?? roots.Doubt(signer, signature.Certificates, at))
                .FirstOrDefault(found => found is not null);
        var trust = doubt ?? new("chains to a root that the office supplied", "risale a una radice fornita dallo studio");
        var issuer = Each(signature, signer => signer.GetNameInfo(X509NameType.SimpleName, forIssuer: true));
        var summary = new Phrase(
            $"Digitally signed by {check.Signer}. The certificate, from {issuer}, {trust.En}.",
            $"Firmata digitalmente da {check.Signer}. Il certificato, emesso da {issuer}, {trust.It}.");
        return check with
        {
            Valid = true,
            Trusted = roots.IsEmpty ? null : doubt is null,
            TimeStamp = stamp,
            Summary = stamp is null ? summary : Phrase.Join(" ", [summary, stamp.Describe()]),
        };
    }

    public static string NameOf(CadesSignature signature) =>
        Each(signature, signer => signer.GetNameInfo(X509NameType.SimpleName, forIssuer: false));

    /// <summary>A certificate's names are anybody's text, and go to terminals and reports.</summary>
    public static string Printable(string name) => string.Concat(name.EnumerateRunes().Take(400)
        .Select(rune => System.Text.Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format ? "?" : $"{rune}"));

    private static string Each(CadesSignature signature, Func<X509Certificate2, string> part) =>
        string.Join("; ", signature.Signers.Select(signer => Printable(part(signer))));

    private static Phrase? Misuse(X509Certificate2 signer) => signer.Extensions.OfType<X509KeyUsageExtension>()
        .Any(usage => (usage.KeyUsages & (X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation)) == 0)
        ? new("is not one for signing", "non è destinato alla firma")
        : null;
}

/// <param name="Trusted">
/// Whether the authority's certificate chains to a root that the office supplied; null where it supplied none.
/// </param>
internal sealed record TimeStampCheck(DateTimeOffset At, string Authority, bool? Trusted)
{
    /// <summary>Null where the token is no valid stamp of these bytes.</summary>
    public static TimeStampCheck? Of(byte[] encoded, byte[] stamped, TrustRoots roots)
    {
        try
        {
            if (!Rfc3161TimestampToken.TryDecode(encoded, out var token, out _)
                || !token.VerifySignatureForData(stamped, out var authority))
                return null;
            var at = token.TokenInfo.Timestamp;
            return new(
                at, SignatureCheck.Printable(authority.GetNameInfo(X509NameType.SimpleName, forIssuer: false)),
                roots.IsEmpty ? null : roots.Doubt(authority, token.AsSignedCms().Certificates, at) is null);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    public Phrase Describe()
    {
        var time = At.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);
        Phrase trust = Trusted switch
        {
            true => new("whose certificate chains to a supplied root", "il cui certificato risale a una radice fornita"),
            false => new("whose certificate does not chain to a supplied root", "il cui certificato non risale a una radice fornita"),
            null => new("whose certificate was not checked", "il cui certificato non è stato controllato"),
        };
        return new($"Time stamp of {time} by {Authority}, {trust.En}.", $"Marca temporale del {time} di {Authority}, {trust.It}.");
    }
}
