namespace NtcProjects.Server.Hosting;

/// <summary>
/// What <c>ntc serve --demo</c> stores, once the server runs and before it reports itself ready. Running it twice is harmless.
/// </summary>
internal interface IDemo
{
    Task Run(TextWriter output, CancellationToken cancel);
}
