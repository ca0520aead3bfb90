using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;
using NtcProjects.Statics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Benchmarks;

/// <summary>Orders and factorises one stiffness matrix repeatedly, under BenchmarkDotNet.</summary>
public class Factorisations
{
    // BenchmarkDotNet makes the instances, in this process.
    private static BlockMatrix? prepared;

    private readonly BlockMatrix matrix = prepared!;
    private CompressedColumnStorage<double>? compressed;

    internal static bool Run(Frame frame, bool withPeer)
    {
        prepared = new AssembledFrame(frame).Stiffness();
        var factor = new Factorisations().Factorise(1);
        Console.WriteLine($"Factor: {factor.Bytes / 1e6:F0} MB, {factor.Multiplications / 1e9:F2} thousand million multiplications");
        var job = Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(1).WithIterationCount(5)
            .WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromHours(1), logOutput: false));
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(ConsoleLogger.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance).AddColumn(StatisticColumn.Median)
            .AddFilter(new SimpleFilter(run => withPeer || run.Descriptor.WorkloadMethod.Name != nameof(CSparseNet)));
        var reports = BenchmarkRunner.Run<Factorisations>(config).Reports;
        return reports.Length > 0 && reports.All(report => report.Success);
    }

    [Benchmark]
    public object OrderOnly() => SymbolicFactor.Of(matrix.Graph, default);

    [Benchmark]
    public object OneThread() => Factorise(1);

    [Benchmark(Baseline = true)]
    public object AllCores() => Factorise(Environment.ProcessorCount);

    [Benchmark]
    public object CSparseNet() => SparseCholesky.Create(compressed, ColumnOrdering.MinimumDegreeAtPlusA);

    /// <summary>The zeros inside the node blocks are kept: with them CSparse's minimum degree order has less fill.</summary>
    [GlobalSetup(Target = nameof(CSparseNet))]
    public void Compress()
    {
        var entries = new CoordinateStorage<double>(matrix.Order, matrix.Order, matrix.Entries().Count());
        foreach (var (row, column, value) in matrix.Entries()) entries.At(row, column, value == 0 ? 1e-30 : value);
        compressed = CompressedColumnStorage<double>.OfIndexed(entries);
    }

    private Cholesky Factorise(int threads) => Cholesky.Factorise(matrix, PivotRule.LostInRounding, new(threads));
}
