using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Text;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Signatures;

/// <summary>The RFC 3161 authority that the admin named. It is sent a hash and nothing else.</summary>
internal sealed class TimeStampAuthority(ServerSettings settings)
{
    private const int LargestAnswer = 256 << 10;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(20);

    /// <summary>The token for these bytes; null where no authority is named.</summary>
    public async Task<Reply<byte[]?>> Stamp(byte[] data, CancellationToken cancel)
    {
        if (settings.TimeStampUrl is not { } url)
            return new(null);

        // The first byte keeps the nonce a positive integer with no padding.
        byte[] nonce = [1, .. RandomNumberGenerator.GetBytes(15)];
        var query = Rfc3161TimestampRequest.CreateFromData(data, HashAlgorithmName.SHA256, nonce: nonce, requestSignerCertificates: true);
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !url.IsLoopback });
        (http.Timeout, http.MaxResponseContentBufferSize) = (Timeout, LargestAnswer);
        if (url.UserInfo.Length > 0)
            http.DefaultRequestHeaders.Authorization =
                new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo))));
        using var content = new ByteArrayContent(query.Encode());
        content.Headers.ContentType = new MediaTypeHeaderValue("application/timestamp-query");
        try
        {
            using var answer = await http.PostAsync(url, content, cancel);
            return answer.IsSuccessStatusCode
                ? query.ProcessResponse(await answer.Content.ReadAsByteArrayAsync(cancel), out _).AsSignedCms().Encode()
                : Failed(url, $"it answered {(int)answer.StatusCode}", $"ha risposto {(int)answer.StatusCode}");
        }
        catch (CryptographicException)
        {
            return Failed(url, "its answer is no valid stamp of this signature", "la risposta non è una marca valida di questa firma");
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            return Failed(url, "it cannot be reached", "non è raggiungibile");
        }
    }

    // The host alone, since the address may hold a password.
    private static Refusal Failed(Uri url, string english, string italian) => new(StatusCodes.Status502BadGateway, new(
        $"The time-stamp authority at {url.Host} gave no stamp: {english}. Nothing was stored. Send the same signature again later, "
        + "or tell the server's admin.",
        $"L'autorità di marcatura temporale {url.Host} non ha dato la marca: {italian}. Non è stato salvato nulla. "
        + "Invia più tardi la stessa firma, o avvisa l'amministratore del server."));
}
