using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Testing;

/// <summary>Servers with sign-in, and the people who use them.</summary>
internal static partial class SharedMode
{
    public const string Password = "a lintel over the door";

    /// <summary>Starts a shared server whose first account, and only server admin, is "root".</summary>
    public static async Task<TestServer> Start(
        Func<ServerSettings, ServerSettings>? adjust = null, Action<IServiceCollection>? amend = null)
    {
        var server = await TestServer.Start(
            settings =>
                (adjust?.Invoke(settings) ?? settings) with { Shared = true, LogLevel = Microsoft.Extensions.Logging.LogLevel.Error },
            services =>
            {
                services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 1000);
                amend?.Invoke(services);
            });
        await server.Send(new AddUser("root", Password, ServerAdmin: true));
        return server;
    }

    /// <summary>A client that bears a new token of this user, whose account is opened if need be.</summary>
    public static async Task<HttpClient> As(this TestServer server, string name)
    {
        await server.Send(new AddUser(name, Password, ServerAdmin: false));
        var client = server.NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", (await server.Send(new IssueTokenFor(name, "test", null))).Value.Token);
        return client;
    }

    /// <summary>A client that has signed in as a browser does.</summary>
    public static async Task<HttpClient> Browser(this TestServer server, string name)
    {
        await server.Send(new AddUser(name, Password, ServerAdmin: false));
        var client = server.NewClient();
        Assert.Equal(HttpStatusCode.Redirect, (await client.SignIn(name, Password)).StatusCode);
        return client;
    }

    public static Task<HttpResponseMessage> SignIn(this HttpClient client, string name, string password, string page = "/sign-in") =>
        client.Submit(page, page, ("name", name), ("password", password));

    /// <summary>Opens a page, and posts fields with that page's antiforgery token.</summary>
    public static async Task<HttpResponseMessage> Submit(
        this HttpClient client, string page, string action, params (string Name, string Value)[] fields)
    {
        var token = FormToken().Match(await client.GetStringAsync(page)).Groups[1].Value;
        return await client.PostAsync(
            action, new FormUrlEncodedContent(fields.Append(("__RequestVerificationToken", token)).ToDictionary()));
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\"[^>]*value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}

/// <summary>One shared-mode server for all the tests of a class. Give each test its own users and projects.</summary>
public sealed class SharedServerFixture : IAsyncLifetime
{
    internal TestServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await SharedMode.Start();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
