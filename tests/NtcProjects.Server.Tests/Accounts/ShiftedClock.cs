namespace NtcProjects.Server.Tests.Accounts;

/// <summary>The real clock, which a test can put forward.</summary>
internal sealed class ShiftedClock : TimeProvider
{
    public TimeSpan Shift { get; set; }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Shift;
}
