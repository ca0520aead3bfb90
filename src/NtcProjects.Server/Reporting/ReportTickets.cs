using System.Collections.Concurrent;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reporting;

/// <summary>How far the report that was asked for under this ticket is.</summary>
internal sealed record GetReportProgress(string Project, string Ticket) : ProjectQuery<ReportProgress>(Project);

/// <param name="Progress">From 0 to 1; null unless this server is writing that report now.</param>
internal sealed record ReportProgress(double? Progress);

internal sealed class ReportProgressUseCase(ReportTickets tickets) : IUseCase<GetReportProgress, ReportProgress>
{
    public Task<Reply<ReportProgress>> Handle(GetReportProgress request, CancellationToken cancellationToken) =>
        Task.FromResult<Reply<ReportProgress>>(new ReportProgress(tickets.Read(request.Project, request.Ticket)));
}

/// <summary>The progress of the reports being written in this process. Nothing outlives its request.</summary>
internal sealed class ReportTickets
{
    private readonly ConcurrentDictionary<(string Project, string Ticket), Gauge> open = new();

    public double? Read(string project, string ticket) => open.GetValueOrDefault((project, ticket))?.Done;

    /// <summary>Null with no ticket, since nobody could ask.</summary>
    public Gauge? Open(string project, string? ticket) =>
        ticket is null ? null : open[(project, ticket)] = new(() => open.TryRemove((project, ticket), out _));

    internal sealed class Gauge(Action close) : IProgress<double>, IDisposable
    {
        public double Done { get; private set; }

        public void Report(double value) => Done = value;

        public void Dispose() => close();
    }
}
