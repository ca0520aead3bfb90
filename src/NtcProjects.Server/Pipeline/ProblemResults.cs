using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Pipeline;

/// <summary>
/// Turns replies into HTTP answers. A refusal becomes RFC 9457 problem details, in the language that the client asks for.
/// </summary>
internal static class ProblemResults
{
    public static IResult ToProblem(this Refusal refusal) => new RefusalResult(refusal);

    public static async Task<IResult> ToHttp<T>(this Task<Reply<T>> pending, Func<T, IResult> answer) =>
        await pending is var reply && reply.IsRefused ? reply.Refusal.ToProblem() : answer(reply.Value);

    /// <summary>200 with the answer as JSON.</summary>
    public static Task<IResult> ToHttp<T>(this Task<Reply<T>> pending) => pending.ToHttp(answer => TypedResults.Ok(answer));

    /// <summary>Whichever of Italian and English stands higher in Accept-Language; English where neither does.</summary>
    public static Language AcceptedLanguage(this HttpRequest request) =>
        request.GetTypedHeaders().AcceptLanguage
            .Where(wish => wish.Quality != 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => wish.Value.ToString().Split('-')[0].ToLowerInvariant())
            .FirstOrDefault(code => code is "it" or "en") == "it"
            ? Language.It
            : Language.En;

    private sealed class RefusalResult(Refusal refusal) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            if (httpContext.RequestServices.GetService<IWebPages>()?.ShowRefusal(httpContext, refusal) is { } page)
                return page;

            var language = httpContext.Request.AcceptedLanguage();
            var problem = new ProblemDetails { Status = refusal.Status, Detail = refusal.Reason.In(language) };
            if (refusal.Errors.Count > 0)
                problem.Extensions["errors"] = refusal.Errors.Select(
                    error => new { error.Path, error.Line, Message = error.Message.In(language) });
            foreach (var (name, value) in refusal.Details)
                problem.Extensions[name] = value is Phrase phrase ? phrase.In(language) : value;
            if (refusal.Status == StatusCodes.Status401Unauthorized)
                httpContext.Response.Headers.WWWAuthenticate = "Bearer";
            if (refusal.RetryAfter is { } wait)
                httpContext.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
            return TypedResults.Problem(problem).ExecuteAsync(httpContext);
        }
    }
}
