using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Hosting;

/// <summary>The places where the pages join the HTTP pipeline. A server on which none is registered serves the API alone.</summary>
internal interface IWebPages
{
    /// <summary>Comes before sign-in, whose own page needs the style sheets.</summary>
    void UseStaticFiles(WebApplication app);

    void UsePages(WebApplication app);

    /// <summary>The refusal as a page; null for a client that is no browser.</summary>
    Task? ShowRefusal(HttpContext http, Refusal refusal);
}
