using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Tests.Hosting;

public sealed partial class GuardTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    // A write with no body, which answers 404 once it has passed the guards.
    private const string Bodyless = "/api/tokens/00000000-0000-0000-0000-000000000000";

    private readonly TestServer server = fixture.Server;

    [Theory]
    [InlineData("localhost:1", true)]
    [InlineData("127.0.0.1", true)]
    [InlineData("[::1]:80", true)]
    [InlineData("rebound.invalid", false)]
    [InlineData("localhost.rebound.invalid", false)]
    [InlineData("127.0.0.1.rebound.invalid", false)]
    public async Task Only_loopback_host_names_are_served(string host, bool served)
    {
        foreach (var route in new[] { "/api/me", "/health", "/robots.txt" })
            Assert.Equal(
                served ? HttpStatusCode.OK : HttpStatusCode.BadRequest, (await Send(HttpMethod.Get, route, ("Host", host))).StatusCode);
    }

    [Theory]
    [InlineData("Origin", "https://elsewhere.invalid")]
    [InlineData("Origin", "null")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_write_from_another_site_is_refused_even_with_no_body(string header, string value)
    {
        foreach (var method in new[] { HttpMethod.Post, HttpMethod.Delete })
            Assert.Equal(
                HttpStatusCode.Forbidden, (await Send(method, Bodyless, (header, value), ("Sec-Fetch-Mode", "navigate"))).StatusCode);
    }

    [Fact]
    public async Task The_servers_own_pages_may_write_and_other_sites_may_only_link()
    {
        var own = await Send(
            HttpMethod.Delete, Bodyless, ("Origin", server.Url.GetLeftPart(UriPartial.Authority)), ("Sec-Fetch-Site", "same-origin"));
        var link = await Send(HttpMethod.Get, "/api/me", ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Mode", "navigate"));
        var embedded = await Send(HttpMethod.Get, "/api/me", ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Mode", "no-cors"));

        Assert.Equal(
            (HttpStatusCode.NotFound, HttpStatusCode.OK, HttpStatusCode.Forbidden), (own.StatusCode, link.StatusCode, embedded.StatusCode));
    }

    [Theory]
    [InlineData("text/plain")]
    [InlineData("application/x-www-form-urlencoded")]
    [InlineData("Multipart/Form-Data")]
    public async Task The_API_takes_nothing_that_a_form_can_send(string type)
    {
        var answer = await server.Http.PostAsync("/api/projects/p/revisions?base=0", new StringContent("format: 1", null, type));
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, answer.StatusCode);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_body_past_the_limit_gets_413_whether_or_not_its_length_is_declared(bool chunked)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, chunked ? "/api/tokens" : "/api/users")
        {
            Content = new Blanks(chunked ? 20_000 : RequestGuards.BodyLimit + 1) { Headers = { ContentType = new("application/json") } },
            Headers = { TransferEncodingChunked = chunked, ExpectContinue = true },
        };
        var answer = await server.Http.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.StatusCode);
        Assert.Contains(chunked ? "16 kB" : "256 MB", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("it-IT, en;q=0.5", "Percorso inesistente")]
    [InlineData("de, it;q=0.2, en;q=0.8", "no such route")]
    public async Task A_refusal_is_problem_details_in_the_clients_language(string languages, string words)
    {
        var answer = await Send(HttpMethod.Get, "/api/nothing", ("Accept-Language", languages));
        var problem = await answer.Content.ReadFromJsonAsync<JsonNode>();

        Assert.Equal("application/problem+json", answer.Content.Headers.ContentType!.MediaType);
        Assert.Equal(404, (int)problem!["status"]!);
        Assert.Contains(words, (string)problem["detail"]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/health")]
    [InlineData("/api/nothing")]
    [InlineData("/css/base.css")]
    [InlineData("/api/reference/index.html")]
    public async Task Every_answer_carries_the_strict_policy(string route)
    {
        var answer = await server.Http.GetAsync(route);
        var policy = answer.Headers.GetValues("Content-Security-Policy").Single();

        Assert.StartsWith("default-src 'none'; script-src 'self';", policy, StringComparison.Ordinal);
        Assert.DoesNotContain("unsafe", policy, StringComparison.Ordinal);
        Assert.Equal("nosniff", answer.Headers.GetValues("X-Content-Type-Options").Single());
        Assert.NotEmpty(await answer.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task The_reference_page_loads_only_files_of_this_server()
    {
        var page = new Uri(server.Url, "/api/reference/index.html");
        var links = Link().Matches(await server.Http.GetStringAsync(page)).Select(link => new Uri(page, link.Groups[1].Value)).ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Equal(server.Url.Authority, link.Authority));
        foreach (var link in links)
            Assert.NotEmpty(await server.Http.GetByteArrayAsync(link));
    }

    [Fact]
    public async Task Every_operation_of_the_OpenAPI_document_says_what_it_is_for()
    {
        var document = await server.Http.GetFromJsonAsync<JsonNode>("/api/openapi.json");
        var operations = document!["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(verb => (path.Key, verb.Value)))
            .ToList();

        Assert.Contains(operations, operation => operation.Key == "/health");
        Assert.Empty(operations.Where(operation => operation.Value!["summary"] is null).Select(operation => operation.Key));
    }

    [Fact]
    public async Task The_local_user_needs_no_sign_in_and_no_header_can_rename_them()
    {
        var answer = await Send(HttpMethod.Get, "/api/me", ("Authorization", "Bearer somebody-else"), ("From", "checker@studio.test"));
        Assert.Equal("designer", (string?)(await answer.Content.ReadFromJsonAsync<JsonNode>())!["name"]);
    }

    private async Task<HttpResponseMessage> Send(HttpMethod method, string route, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, route);
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        return await server.Http.SendAsync(request);
    }

    [GeneratedRegex("(?:src|href)=\"([^\"]+)\"")]
    private static partial Regex Link();

    private sealed class Blanks(long count) : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            var block = Enumerable.Repeat((byte)' ', 1 << 16).ToArray();
            for (var left = count; left > 0; left -= block.Length)
                await stream.WriteAsync(block.AsMemory(0, (int)Math.Min(left, block.Length)));
        }

        protected override bool TryComputeLength(out long length) => (length = count) > 0;
    }
}
