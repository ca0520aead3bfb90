using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Combining;

/// <summary>Some effects at one point of a bar, X m from its start. Each row is one effect, with a value for each load case.</summary>
internal sealed record EffectPoint(double X, double[][] Rows)
{
    /// <summary>Fills in, for each load case, the weighted sum of the rows.</summary>
    public void Sum(ReadOnlySpan<double> weights, Span<double> effects)
    {
        effects.Clear();
        for (var k = 0; k < weights.Length; k++)
        {
            if (weights[k] == 0) continue;
            var row = Rows[k];
            for (var c = 0; c < row.Length; c++) effects[c] += weights[k] * row[c];
        }
    }
}

/// <summary>What each load case does to a run of bars in one limit state, at enough points to choose combinations by. kN and m.</summary>
internal sealed class CaseEffects
{
    /// <summary>The rows of a point of forces are those of <see cref="Quantity"/>, up to Mz.</summary>
    public const int Forces = 6;

    private const int Steps = 8;

    // Smaller effects are the solver's round-off: kN, kNm and m.
    private const double NoForce = 1e-7, NoSag = 1e-11;

    private readonly double[] scale;

    /// <param name="own">The bar of the run that is being checked.</param>
    /// <param name="scale">A factor on each load case.</param>
    public CaseEffects(IReadOnlyList<LoadedBar> run, int own, LimitState state, double[] scale, bool[] isPermanent)
    {
        this.scale = scale;
        EffectPoint[][] WithVariablePart(EffectPoint[] sags) =>
            [sags, [.. sags.Select(sag => sag with { Rows = [.. sag.Rows.Select(Variable)] })]];
        double[] Variable(double[] row) => [.. row.Select((effect, c) => isPermanent[c] ? 0 : effect)];

        var responses = run.Select(bar => bar.Responses(state)).ToArray();
        var (bar, length) = (responses[own], responses[own].Length);
        double[] limits = [.. run[own].ZoneLimits.Where(x => x > 0 && x < length).Append(0).Append(length).Distinct().Order()];
        Segments = [.. limits.Zip(limits.Skip(1), (from, to) => Between(bar, from, to))];
        Movements = state.IsUltimate()
            ? []
            : [.. run[own].Chords.Select(chord => SagsFrom(bar, chord)).Concat(run[own].Sways.Select(SwayBy)).SelectMany(WithVariablePart)];
        Others = [.. responses.Where((_, i) => i != own).SelectMany(other => Between(other, 0, other.Length))];
        var whole = responses.Sum(one => one.Length);
        Whole = [.. Enumerable.Range(0, 3).Select(i => OnRun(run, responses, whole * i / 2))];
    }

    /// <summary>The forces along the bar that is being checked, zone by zone.</summary>
    public EffectPoint[][] Segments { get; }

    /// <summary>Its sag along y and z from each chord, and each of its sways: in all, and under the variable loads alone.</summary>
    public EffectPoint[][] Movements { get; }

    /// <summary>The forces along the rest of the run.</summary>
    public EffectPoint[] Others { get; }

    /// <summary>The forces at the run's start, middle and end.</summary>
    public EffectPoint[] Whole { get; }

    public EffectPoint Start => Segments[0][0];
    public EffectPoint End => Segments[^1][^1];

    private EffectPoint[] Between(BarResponses bar, double from, double to)
    {
        var (first, last) = (At(bar, from, JumpSide.After), At(bar, to, JumpSide.Before));
        List<EffectPoint> points = [first];
        foreach (var x in bar.Breaks)
        {
            if (x <= from || x >= to) continue;
            var (before, after) = (At(bar, x, JumpSide.Before), At(bar, x, JumpSide.After));
            if (!IsBetween(before, after, after)) points.AddRange(before, after);
        }
        var steps = Math.Max(2, (int)Math.Ceiling(Steps * (to - from) / bar.Length));
        points.AddRange(Enumerable.Range(1, steps - 1).Select(i => At(bar, double.Lerp(from, to, (double)i / steps), JumpSide.After))
            .Where(point => !IsBetween(point, first, last)));
        return [.. points.OrderBy(point => point.X), last];
    }

    // Whether every effect at the point is what a straight line between the other two gives.
    private static bool IsBetween(EffectPoint point, EffectPoint first, EffectPoint last)
    {
        var share = last.X > first.X ? (point.X - first.X) / (last.X - first.X) : 0;
        for (var k = 0; k < Forces; k++)
        {
            for (var c = 0; c < point.Rows[k].Length; c++)
                if (Math.Abs(point.Rows[k][c] - double.Lerp(first.Rows[k][c], last.Rows[k][c], share)) > 10 * NoForce) return false;
        }
        return true;
    }

    private EffectPoint At(BarResponses bar, double x, JumpSide side)
    {
        var rows = new double[Forces][];
        for (var k = 0; k < Forces; k++) rows[k] = new double[scale.Length];
        for (var c = 0; c < scale.Length; c++)
        {
            var f = bar.Case(c).ForcesAt(x, side);
            ReadOnlySpan<double> forces = [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];
            for (var k = 0; k < Forces; k++) rows[k][c] = Math.Abs(forces[k]) < NoForce ? 0 : scale[c] * forces[k];
        }
        return new(x, rows);
    }

    private EffectPoint OnRun(IReadOnlyList<LoadedBar> run, BarResponses[] responses, double x)
    {
        var i = 0;
        for (; i + 1 < run.Count && x > responses[i].Length; i++) x -= responses[i].Length;
        x = Math.Min(x, responses[i].Length);
        return At(responses[i], run[i].IsReversed ? responses[i].Length - x : x, JumpSide.After);
    }

    private EffectPoint[] SwayBy(Func<int, double> sway) =>
        [new(0, [[.. scale.Select((factor, c) => Math.Abs(sway(c)) > NoSag ? factor * sway(c) : 0)], new double[scale.Length]])];

    private EffectPoint[] SagsFrom(BarResponses bar, ChordLine chord)
    {
        var lines = scale.Select((_, c) => chord(c)).ToArray();
        EffectPoint Point(double share)
        {
            double[] Row(Quantity along, int axis) => [.. lines.Select((line, c) =>
                bar.Case(c).At(along, share * bar.Length) - double.Lerp(line.Start[axis], line.End[axis], share) is var sag
                && Math.Abs(sag) > NoSag ? scale[c] * sag : 0)];
            return new(share * bar.Length, [Row(Quantity.Dy, 1), Row(Quantity.Dz, 2)]);
        }

        return [.. Enumerable.Range(0, 5).Select(i => Point(i / 4.0))];
    }
}
