using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace NtcProjects.Browser.Tests.Fixtures;

/// <summary>
/// A browser tab. Leaving it fails the test if a script failed, the content security policy was broken, a dialog opened by itself,
/// a style, script or font was missing, the server failed, or anything was asked of another host.
/// </summary>
public sealed class Visitor : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    internal Visitor(Uri server, IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        // A refusal is logged as a failed resource, and is an answer like any other.
        page.Console += (_, message) => Note(
            message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) => Note(
            request.Url.StartsWith("http", StringComparison.Ordinal) && !server.IsBaseOf(new(request.Url)), $"Asked for {request.Url}");
        page.Response += (_, response) => Note(
            response.Status >= (response.Request.ResourceType is "document" or "fetch" ? 500 : 400),
            $"{response.Status} from {response.Url}");
        page.Dialog += async (_, dialog) =>
        {
            Note(dialog.Type == "alert", $"Alert: {dialog.Message}");
            await dialog.AcceptAsync();
        };
    }

    public IPage Page { get; }

    public ILocator this[string selector] => Page.Locator(selector);

    public Task Open(string address) => Page.GotoAsync(address);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.GetByLabel(label);

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        Assert.True(faults.IsEmpty, string.Join(Environment.NewLine, faults));
    }

    private void Note(bool isFault, string what)
    {
        if (isFault) faults.Enqueue(what);
    }
}
