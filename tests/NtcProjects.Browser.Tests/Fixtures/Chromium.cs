using Microsoft.Playwright;
using NtcProjects.Browser.Tests.Fixtures;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace NtcProjects.Browser.Tests.Fixtures;

/// <summary>
/// One browser for all the tests: the program that NTC_BROWSER names, or a Chromium on the PATH. With none the tests are skipped,
/// unless NTC_REQUIRE_BROWSER is 1.
/// </summary>
public sealed class Chromium : IAsyncLifetime
{
    private const float Patience = 30_000;
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        if (Find() is not { } program) return;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-quic"] });
        SetDefaultExpectTimeout(Patience);
    }

    /// <summary>A visitor with cookies and storage of their own. Addresses are relative to the server's.</summary>
    public async Task<Visitor> Visit(Uri server, string locale = "en-GB", int width = 1400, bool scripts = true)
    {
        const string Missing = "No browser: install Chromium, or set NTC_BROWSER to its path.";
        Assert.False(browser is null && Environment.GetEnvironmentVariable("NTC_REQUIRE_BROWSER") == "1", Missing);
        Assert.SkipWhen(browser is null, Missing);
        var context = await browser.NewContextAsync(new()
        {
            BaseURL = server.ToString(),
            Locale = locale,
            TimezoneId = "Europe/Rome",
            ViewportSize = new() { Width = width, Height = 900 },
            JavaScriptEnabled = scripts,
        });
        context.SetDefaultTimeout(Patience);
        return new Visitor(server, await context.NewPageAsync());
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }

    private static string? Find() => Environment.GetEnvironmentVariable("NTC_BROWSER") is { Length: > 0 } named
        ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
}
