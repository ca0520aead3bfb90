using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.Extensions.WebEncoders;
using NtcProjects.Server.Pages.Shared;

namespace NtcProjects.Server.Pages;

internal static class PagesFeature
{
    public static void AddPages(this IServiceCollection services)
    {
        services.AddHttpContextAccessor();
        services.AddScoped(scope => new Words(LanguageChoice.Of(scope.GetRequiredService<IHttpContextAccessor>().HttpContext!.Request)));
        services.Configure<WebEncoderOptions>(encoder => encoder.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
    }

    public static void UsePages(this WebApplication app)
    {
        app.Use(LanguageChoice.Remember);
        app.Use(ErrorPage.ExplainEmptyAnswer);
    }
}
