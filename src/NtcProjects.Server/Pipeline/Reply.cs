using System.Diagnostics.CodeAnalysis;

namespace NtcProjects.Server.Pipeline;

/// <summary>What a use case returns: its answer or a refusal. Either converts to it.</summary>
internal sealed class Reply<T>
{
    private readonly T? value;

    public Reply(T value) => this.value = value;

    private Reply(Refusal refusal) => Refusal = refusal;

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    /// <summary>Throws where the request was refused.</summary>
    public T Value => IsRefused ? throw new InvalidOperationException($"The request was refused: {Refusal.Reason.En}") : value!;

    public static implicit operator Reply<T>(T value) => new(value);

    public static implicit operator Reply<T>(Refusal refusal) => new(refusal);
}
