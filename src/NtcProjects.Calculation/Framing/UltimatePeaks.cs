using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>A bar's greatest compression and greatest My over the ultimate combinations, at first order. Sizes, in kN and kNm.</summary>
internal readonly record struct UltimatePeaks(double Compression, double Moment)
{
    private const int Steps = 4;

    /// <param name="scale">A factor on each load case.</param>
    public static UltimatePeaks Of(SolvedStructure solved, int bar, double[] scale)
    {
        var (responses, peak) = (solved.Solution.Bar(bar), default(UltimatePeaks));
        var (n, my) = (new double[scale.Length], new double[scale.Length]);
        for (var step = 0; step <= Steps; step++)
        {
            for (var c = 0; c < n.Length; c++)
            {
                var forces = responses.Case(c).ForcesAt(responses.Length * step / Steps, step == Steps ? JumpSide.Before : JumpSide.After);
                (n[c], my[c]) = (scale[c] * forces.N, scale[c] * forces.My);
            }
            foreach (var family in solved.Set.Families)
            {
                if (!family.State.IsUltimate()) continue;
                var (low, high) = family.Range(my);
                peak = new(Math.Max(peak.Compression, -family.Range(n).Min), Math.Max(peak.Moment, Math.Max(-low, high)));
            }
        }
        return new(peak.Compression < Units.RoundOff ? 0 : peak.Compression, peak.Moment < Units.RoundOff ? 0 : peak.Moment);
    }
}
