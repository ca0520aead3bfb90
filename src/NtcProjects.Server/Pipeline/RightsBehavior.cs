using MediatR;

namespace NtcProjects.Server.Pipeline;

/// <summary>The one gate in front of every use case, for the API and the pages alike. It is closed by default.</summary>
internal sealed class RightsBehavior<TRequest, TResponse>(Rights rights) : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        if (request is not IGuardedRequest guarded)
            throw new InvalidOperationException($"{typeof(TRequest).Name} does not say who may send it: make it an IGuardedRequest<T>.");

        return await rights.Check(guarded.Needs, cancellationToken) is { } refusal
            ? (TResponse)guarded.Refuse(refusal)
            : await next(cancellationToken);
    }
}

internal static class UseCases
{
    /// <summary>Registers every use case of the server behind the gate.</summary>
    public static void AddUseCases(this IServiceCollection services)
    {
        services.AddScoped<CurrentActor>();
        services.AddScoped<Rights>();
        services.AddSingleton(TimeProvider.System);
        services.AddMediatR(mediator =>
            mediator.RegisterServicesFromAssemblyContaining<Rights>().AddOpenBehavior(typeof(RightsBehavior<,>)));
    }
}
