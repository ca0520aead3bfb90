using NtcProjects.Benchmarks;

// One line for each benchmark. Each takes the arguments after its name and returns the exit status.
(string Name, string Usage, Func<string[], Task<int>> Run)[] benchmarks =
[
    ("factorise", FactoriseBenchmark.Usage, arguments => Task.FromResult(FactoriseBenchmark.Run(arguments))),
    ("command", CommandBenchmark.Usage, arguments => Task.FromResult(CommandBenchmark.Run(arguments))),
    ("files", FilesBenchmark.Usage, arguments => Task.FromResult(FilesBenchmark.Run(arguments))),
    ("commit", CommitBenchmark.Usage, CommitBenchmark.Run),
    ("revisions", RevisionsBenchmark.Usage, RevisionsBenchmark.Run),
    ("large-project", LargeProjectBenchmark.Usage, LargeProjectBenchmark.Run),
];

if (args.Length > 0 && Array.Find(benchmarks, benchmark => benchmark.Name == args[0]).Run is { } run) return await run(args[1..]);

Console.Error.WriteLine("Usage: dotnet run -c Release --project benchmarks/NtcProjects.Benchmarks -- BENCHMARK");
foreach (var (name, usage, _) in benchmarks) Console.Error.WriteLine($"  {name} {usage}");
return 2;
