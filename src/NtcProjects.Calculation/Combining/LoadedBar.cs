using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Combining;

/// <summary>Where the line that sag is measured from lies at a bar's two ends under one load case: m, in the bar's axes.</summary>
internal delegate (Vec3 Start, Vec3 End) ChordLine(int loadCase);

/// <summary>One bar of a run of members in line, as the choice of combinations sees it.</summary>
/// <param name="Responses">To each load case, as the checks of that limit state superpose them.</param>
/// <param name="IsReversed">The bar points against the run.</param>
internal sealed record LoadedBar(Func<LimitState, BarResponses> Responses, bool IsReversed = false)
{
    /// <summary>Where the reinforcement may change, in m from the bar's start.</summary>
    public IReadOnlyList<double> ZoneLimits { get; init; } = [];

    public IReadOnlyList<ChordLine> Chords { get; init; } = [];

    /// <summary>Each sway that is checked, in m under one load case.</summary>
    public IReadOnlyList<Func<int, double>> Sways { get; init; } = [];
}
