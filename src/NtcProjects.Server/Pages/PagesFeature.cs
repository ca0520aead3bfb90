using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.WebEncoders;
using NtcProjects.Server.Pages.Shared;

namespace NtcProjects.Server.Pages;

internal static class PagesFeature
{
    private const string OfRevision = "/projects/{key}/revisions/{revision}";

    public static void AddPages(this IServiceCollection services)
    {
        services.AddHttpContextAccessor();
        services.Configure<RazorPagesOptions>(pages => pages.Conventions.AddPageRoute("/Editing/Editor", "/new"));
        services.AddScoped(scope => new PageText(LanguageChoice.Of(scope.GetRequiredService<IHttpContextAccessor>().HttpContext!.Request)));
        services.Configure<WebEncoderOptions>(encoder => encoder.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        // Each of these shows the latest revision, or the one in its address.
        services.Configure<RazorPagesOptions>(pages => pages.Conventions
            .AddPageRoute("/Projects/Revision", OfRevision)
            .AddPageRoute("/Projects/Element", $"{OfRevision}/element")
            .AddPageRoute("/Projects/Headroom", $"{OfRevision}/headroom"));
    }

    public static void UsePages(this WebApplication app)
    {
        app.Use(LanguageChoice.Remember);
        app.Use(ErrorPage.ExplainEmptyAnswer);
    }
}
