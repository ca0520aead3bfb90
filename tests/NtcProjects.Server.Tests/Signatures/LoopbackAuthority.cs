using System.Formats.Asn1;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace NtcProjects.Server.Tests.Signatures;

/// <summary>An RFC 3161 time-stamp authority on a loopback port, which takes a name and a password.</summary>
internal sealed class LoopbackAuthority : IAsyncDisposable
{
    private readonly X509Certificate2 certificate = TestCertificates.Issue(
        "Test Authority", extension: new X509EnhancedKeyUsageExtension([new Oid("1.3.6.1.5.5.7.3.8")], critical: true));

    private readonly WebApplication app;

    public LoopbackAuthority()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.Run(Answer);
    }

    public enum Mode { Sound, Down, StampsAnotherHash, Garbage }

    public Mode Behaviour { get; set; }

    public int Asked { get; private set; }

    public async Task<Uri> Start()
    {
        await app.StartAsync();
        return new UriBuilder(app.Urls.First()) { UserName = "office", Password = "p%40ss" }.Uri;
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        certificate.Dispose();
    }

    private async Task Answer(HttpContext http)
    {
        Asked++;
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body);
        if (Behaviour == Mode.Down || http.Request.Headers.Authorization != $"Basic {Convert.ToBase64String("office:p@ss"u8)}"
            || !Rfc3161TimestampRequest.TryDecode(body.ToArray(), out var query, out _))
        {
            http.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            return;
        }

        var hash = Behaviour == Mode.StampsAnotherHash ? new byte[32] : query.GetMessageHash();
        var info = new Rfc3161TimestampTokenInfo(
            new("1.2.3.4"), query.HashAlgorithmId, hash, new byte[] { 1 }, DateTimeOffset.UtcNow, nonce: query.GetNonce());
        var answer = new AsnWriter(AsnEncodingRules.BER);
        using (answer.PushSequence())
        {
            using (answer.PushSequence())
                answer.WriteInteger(0);
            answer.WriteEncodedValue(certificate.Sign(new ContentInfo(new("1.2.840.113549.1.9.16.1.4"), info.Encode())));
        }
        await http.Response.Body.WriteAsync(Behaviour == Mode.Garbage ? "<html>"u8.ToArray() : answer.Encode());
    }
}
