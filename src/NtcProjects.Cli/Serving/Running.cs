using System.CommandLine;
using System.Net;
using System.Runtime.InteropServices;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web;

namespace NtcProjects.Cli.Serving;

/// <summary>The life of a server or worker process.</summary>
internal static class Running
{
    public static async Task<int> UntilStopped(ParseResult given, ServerSettings settings)
    {
        var output = given.InvocationConfiguration.Output;
        using var stop = new CancellationTokenSource();
        // Not the parser's own handling, which gives up after two seconds and would leave the database running.
        using var interrupt = StopOn(PosixSignal.SIGINT, stop);
        using var terminate = StopOn(PosixSignal.SIGTERM, stop);
        using var hangUp = StopOn(PosixSignal.SIGHUP, stop);
        try
        {
            await using var server = await NtcServer.Start(settings, output, WebPages.AddTo, stop.Token);
            await output.WriteLineAsync(settings switch
            {
                { Serves: false } => $"Worker ready, with its health at {server.Url}health (Ctrl+C stops it)",
                { Shared: true } => $"Serving at {server.Url} with sign-in (Ctrl+C stops it)",
                _ => $"Serving at {server.Url} as {settings.LocalUser} (Ctrl+C stops it)",
            });
            if (server.Services.GetRequiredService<ServerSettings>().ReadOnly)
                await output.WriteLineAsync("The database is read-only, so this server only reads. Restart it once that is mended.");
            if (settings.Shared)
                await Advise(server, settings, output, stop.Token);
            await Task.Delay(Timeout.Infinite, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return Exit.Done;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return Exit.Done;
        }
        catch (StartupException fault)
        {
            await given.InvocationConfiguration.Error.WriteLineAsync(Screen.Plain(fault.Message));
            return fault.ExitStatus();
        }
    }

    public static int ExitStatus(this StartupException fault) => fault.DatabaseUnreachable ? Exit.Unreachable : Exit.Refused;

    private static async Task Advise(NtcServer server, ServerSettings settings, TextWriter output, CancellationToken cancel)
    {
        if ((await server.Services.SendAs(new Actor("operator", IsServerAdmin: true), new ListUsers(), cancel)).Value.Items is [])
            await output.WriteLineAsync(
                "Nobody can sign in yet. Make the first admin with 'ntc user add NAME' and the same --data or --database.");
        if (!IPAddress.IsLoopback(settings.Address) && settings.Proxies.Count == 0)
            await output.WriteLineAsync("Passwords cross the network unencrypted. Put a TLS proxy in front, and name it with --proxy.");
    }

    // A second signal ends the process at once.
    private static PosixSignalRegistration StopOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !stop.IsCancellationRequested;
            _ = stop.CancelAsync();
        });
}
