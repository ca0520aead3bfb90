using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Signatures;

/// <summary>The certificates that the office trusts. Nothing is fetched: neither a missing issuer nor a list of revocations.</summary>
internal sealed class TrustRoots(X509Certificate2Collection roots)
{
    private const int LargestFile = 16 << 20;

    private static readonly string[] Extensions = [".pem", ".crt", ".cer", ".der"];

    public static TrustRoots None { get; } = new([]);

    public bool IsEmpty => roots.Count == 0;

    /// <param name="path">A file of certificates in PEM, or of one in DER or base64; or a folder of such files.</param>
    /// <exception cref="InvalidDataException">It names the file at fault and the cure.</exception>
    public static TrustRoots Load(string path)
    {
        try
        {
            string[] files = Directory.Exists(path)
                ? [.. Directory.GetFiles(path).Where(file =>
                    !Path.GetFileName(file).StartsWith('.') && Extensions.Contains(Path.GetExtension(file).ToLowerInvariant()))]
                : [path];
            return files.Length > 0
                ? new([.. files.SelectMany(Read)])
                : throw new InvalidDataException($"{path} holds no file of certificates ({string.Join(", ", Extensions)}).");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidDataException($"Cannot read the trusted roots in '{path}': {fault.Message}", fault);
        }
    }

    /// <summary>Null where the certificate chained to one of the roots at that time.</summary>
    public Phrase? Doubt(X509Certificate2 certificate, X509Certificate2Collection others, DateTimeOffset at)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy = new()
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
            VerificationTime = at.UtcDateTime,
        };
        chain.ChainPolicy.CustomTrustStore.AddRange(roots);
        chain.ChainPolicy.ExtraStore.AddRange(others);
        try
        {
            if (chain.Build(certificate))
                return null;
        }
        catch (CryptographicException)
        {
            // A certificate that cannot be parsed chains to nothing.
        }
        return chain.ChainStatus is [_, ..] faults && faults.All(fault => fault.Status == X509ChainStatusFlags.NotTimeValid)
            ? new("was not valid at that time", "non era valido a quella data")
            : new("does not chain to a root that the office supplied", "non risale a una radice fornita dallo studio");
    }

    private static X509Certificate2Collection Read(string file)
    {
        X509Certificate2Collection found = [];
        try
        {
            var bytes = new FileInfo(file).Length <= LargestFile ? File.ReadAllBytes(file) : [];
            using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            var text = reader.ReadToEnd();
            found.ImportFromPem(text);
            if (found.Count == 0)
                found.Add(X509CertificateLoader.LoadCertificate(
                    System.Buffers.Text.Base64.IsValid(text) ? Convert.FromBase64String(text) : bytes));
            else if (found.Count != text.AsSpan().Count("BEGIN CERTIFICATE-"))
                throw new CryptographicException();
            return found;
        }
        catch (CryptographicException fault)
        {
            throw new InvalidDataException($"{file} is not a whole file of certificates, in PEM or DER, of at most 16 MB.", fault);
        }
    }
}
