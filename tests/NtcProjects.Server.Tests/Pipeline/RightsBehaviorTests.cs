using MediatR;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web;

namespace NtcProjects.Server.Tests.Pipeline;

public sealed class RightsBehaviorTests
{
    private static readonly Type[] Requests =
    [
        .. typeof(Rights).Assembly.GetTypes().Concat(typeof(WebPages).Assembly.GetTypes())
            .Where(type => type is { IsAbstract: false } && type.IsAssignableTo(typeof(IBaseRequest))),
    ];

    [Fact]
    public void Every_request_says_who_may_send_it() =>
        Assert.All(Requests, type => Assert.True(type.IsAssignableTo(typeof(IGuardedRequest))));

    [Fact]
    public void Only_the_requests_that_take_a_password_are_open_to_strangers()
    {
        static Access Needs(Type type) =>
            ((IGuardedRequest)System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(type)).Needs;

        Assert.Equal(
            [nameof(IssueToken), nameof(SignIn)], Requests.Where(type => Needs(type) is Access.Open).Select(type => type.Name).Order());
    }

    [Fact]
    public async Task A_request_that_does_not_say_is_never_run()
    {
        var services = new ServiceCollection().AddSingleton(_ => Npgsql.NpgsqlDataSource.Create("Host=unused.invalid"));
        services.AddUseCases();
        var handler = new UndeclaredUseCase();
        services.AddSingleton<IRequestHandler<Undeclared>>(handler);
        await using var provider = services.BuildServiceProvider();

        await Assert.ThrowsAsync<InvalidOperationException>(() => provider.GetRequiredService<ISender>().Send(new Undeclared()));
        Assert.False(handler.Ran);
    }

    private sealed record Undeclared : IRequest;

    private sealed class UndeclaredUseCase : IRequestHandler<Undeclared>
    {
        public bool Ran { get; private set; }

        public Task Handle(Undeclared request, CancellationToken cancellationToken) => Task.FromResult(Ran = true);
    }
}
