using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Text;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Signatures;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Testing.TestCertificates;

namespace NtcProjects.Server.Tests.Signatures;

public sealed class SignedApprovalTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task A_signature_is_stamped_stored_reported_and_verified_offline_and_after_a_restore()
    {
        await using var authority = new LoopbackAuthority();
        var url = await authority.Start();
        await using var server = await SharedMode.Start(settings => settings with { TimeStampUrl = url, TrustRoots = new([Root]) });
        var (designer, checker) = (await server.As("designer"), await server.As("root"));
        var portal = (await designer.Portal("portal")).Through(checker);
        Task<byte[]> Download(string route) => checker.GetByteArrayAsync($"/api/projects/portal/{route}", Cancel);
        Task<Answered> Approve(byte[] file) => portal.Post("revisions/1/approve", new { signature = Convert.ToBase64String(file) });
        var statement = await Download("revisions/1/statement");
        using var card = Issue("Checker's Card");
        var signature = card.Sign(statement);

        (await Approve(signature)).Is(HttpStatusCode.Conflict);
        await portal.Through(designer).Post("revisions/1/submit");
        Assert.Equal(statement, await Download("revisions/1/statement"));
        byte[][] refused = [card.Sign([.. statement, 32]), Issue("Expired", days: -1).Sign(statement), statement, []];
        foreach (var file in refused)
            Assert.Equal(["signature"], (await Approve(file)).Is(HttpStatusCode.UnprocessableEntity).Each("errors", "path"));
        Assert.Equal(0, authority.Asked);
        foreach (var mode in Enum.GetValues<LoopbackAuthority.Mode>().Except([LoopbackAuthority.Mode.Sound]))
        {
            authority.Behaviour = mode;
            Assert.DoesNotContain("office", (string?)(await Approve(signature)).Is(HttpStatusCode.BadGateway)["detail"]);
        }
        authority.Behaviour = LoopbackAuthority.Mode.Sound;
        var approval = (await Approve(signature)).Is(HttpStatusCode.OK)["reviewSteps"][1]!;

        Assert.Equal("Checker's Card", (string?)approval["signer"]);
        Assert.All(new[] { approval["designHash"], approval["resultsHash"] }, hash =>
            Assert.Contains($"{hash}", Encoding.UTF8.GetString(statement)));
        Assert.Equal(signature, await Download("revisions/1/signature"));
        var report = Encoding.UTF8.GetString(await Download("revisions/1/report?format=html"));
        Assert.All([$"{approval["hash"]}", "chains to a root that the office supplied", "Test Authority"], text =>
            Assert.Contains(text, report));

        var archive = await Download("export");
        async Task<SignatureCheck> Offline(TrustRoots roots)
        {
            var reader = ArchiveReader.Open(new MemoryStream(archive)).Value;
            reader.Roots = roots;
            return Assert.Single((await reader.VerifyAll(null, Cancel))[0].Signatures);
        }
        Assert.True(await Offline(new([Root])) is { Valid: true, Trusted: true, TimeStamp.Trusted: true });
        Assert.True(await Offline(new([NewRoot("Test Root")])) is { Valid: true, Trusted: false, TimeStamp.Trusted: false });
        Assert.True(await Offline(TrustRoots.None) is { Valid: true, Trusted: null });

        (await ArchiveTests.Restore(checker, archive, "?as=copy")).Is(HttpStatusCode.OK);
        Assert.True((await server.Send(new VerifyProject("copy"))).Value is { Intact: true, Signatures: [{ Valid: true, Trusted: true }] });
    }

    [Fact]
    public void A_signature_is_read_however_it_was_saved_and_holds_only_for_its_text()
    {
        using var card = Issue("Card");
        var text = "statement\n"u8.ToArray();
        var binary = card.Sign(text);
        byte[][] saved =
        [
            binary, card.Sign(text, detached: true), card.Sign(text, digest: "SHA512"),
            Encoding.UTF8.GetBytes(Convert.ToBase64String(binary, Base64FormattingOptions.InsertLineBreaks)),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(PemEncoding.WriteString("PKCS7", binary).ReplaceLineEndings("\r\n"))],
        ];

        Assert.All(saved, file => Assert.Null(CadesSignature.Read(file)!.FaultFor(text)));
        Assert.All(saved, file => Assert.NotNull(CadesSignature.Read(file)!.FaultFor("statement\r\n"u8.ToArray())));
        Assert.NotNull(CadesSignature.Read(card.Sign(text, digest: "SHA1"))!.FaultFor(text));
        Assert.NotNull(CadesSignature.Read(card.Sign(new ContentInfo(text), named: Root))!.FaultFor(text));
        Assert.NotNull(CadesSignature.Read([.. binary[..^1], (byte)(binary[^1] ^ 1)])!.FaultFor(text));
    }

    [Fact]
    public void No_damaged_signature_throws_or_comes_to_hold_for_another_text()
    {
        using var card = Issue("Card");
        var (binary, random) = (card.Sign("statement"u8.ToArray(), detached: true), new Random(1));
        for (var at = 0; at < binary.Length; at++)
        {
            byte[] damaged = [.. binary[..at], (byte)(binary[at] ^ (1 << random.Next(8))), .. binary[(at + 1)..]];
            var run = new Revisions.Run("2.0.0", default, "", default, null, null, 0, 0, 0);
            Assert.False(SignatureCheck.Of(new(1, default, "p", damaged), "", run, new([Root])).Valid);
        }
    }

    [Fact]
    public void Roots_are_read_from_a_file_or_a_folder_and_one_that_is_cut_short_is_refused()
    {
        var folder = Directory.CreateTempSubdirectory("ntc-roots-");
        string Write(string name, byte[] bytes)
        {
            File.WriteAllBytes(Path.Combine(folder.FullName, name), bytes);
            return Path.Combine(folder.FullName, name);
        }
        using var card = Issue("Card");
        var bundle = $"# Roots\n{NewRoot("Other").ExportCertificatePem()}\n{Root.ExportCertificatePem()}\n";
        string[] paths =
        [
            Write("a.pem", Encoding.UTF8.GetBytes(bundle)), Write("b.cer", Root.RawData),
            Write("c.crt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(bundle.ReplaceLineEndings("\r\n"))]),
            folder.FullName,
        ];

        Assert.All(paths, path => Assert.Null(TrustRoots.Load(path).Doubt(card, [], DateTimeOffset.UtcNow)));
        Assert.Contains("not valid at that time", TrustRoots.Load(paths[0]).Doubt(card, [], DateTimeOffset.UtcNow.AddDays(31))!.En);
        Assert.All(
            [Write("cut.pem", Encoding.UTF8.GetBytes(bundle[..^60])), Write("empty.pem", []), Path.Combine(folder.FullName, "absent.pem")],
            path => Assert.Contains(path, Assert.Throws<InvalidDataException>(() => TrustRoots.Load(path)).Message));
        folder.Delete(recursive: true);
    }
}
