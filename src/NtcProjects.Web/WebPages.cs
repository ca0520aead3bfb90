using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.WebEncoders;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web;

/// <summary>The pages, their static files and the editor's use cases, as a part of a server.</summary>
internal sealed class WebPages : IWebPages
{
    private const string OfRevision = "/projects/{key}/revisions/{revision}";

    /// <summary>Give this to <see cref="NtcServer"/> as it starts.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var assembly = typeof(WebPages).Assembly;
        services.AddSingleton<IWebPages, WebPages>();
        services.AddMediatR(mediator => mediator.RegisterServicesFromAssembly(assembly));
        services.AddHttpContextAccessor();
        services.AddScoped(scope => new PageText(LanguageChoice.Of(scope.GetRequiredService<IHttpContextAccessor>().HttpContext!.Request)));
        services.Configure<WebEncoderOptions>(encoder => encoder.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services
            .AddRazorPages(pages => pages.Conventions
                .AddPageRoute("/Editing/Editor", "/new")
                // Each of these shows the latest revision, or the one in its address.
                .AddPageRoute("/Projects/Revision", OfRevision)
                .AddPageRoute("/Projects/Element", $"{OfRevision}/element")
                .AddPageRoute("/Projects/Headroom", $"{OfRevision}/headroom"))
            .PartManager.ApplicationParts.Add(new CompiledRazorAssemblyPart(assembly));
    }

    public void UseStaticFiles(WebApplication app)
    {
        app.Environment.WebRootFileProvider = new EmbeddedFileProvider(typeof(WebPages).Assembly, "NtcProjects.Web.wwwroot");
        app.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache" });
    }

    public void UsePages(WebApplication app)
    {
        app.Use(LanguageChoice.Remember);
        app.Use(ErrorPage.ExplainEmptyAnswer);
        app.MapRazorPages();
    }

    public Task? ShowRefusal(HttpContext http, Refusal refusal) => http.Request.WantsPage() ? ErrorPage.Show(http, refusal) : null;
}
