using NtcProjects.Server.Database.Embedded;

namespace NtcProjects.Testing;

/// <summary>A temporary folder that can serve as a data folder. Disposing stops any database left running in it, and deletes it.</summary>
internal sealed class ScratchFolder : IAsyncDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("ntc-test-").FullName;

    public async ValueTask DisposeAsync()
    {
        var data = new DataFolder(Path);
        if (Postmaster.Of(data.Cluster) is { IsAlive: true } && await EmbeddedPostgres.TryStart(data, CancellationToken.None) is { } orphan)
            await orphan.DisposeAsync();
        Directory.Delete(Path, recursive: true);
    }
}
