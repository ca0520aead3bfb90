using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Web.Pages.Shared;

/// <summary>A page speaks the language in its address (<c>?lang=it</c>), else the one last chosen, else the browser's.</summary>
internal static class LanguageChoice
{
    public const string Parameter = "lang";
    private const string Cookie = "ntc-language";

    public static Language Of(HttpRequest request) =>
        Asked(request) ?? Keywords.Parse<Language>(request.Cookies[Cookie] ?? "") ?? request.AcceptedLanguage();

    public static Task Remember(HttpContext http, RequestDelegate next)
    {
        if (Asked(http.Request) is { } language)
        {
            http.Response.Cookies.Append(Cookie, language.Keyword(), new CookieOptions
            {
                MaxAge = TimeSpan.FromDays(365),
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = http.Request.IsHttps,
            });
        }
        return next(http);
    }

    private static Language? Asked(HttpRequest request) => Keywords.Parse<Language>(request.Query[Parameter].ToString());
}
