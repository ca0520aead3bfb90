using System.CommandLine;

return await new RootCommand("Version control for structural calculations.").Parse(args).InvokeAsync();
