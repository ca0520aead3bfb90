using System.Net;
using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Accounts.Users;
using static NtcProjects.Testing.SharedMode;

namespace NtcProjects.Server.Tests.Accounts;

public sealed class TimeLimitTests(TimeLimitTests.BehindProxy fixture) : IClassFixture<TimeLimitTests.BehindProxy>
{
    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task Guesses_sent_at_once_are_counted_and_shut_out_only_their_sender_for_a_while()
    {
        await server.Send(new AddUser("target", Password, false));

        var guesses = await Task.WhenAll(Enumerable.Range(0, 12).Select(i => Try("target", $"guess {i}", "192.0.2.1")));
        var shutOut = await Try("Target", Password, "192.0.2.1");

        Assert.Equal(AttemptLimit.ForNameFromClient, guesses.Count(answer => answer.StatusCode == HttpStatusCode.Unauthorized));
        Assert.Equal(HttpStatusCode.TooManyRequests, shutOut.StatusCode);
        Assert.InRange(shutOut.Headers.RetryAfter!.Delta!.Value, TimeSpan.FromSeconds(1), AttemptLimit.Window);
        Assert.Equal(HttpStatusCode.Created, (await Try("target", Password, "192.0.2.2")).StatusCode);
        fixture.Clock.Shift += AttemptLimit.Window;
        Assert.Equal(HttpStatusCode.Created, (await Try("target", Password, "192.0.2.1")).StatusCode);
    }

    [Fact]
    public async Task One_client_cannot_try_every_name_nor_many_clients_one_name()
    {
        await server.Send(new AddUser("besieged", Password, false));
        for (var i = 0; i < AttemptLimit.ForClient; i++)
            Assert.Equal(HttpStatusCode.Unauthorized, (await Try($"name{i}", Password, $"2001:db8::{i + 1}")).StatusCode);
        for (var i = 0; i < AttemptLimit.ForName; i++)
            Assert.Equal(HttpStatusCode.Unauthorized, (await Try("besieged", "guess", $"198.51.100.{i}")).StatusCode);

        Assert.Equal(HttpStatusCode.TooManyRequests, (await Try("root", Password, "2001:db8::ffff")).StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await Try("besieged", Password, "198.51.100.200")).StatusCode);
        await server.Send(new ChangeUser("besieged", Password));
        Assert.Equal(HttpStatusCode.Created, (await Try("besieged", Password, "198.51.100.200")).StatusCode);
    }

    [Fact]
    public async Task Right_passwords_count_for_nothing()
    {
        for (var i = 0; i <= AttemptLimit.ForClient; i++)
            Assert.Equal(HttpStatusCode.Created, (await Try("root", Password, "192.0.2.9")).StatusCode);
    }

    [Fact]
    public async Task Tokens_and_sessions_expire()
    {
        using var browser = await server.Browser("brief");
        using var script = server.NewClient();
        script.DefaultRequestHeaders.Authorization = new(
            "Bearer", (await server.Send(new IssueTokenFor("brief", "a week", 7))).Value.Token);
        async Task<(bool, bool)> Holding() =>
            ((await script.GetAsync("/api/me")).IsSuccessStatusCode, (await browser.GetAsync("/api/me")).IsSuccessStatusCode);

        fixture.Clock.Shift += TimeSpan.FromDays(6);
        Assert.Equal((true, true), await Holding());
        fixture.Clock.Shift += TimeSpan.FromDays(2);
        Assert.Equal((false, true), await Holding());
        fixture.Clock.Shift += TimeSpan.FromDays(7);
        Assert.Equal((false, false), await Holding());
    }

    [Fact]
    public async Task Behind_a_TLS_proxy_the_named_host_is_served_and_cookies_are_secure()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/sign-in");
        request.Headers.Host = "ntc.studio.test";
        request.Headers.Add("X-Forwarded-Proto", "https");
        using var client = server.NewClient();
        var answer = await client.SendAsync(request);

        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        Assert.All(answer.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("; secure", cookie, StringComparison.Ordinal));
        Assert.True(answer.Headers.Contains("Strict-Transport-Security"));
    }

    // The addresses are only written in a header, as a proxy would; they come from the ranges set aside for documents.
    private async Task<HttpResponseMessage> Try(string name, string password, string client)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/tokens");
        request.Content = JsonContent.Create(new { name, password, label = "x" });
        request.Headers.Add("X-Forwarded-For", client);
        return await server.Http.SendAsync(request);
    }

    public sealed class BehindProxy : IAsyncLifetime
    {
        internal ShiftedClock Clock { get; } = new();

        internal TestServer Server { get; private set; } = null!;

        public async ValueTask InitializeAsync() => Server = await Start(
            settings => settings with { Hosts = ["ntc.studio.test"], Proxies = [new IPNetwork(IPAddress.Loopback, 32)] },
            services => services.AddSingleton<TimeProvider>(Clock));

        public ValueTask DisposeAsync() => Server.DisposeAsync();
    }
}
