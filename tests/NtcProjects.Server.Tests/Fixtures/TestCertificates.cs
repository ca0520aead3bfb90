using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;

namespace NtcProjects.Testing;

/// <summary>A certificate authority of the test's own, and CAdES signatures by those whom it certifies.</summary>
internal static class TestCertificates
{
    public static X509Certificate2 Root { get; } = NewRoot("Test Root");

    public static X509Certificate2 NewRoot(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddYears(-2), DateTimeOffset.UtcNow.AddYears(2));
    }

    /// <param name="days">Until it expires; negative for one that has.</param>
    public static X509Certificate2 Issue(string name, int days = 30, X509Certificate2? by = null, X509Extension? extension = null)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(extension ?? new X509KeyUsageExtension(X509KeyUsageFlags.NonRepudiation, critical: true));
        using var issued = request.Create(
            by ?? Root, DateTimeOffset.UtcNow.AddYears(-1), DateTimeOffset.UtcNow.AddDays(days), [1, .. RandomNumberGenerator.GetBytes(8)]);
        return issued.CopyWithPrivateKey(key);
    }

    public static byte[] Sign(this X509Certificate2 certificate, byte[] text, bool detached = false, string digest = "SHA256") =>
        certificate.Sign(new ContentInfo(text), detached, digest);

    /// <param name="named">The certificate that the signed attributes name, where it is not the signer's.</param>
    public static byte[] Sign(
        this X509Certificate2 certificate, ContentInfo content, bool detached = false, string digest = "SHA256",
        X509Certificate2? named = null)
    {
        // SigningCertificateV2, RFC 5035.
        var id = new AsnWriter(AsnEncodingRules.DER);
        using (id.PushSequence())
        using (id.PushSequence())
        using (id.PushSequence())
            id.WriteOctetString((named ?? certificate).GetCertHash(HashAlgorithmName.SHA256));
        var signer = new CmsSigner(certificate)
        {
            IncludeOption = X509IncludeOption.EndCertOnly,
            DigestAlgorithm = Oid.FromFriendlyName(digest, OidGroup.HashAlgorithm),
        };
        signer.SignedAttributes.Add(new AsnEncodedData("1.2.840.113549.1.9.16.2.47", id.Encode()));
        var cms = new SignedCms(content, detached);
        cms.ComputeSignature(signer);
        return cms.Encode();
    }
}
