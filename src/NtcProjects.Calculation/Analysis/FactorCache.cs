using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>Keeps the latest factorisations, so that a change of loads alone costs no new one.</summary>
internal static class FactorCache
{
    private const long MostBytes = 400L << 20;
    private const int MostFrames = 32;

    private static readonly List<FactorisedFrame> Recent = [];

    public static (FactorisedFrame? Frame, StaticsFailure? Failure) Of(Frame frame, Effort effort)
    {
        if (Find(frame) is not { } factorised)
        {
            var outcome = FactorisedFrame.Of(frame, effort.Progress, effort.Threads, effort.Cancellation);
            if (!outcome.Succeeded) return (null, outcome.Failure);
            factorised = outcome.Value;
        }
        Keep(factorised);
        return (factorised, null);
    }

    public static FactorisedFrame? Find(Frame frame)
    {
        lock (Recent) return Recent.Find(known => known.Frame == frame);
    }

    private static void Keep(FactorisedFrame factorised)
    {
        lock (Recent)
        {
            Recent.Remove(factorised);
            Recent.Insert(0, factorised);
            while (Recent.Count > MostFrames || Recent.Sum(known => known.Bytes) > MostBytes) Recent.RemoveAt(Recent.Count - 1);
        }
    }
}
