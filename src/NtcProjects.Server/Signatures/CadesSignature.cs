using System.Buffers.Text;
using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Signatures;

/// <summary>A .p7m file: CMS signed data (RFC 5652), with or without the signed text inside it.</summary>
internal sealed class CadesSignature
{
    public const int LargestFile = 1 << 20;

    private const string PlainData = "1.2.840.113549.1.7.1";
    private const string SigningCertificateV2 = "1.2.840.113549.1.9.16.2.47";
    private const string Sha256 = "2.16.840.1.101.3.4.2.1", Sha384 = "2.16.840.1.101.3.4.2.2", Sha512 = "2.16.840.1.101.3.4.2.3";

    private static readonly Phrase Weak = new(
        "The signature uses a weak or unknown digest. Sign with SHA-256, SHA-384 or SHA-512.",
        "La firma usa un'impronta debole o sconosciuta. Firma con SHA-256, SHA-384 o SHA-512.");

    private static readonly Phrase Invalid = new(
        "The signature does not verify: it is damaged, or of another text or certificate. Sign the statement again.",
        "La firma non è valida: è danneggiata, o di un altro testo o certificato. Firma di nuovo la dichiarazione.");

    private readonly SignedCms cms;

    private CadesSignature(byte[] encoded, SignedCms cms, List<X509Certificate2> signers) =>
        (Encoded, this.cms, Signers) = (encoded, cms, signers);

    public static Phrase Unreadable { get; } = new(
        "The signature is not a CAdES file (.p7m) that holds its signer's certificate. PDF (PAdES) and XML signatures are not read.",
        "La firma non è un file CAdES (.p7m) con il certificato del firmatario. Le firme PDF (PAdES) e XML non sono lette.");

    public static Phrase OtherText { get; } = new(
        "The signature is not of this revision's statement. Download the statement again, and sign that file as it is.",
        "La firma non è della dichiarazione di questa revisione. Scarica di nuovo la dichiarazione e firma quel file così com'è.");

    public static Phrase TooLarge { get; } = new(
        "The signature is larger than 1 MB. Sign the statement alone.", "La firma supera 1 MB. Firma soltanto la dichiarazione.");

    /// <summary>In binary, as it was signed.</summary>
    public byte[] Encoded { get; }

    /// <summary>At least one.</summary>
    public IReadOnlyList<X509Certificate2> Signers { get; }

    /// <summary>All that came with it, among them those between a signer and a root.</summary>
    public X509Certificate2Collection Certificates => cms.Certificates;

    /// <summary>Null for anything else. Signing tools also save a .p7m as base64 or PEM.</summary>
    public static CadesSignature? Read(byte[] file)
    {
        try
        {
            var (encoded, cms) = (Binary(file), new SignedCms());
            cms.Decode(encoded);
            List<X509Certificate2> signers =
                [.. cms.SignerInfos.Cast<SignerInfo>().Select(signer => signer.Certificate).OfType<X509Certificate2>()];
            return signers.Count > 0 && signers.Count == cms.SignerInfos.Count ? new(encoded, cms, signers) : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    /// <summary>Null where every signer signed exactly these bytes. It says nothing of who they are.</summary>
    public Phrase? FaultFor(byte[] statement)
    {
        var content = cms.ContentInfo.Content;
        if (cms.ContentInfo.ContentType.Value != PlainData || (content.Length > 0 && !content.AsSpan().SequenceEqual(statement)))
            return OtherText;
        try
        {
            var signed = new SignedCms(new ContentInfo(statement), detached: content.Length == 0);
            signed.Decode(Encoded);
            foreach (var signer in signed.SignerInfos)
            {
                if (signer.DigestAlgorithm.Value is not (Sha256 or Sha384 or Sha512))
                    return Weak;
                signer.CheckSignature(verifySignatureOnly: true);
                if (!NamesItsCertificate(signer))
                    return Invalid;
            }
            return null;
        }
        catch (Exception fault) when (fault is CryptographicException or AsnContentException or PlatformNotSupportedException)
        {
            return Invalid;
        }
    }

    private static byte[] Binary(byte[] file)
    {
        var text = Encoding.UTF8.GetString(file).TrimStart('\uFEFF');
        var digits = PemEncoding.TryFind(text, out var pem) && text.AsSpan().TrimStart().StartsWith("-----") ? text[pem.Base64Data] : text;
        return Base64.IsValid(digits) ? Convert.FromBase64String(digits) : file;
    }

    // CAdES signs the certificate's hash (RFC 5035), so that no other certificate with the same key can take its place.
    private static bool NamesItsCertificate(SignerInfo signer) => signer.SignedAttributes.Cast<CryptographicAttributeObject>()
        .Where(attribute => attribute.Oid.Value == SigningCertificateV2)
        .SelectMany(attribute => attribute.Values.Cast<AsnEncodedData>())
        .All(value =>
        {
            var id = new AsnReader(value.RawData, AsnEncodingRules.BER).ReadSequence().ReadSequence().ReadSequence();
            var digest = id.PeekTag() == Asn1Tag.Sequence ? id.ReadSequence().ReadObjectIdentifier() : Sha256;
            return id.ReadOctetString().AsSpan().SequenceEqual(signer.Certificate!.GetCertHash(HashAlgorithmName.FromOid(digest)));
        });
}
