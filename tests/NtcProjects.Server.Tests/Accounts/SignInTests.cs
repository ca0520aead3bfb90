using System.Net;
using System.Net.Http.Json;
using NtcProjects.Server.Accounts.Users;
using static NtcProjects.Testing.SharedMode;

namespace NtcProjects.Server.Tests.Accounts;

public sealed class SignInTests(SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task A_stranger_is_led_to_the_form_and_then_back_to_the_page()
    {
        using var browser = server.NewClient();
        var asked = await browser.GetAsync("/account?lang=it");
        var signedIn = await browser.SignIn("ROOT ", Password, asked.Headers.Location!.ToString());

        Assert.Equal("/account?lang=it", signedIn.Headers.Location!.ToString());
        Assert.Contains("Nuovo token", await browser.GetStringAsync("/account?lang=it"), StringComparison.Ordinal);
        var cookie = signedIn.Headers.GetValues("Set-Cookie").Single(line => line.StartsWith("ntc-session=", StringComparison.Ordinal));
        Assert.EndsWith("path=/; samesite=lax; httponly", cookie, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("https://elsewhere.invalid/")]
    [InlineData("//elsewhere.invalid/")]
    [InlineData("/\\elsewhere.invalid")]
    [InlineData("/\t/elsewhere.invalid")]
    public async Task Signing_in_never_leads_to_another_site(string next)
    {
        using var browser = server.NewClient();
        var answer = await browser.SignIn("root", Password, $"/sign-in?next={Uri.EscapeDataString(next)}");
        Assert.Equal("/", answer.Headers.Location!.ToString());
    }

    [Fact]
    public async Task An_unknown_name_a_wrong_password_and_a_disabled_account_look_the_same()
    {
        await server.Send(new AddUser("retired", Password, false));
        await server.Send(new ChangeUser("retired", Disabled: true));
        var answers = new List<(HttpStatusCode Status, string Body)>();
        (string, string)[] attempts = [("nobody", Password), ("root", "not the password"), ("retired", Password), ("a\0b", "\0")];
        foreach (var (name, password) in attempts)
        {
            var answer = await server.Http.PostAsJsonAsync("/api/tokens", new { name, password, label = "test" });
            answers.Add((answer.StatusCode, await answer.Content.ReadAsStringAsync()));
        }

        Assert.Equal(HttpStatusCode.Unauthorized, Assert.Single(answers.Distinct()).Status);
    }

    [Fact]
    public async Task A_refused_form_keeps_the_name_as_text_and_drops_the_password()
    {
        using var browser = server.NewClient();
        var page = await (await browser.SignIn("\"><b>me", "typed secret")).Content.ReadAsStringAsync();

        Assert.Contains("value=\"&quot;&gt;&lt;b&gt;me\"", page, StringComparison.Ordinal);
        Assert.DoesNotContain("typed secret", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_form_without_its_token_is_refused()
    {
        var answer = await server.Http.PostAsync("/sign-in", new FormUrlEncodedContent([new("name", "root"), new("password", Password)]));
        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
    }

    [Fact]
    public async Task A_cookie_holds_on_a_second_server_until_its_owner_signs_out_on_the_first()
    {
        await using var second = await Start(_ => server.Settings);
        using var browser = await server.Browser("roamer");
        using var copy = server.NewClient();
        using var other = server.NewClient();
        var cookie = (await other.SignIn("roamer", Password)).Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        copy.DefaultRequestHeaders.Add("Cookie", cookie);
        var elsewhere = new Uri(second.Url, "/api/me");
        Assert.Equal(HttpStatusCode.OK, (await copy.GetAsync(elsewhere)).StatusCode);

        await other.Submit("/account", "/account?handler=SignOut");

        Assert.Equal(HttpStatusCode.Unauthorized, (await copy.GetAsync(elsewhere)).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await browser.GetAsync(elsewhere)).StatusCode);
    }

    [Fact]
    public async Task Changing_my_password_ends_my_sessions_and_keeps_my_tokens()
    {
        const string Next = "another stone in the arch";
        using var script = await server.As("careful");
        using var browser = await server.Browser("careful");

        var wrong = await script.PutAsJsonAsync("/api/me/password", new { current = "a guess, no more", @new = Next });
        var right = await script.PutAsJsonAsync("/api/me/password", new { current = Password, @new = Next });

        Assert.Equal((HttpStatusCode.UnprocessableEntity, HttpStatusCode.NoContent), (wrong.StatusCode, right.StatusCode));
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync("/api/me")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await script.GetAsync("/api/me")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.SignIn("careful", Password)).StatusCode);
        Assert.Equal(HttpStatusCode.Redirect, (await browser.SignIn("careful", Next)).StatusCode);
    }

    [Fact]
    public async Task A_stranger_may_send_only_a_small_body()
    {
        var answer = await server.Http.PostAsJsonAsync(
            "/api/tokens", new { name = "root", password = new string('x', 100_000), label = "x" });
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.StatusCode);
    }
}
