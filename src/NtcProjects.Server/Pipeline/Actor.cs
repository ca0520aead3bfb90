using MediatR;

namespace NtcProjects.Server.Pipeline;

/// <summary>The person behind a request. A server admin is an admin of every project; so is the local user.</summary>
internal sealed record Actor(string Name, bool IsServerAdmin);

/// <summary>Who is acting in this scope. The host sets it; no request can name it.</summary>
internal sealed class CurrentActor
{
    /// <summary>Null for a stranger in shared mode.</summary>
    public Actor? Actor { get; set; }

    /// <summary>For use cases, which run only for somebody.</summary>
    public string Name => Actor?.Name ?? throw new InvalidOperationException("Nobody is signed in.");
}

internal static class Acting
{
    /// <summary>Sends a request through the pipeline from outside HTTP, in a scope of its own.</summary>
    public static async Task<Reply<T>> SendAs<T>(
        this IServiceProvider services, Actor? actor, IGuardedRequest<T> request, CancellationToken cancel = default)
    {
        await using var scope = services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<CurrentActor>().Actor = actor;
        return await scope.ServiceProvider.GetRequiredService<ISender>().Send(request, cancel);
    }
}
