using Wolverine.Attributes;

namespace NtcProjects.Server.Queue;

/// <summary>A job as it waits in the database, perhaps through an upgrade: its name and shape are kept between releases.</summary>
[MessageIdentity("calculate-revision")]
internal sealed record QueuedCalculation(Guid Id, string Project, int Revision, bool Large, DateTimeOffset QueuedAt);

/// <summary>Large and small jobs have queues and slots of their own, so that neither waits for the other.</summary>
internal static class Lanes
{
    /// <summary>This process's own durable queue, which saves a small job the trip through the shared one.</summary>
    public const string Here = "here";

    public const string Small = "small";
    public const string Large = "large";

    public static string Lane(this QueuedCalculation job) => job.Large ? Large : Small;

    public static Uri SharedQueue(bool large) => new($"postgresql://{(large ? Large : Small)}");
}
