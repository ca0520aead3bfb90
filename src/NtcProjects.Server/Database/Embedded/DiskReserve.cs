namespace NtcProjects.Server.Database.Embedded;

/// <summary>
/// Space held back in the data folder. PostgreSQL stops, and cannot start again, when it has no room for its log. So when the disk
/// fills, this space is given up to it, and no revision is stored until the space can be held back again.
/// </summary>
internal sealed class DiskReserve(DataFolder data)
{
    // Two segments of the write-ahead log.
    private const long Size = 32 << 20;
    private const long Low = 8 << 20;

    private readonly Lock gate = new();
    private readonly string file = Path.Combine(data.Root, "reserve");

    public WriteBlock? Check()
    {
        try
        {
            lock (gate)
                return Keep(new DriveInfo(data.Root).AvailableFreeSpace) ? null : WriteBlock.DiskFull;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return fault.Block();
        }
    }

    private bool Keep(long free)
    {
        var held = File.Exists(file);
        if (free < (held ? Low : Size + (2 * Low)))
        {
            File.Delete(file);
            return false;
        }

        if (held)
        {
            // Fails on a disk that has turned read-only.
            File.SetLastWriteTimeUtc(file, DateTime.UtcNow);
            return true;
        }

        using var reserve = File.OpenHandle(file, FileMode.Create, FileAccess.Write, preallocationSize: Size);
        RandomAccess.SetLength(reserve, Size);
        return true;
    }
}
