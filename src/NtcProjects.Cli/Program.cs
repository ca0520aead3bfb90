using NtcProjects.Cli;

return await Ntc.Run(args, new());
