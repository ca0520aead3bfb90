using MediatR;

namespace NtcProjects.Server.Pipeline;

/// <summary>A request that says who may make it. The pipeline runs no other kind.</summary>
internal interface IGuardedRequest
{
    Access Needs { get; }

    object Refuse(Refusal refusal);
}

/// <summary>A request that is answered with a <typeparamref name="T"/>, or refused.</summary>
internal interface IGuardedRequest<T> : IGuardedRequest, IRequest<Reply<T>>
{
    object IGuardedRequest.Refuse(Refusal refusal) => (Reply<T>)refusal;
}

/// <summary>Answers one request. It runs only once the actor's rights have been checked.</summary>
internal interface IUseCase<in TRequest, T> : IRequestHandler<TRequest, Reply<T>>
    where TRequest : IGuardedRequest<T>;
