using System.IO.Pipelines;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>One project's whole history, results and reviews, as they lie: a broken history gives an archive that shows it.</summary>
internal sealed record ExportProject(string Project) : ProjectQuery<ArchiveFile>(Project);

/// <summary>Every project as it stood at one instant, and the accounts.</summary>
internal sealed record BackUp : IGuardedRequest<ArchiveFile>
{
    public Access Needs => Access.ServerAdmin;
}

/// <param name="Content">At its start. Whoever takes it closes it.</param>
internal sealed record ArchiveFile(string Name, Stream Content);

internal sealed class ExportArchiveUseCase(ArchiveWriter writer, TimeProvider clock)
    : IUseCase<ExportProject, ArchiveFile>, IUseCase<BackUp, ArchiveFile>
{
    public async Task<Reply<ArchiveFile>> Handle(ExportProject request, CancellationToken cancellationToken) =>
        new ArchiveFile($"{request.Project}.ntc.zip", await Write(request.Project, cancellationToken));

    public async Task<Reply<ArchiveFile>> Handle(BackUp request, CancellationToken cancellationToken) =>
        new ArchiveFile($"backup-{clock.GetUtcNow():yyyy-MM-dd}.ntc.zip", await Write(null, cancellationToken));

    // A scratch file frees the database before a slow client has read it all. With no room for one, the archive is sent as it is made.
    private async Task<Stream> Write(string? only, CancellationToken cancel)
    {
        try
        {
            return await ToScratch(only, cancel);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var pipe = new Pipe();
            _ = Task.Run(() => ToPipe(pipe.Writer, only, cancel), CancellationToken.None);
            return pipe.Reader.AsStream();
        }
    }

    private async Task<Stream> ToScratch(string? only, CancellationToken cancel)
    {
        var file = ArchiveFormat.Scratch();
        try
        {
            await writer.Write(file, only, cancel);
            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }

    private async Task ToPipe(PipeWriter pipe, string? only, CancellationToken cancel)
    {
        var writing = writer.Write(pipe.AsStream(leaveOpen: true), only, cancel);
        await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await pipe.CompleteAsync(writing.IsCanceled ? new OperationCanceledException(cancel) : writing.Exception);
    }
}
