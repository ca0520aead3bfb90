using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>
/// What the supports apply to the structure. An arrow shows the sense of the largest value; figures are signed in global axes.
/// </summary>
internal static class ReactionMarks
{
    private static readonly Vec3[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
    private static readonly string[] Names = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"];

    /// <param name="plane">Where given, the normal of the one plane whose forces and moment are drawn.</param>
    public static IEnumerable<Mark> Of(Loaded present, Loaded? earlier, Vec3? plane, Language language)
    {
        var frame = present.Frame;
        var before = earlier is null ? [] : Components(earlier).ToDictionary(part => (part.Node, part.Index));
        var parts = Components(present)
            .Where(part => plane is not { } normal || (Math.Abs(normal.Dot(Axes[part.Index % 3])) > 0.5) == (part.Index >= 3))
            .OrderBy(part => part.Index >= 3).ThenByDescending(part => Math.Abs(part.Extreme)).ToList();
        var rounding = new LabelPrecision(parts.Select(part => Math.Abs(part.Extreme)).DefaultIfEmpty().Max(), language);
        var arrows = new Arrows(Pen.Reaction, Fill.Reaction, 0.9 * frame.Unit, Math.Max(0.6, frame.Weight));
        string Range(Component part) => rounding.Show(part.Min) == rounding.Show(part.Max)
            ? rounding.Show(part.Max)
            : $"{rounding.Show(part.Min)} … {rounding.Show(part.Max)}";

        return parts.Where(part => !rounding.IsZero(part.Extreme)).SelectMany(part =>
        {
            var was = before.GetValueOrDefault((part.Node, part.Index)) is { } old && Range(old) != Range(part) ? $"{Range(old)} → " : "";
            var (at, text) = (frame.Nodes[part.Node], $"{Names[part.Index]} {was}{Range(part)}");
            var way = Math.Sign(part.Extreme) * Axes[part.Index % 3];
            if (part.Index >= 3) return arrows.Moment(at, way, text);
            // Beneath the support, or on its outer side.
            var outside = part.Index == 2 ? VisibleFrame.Down : at - frame.Box.Centre;
            return arrows.Force(at, way, text, 0.5 * frame.Unit, pulls: way.Dot(outside) > 0);
        });
    }

    private static IEnumerable<Component> Components(Loaded loaded)
    {
        static double[] Six(Resultant r) => [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz];
        return loaded.Effects.Reactions.Where(support => loaded.Frame.Nodes.ContainsKey(support.Key)).SelectMany(support =>
            Six(support.Value.Min).Zip(Six(support.Value.Max))
                .Select((range, index) => new Component(support.Key, index, range.First, range.Second)));
    }

    private sealed record Component(string Node, int Index, double Min, double Max)
    {
        public double Extreme => Math.MaxMagnitude(Min, Max);
    }
}
