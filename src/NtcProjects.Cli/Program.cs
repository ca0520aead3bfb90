using System.CommandLine;
using NtcProjects.Cli.Serving;

var root = new RootCommand("Version control for structural calculations.") { ServeCommand.Create(), WorkerCommand.Create() };
return await root.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null });
