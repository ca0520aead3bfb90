using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using NtcProjects.Cli.Terminal;

namespace NtcProjects.Cli.Remote;

/// <summary>The API, for commands. A refusal ends the command with status 2, and a server that cannot be reached with 3.</summary>
internal sealed class ServerClient : IDisposable
{
    private static readonly TimeSpan Brief = TimeSpan.FromSeconds(30);

    private readonly HttpClient http;
    private readonly CancellationToken stop;
    private bool hasAnswered;

    public ServerClient(Uri server, string? token, CancellationToken stop)
    {
        var handler = new SocketsHttpHandler
        {
            UseProxy = !server.IsLoopback,
            AllowAutoRedirect = false,
            AutomaticDecompression = server.IsLoopback ? DecompressionMethods.None : DecompressionMethods.All,
            ConnectTimeout = TimeSpan.FromSeconds(10),
        };
        http = new HttpClient(handler) { BaseAddress = server, Timeout = Timeout.InfiniteTimeSpan };
        http.DefaultRequestHeaders.Accept.ParseAdd("application/json");
        http.DefaultRequestHeaders.Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token);
        this.stop = stop;
    }

    /// <summary>A path under /api with its query. Parameters that are null are left out.</summary>
    public static string Route(string[] steps, params (string Name, object? Value)[] query) =>
        $"api/{string.Join('/', steps.Select(Step))}?" + string.Join('&', query.Where(given => given.Value is not null)
            .Select(given => $"{given.Name}={Uri.EscapeDataString(Convert.ToString(given.Value, CultureInfo.InvariantCulture)!)}"));

    public Task<ServerAnswer<T>> Get<T>(string route) => Send<T>(new(HttpMethod.Get, route));

    public Task<ServerAnswer<T>> Post<T>(string route, object? body = null) =>
        Send<T>(new(HttpMethod.Post, route)
        {
            Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body, body.GetType())),
        });

    public Task<ServerAnswer<T>> Send<T>(HttpRequestMessage request) => Exchange(request, async response =>
        new ServerAnswer<T>(
            JsonElement.Parse(await response.Content.ReadAsByteArrayAsync(stop)), response.StatusCode == HttpStatusCode.Accepted));

    public Task Download(string route, Action<Stream> save) => Exchange(new(HttpMethod.Get, route), async response =>
    {
        save(await response.Content.ReadAsStreamAsync(stop));
        return true;
    });

    public void Dispose() => http.Dispose();

    private static bool IsLost(Exception fault) => fault is HttpRequestException or IOException or OperationCanceledException;

    // A step of dots, or none, would lead to another route.
    private static string Step(string step) => step.Trim('.').Length > 0 && !step.Contains('/', StringComparison.Ordinal)
        ? Uri.EscapeDataString(step)
        : throw new StopException($"'{step}' names no project and no revision.");

    public async Task<T> Exchange<T>(HttpRequestMessage request, Func<HttpResponseMessage, Task<T>> read)
    {
        try
        {
            await Greet();
            using var sent = request;
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop);
            return response.IsSuccessStatusCode ? await read(response) : throw await Refusal(response);
        }
        catch (Exception fault) when (IsLost(fault) && !stop.IsCancellationRequested)
        {
            var why = fault is OperationCanceledException ? "no answer" : fault.GetBaseException().Message.TrimEnd('.');
            throw new StopException(
                $"Cannot reach the server at {http.BaseAddress} ({why}). Start it with 'ntc serve', or name another with --server.",
                Exit.Unreachable);
        }
        catch (JsonException)
        {
            throw new StopException(
                $"What answers at {http.BaseAddress} is not an ntc server, or is one that is not ready. Check --server.", Exit.Unreachable);
        }
    }

    // A calculation may take any time, but only a server that answers at all is waited for.
    private async Task Greet()
    {
        if (hasAnswered)
            return;
        using var brief = CancellationTokenSource.CreateLinkedTokenSource(stop);
        brief.CancelAfter(Brief);
        using var _ = await http.GetAsync(new Uri("health", UriKind.Relative), brief.Token);
        hasAnswered = true;
    }

    private async Task<Exception> Refusal(HttpResponseMessage response)
    {
        if (response.StatusCode == HttpStatusCode.RequestUriTooLong)
            return new StopException("The message is too long for the server, or for a proxy before it. Shorten it.");
        var problem = ApiJson.Read<ProblemAnswer>(JsonElement.Parse(await response.Content.ReadAsByteArrayAsync(stop)));
        return problem.Detail is null ? new JsonException() : new RefusedException(response.StatusCode, problem);
    }
}
