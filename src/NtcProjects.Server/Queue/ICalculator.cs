using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Queue;

/// <summary>The order to calculate one revision.</summary>
internal sealed record CalculationJob(string Project, int Revision);

/// <summary>Does the work that the queue hands out, each call in a scope of its own. A job may come twice, even at once.</summary>
internal interface ICalculator
{
    /// <summary>Stores the revision's results, unless this engine has already. The token fires at the time limit and at shutdown.</summary>
    Task Calculate(CalculationJob job, CancellationToken cancel);

    /// <summary>Records that the revision failed to calculate, unless it has results by now.</summary>
    Task GiveUp(CalculationJob job, Phrase reason, CancellationToken cancel);
}
