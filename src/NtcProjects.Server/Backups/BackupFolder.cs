using System.Globalization;

namespace NtcProjects.Server.Backups;

/// <param name="Keep">How many verified backups stay in the folder.</param>
internal sealed record BackupSchedule(string Folder, TimeSpan Every, int Keep)
{
    public const int UsualHours = 24;
    public const int UsualKeep = 14;
}

/// <param name="IsSound">False where a project in it is broken. It still holds the others.</param>
internal sealed record BackupFile(string Path, DateTimeOffset At, bool IsSound);

/// <summary>The scheduled backups in a folder, known by their names. No other file is ever touched.</summary>
internal sealed class BackupFolder(string path)
{
    private const string Sound = "'scheduled-'yyyy-MM-dd'T'HHmmss'Z.ntc.zip'";
    private const string Damaged = "'scheduled-'yyyy-MM-dd'T'HHmmss'Z-damaged.ntc.zip'";

    /// <summary>Newest first.</summary>
    public List<BackupFile> Files() => !Directory.Exists(path) ? [] :
    [
        .. Directory.GetFiles(path, "scheduled-*.ntc.zip")
            .Select(file => Parse(file, isSound: true) ?? Parse(file, isSound: false)).OfType<BackupFile>()
            .OrderByDescending(file => file.At),
    ];

    /// <summary>A file that only this user can read, under a name that is not yet a backup's.</summary>
    public FileStream CreateDraft()
    {
        Directory.CreateDirectory(path);
        foreach (var abandoned in Directory.GetFiles(path, "scheduled-*.part"))
        {
            if (File.GetLastWriteTimeUtc(abandoned) < DateTime.UtcNow.AddDays(-1))
                File.Delete(abandoned);
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 1 << 16 };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return new FileStream(Path.Combine(path, $"scheduled-{Guid.NewGuid():N}.part"), options);
    }

    /// <summary>Names a draft, and drops the oldest of its kind. So no run of damaged backups pushes out a sound one.</summary>
    public void Add(string draft, DateTimeOffset at, bool isSound, int keep)
    {
        var added = Path.Combine(path, at.UtcDateTime.ToString(isSound ? Sound : Damaged, CultureInfo.InvariantCulture));
        File.Move(draft, added, overwrite: true);
        foreach (var old in Files().Where(file => file.IsSound == isSound && file.Path != added).Skip(keep - 1))
            File.Delete(old.Path);
    }

    private static BackupFile? Parse(string file, bool isSound) => DateTimeOffset.TryParseExact(
        Path.GetFileName(file), isSound ? Sound : Damaged, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
        ? new(file, at, isSound)
        : null;
}
