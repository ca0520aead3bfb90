using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>
/// The trees of members that lead to no support. One keeps its first-order forces if its buckling lengths truly count its sway: loaded to
/// the critical load that they imply, it must stand to within a tenth. Any other sways like the rest of the frame.
/// </summary>
internal static class Cantilevers
{
    private const double Confirmed = 0.9;
    private const int MostRounds = 8;

    public static SwayBays Apply(SolvedStructure solved, FrameKnowledge knowledge, SwayBays bays, Growth? growth, Effort effort)
    {
        var (frame, scale) = (knowledge.Frame, solved.Set.Scale(growth));
        var families = Array.FindAll(solved.Set.Families, family => family.State.IsUltimate() && !solved.IsSpectral(family.State));
        var trees = Trees(frame).ToList();
        if (trees.Count == 0 || families.Length == 0) return bays;

        // Each tree's forces, at the factor that its lengths claim.
        var claimed = new AxialForce?[frame.Frame.Bars.Length];
        var across = bays.Bays.SelectMany(bay => bay.Bars.Zip(bay.Directions)).ToLookup(one => one.First, one => one.Second);
        foreach (var (_, bars) in trees)
        {
            var forces = bars.ToDictionary(bar => bar, bar => HeaviestForces.Along(solved, families, scale, bar));
            var factor = bars.Min(bar => forces[bar] is { Least: < 0 and var least }
                ? Critical(knowledge, bar, across[bar], growth) / -least
                : double.PositiveInfinity);
            foreach (var bar in double.IsFinite(factor) ? bars : []) claimed[bar] = forces[bar]?.Times(factor);
        }

        for (var round = 0; claimed.Any(force => force is not null); round++)
        {
            var mode = Buckling.LowestSway(solved.Factorised, new(claimed, bays.Bays), Confirmed, effort.Threads, effort.Cancellation);
            if (mode is null) break;
            var energies = trees.ConvertAll(tree => tree.Bars.Sum(bar => Energy(claimed[bar], mode.Shape.Bar(bar).Case(0))));
            var least = round < MostRounds ? 0.02 * energies.Max() : 0;
            foreach (var bar in trees.Where((_, i) => energies[i] >= least).SelectMany(tree => tree.Bars)) claimed[bar] = null;
            trees = [.. trees.Where((_, i) => energies[i] < least)];
        }

        bool[] Marked(IEnumerable<(int Root, int[] Bars)> some)
        {
            var marks = new bool[claimed.Length];
            foreach (var bar in some.SelectMany(tree => tree.Bars)) marks[bar] = true;
            return marks;
        }

        return bays.Keeping(Marked(trees), Marked(trees.Where(tree => StandsApart(frame, tree.Root))));
    }

    // Euler's load over the lengths that the checks take, in the directions that can sway.
    private static double Critical(FrameKnowledge knowledge, int bar, IEnumerable<Vec3> directions, Growth? growth)
    {
        var (context, given) = (knowledge.Of(bar, growth).Context, knowledge.Frame.Model.Members[bar].Buckling);
        var (own, axes) = (knowledge.Frame.Frame.Bars[bar], knowledge.Frame.Axes[bar]);
        double Euler(Vec3 along, double rigidity, double length) => directions.Any(direction => Math.Abs(direction.Dot(along)) > 0.1)
            ? rigidity * Math.Pow(Math.PI / length, 2)
            : double.PositiveInfinity;
        return Math.Min(
            Euler(axes.Z, own.EIy, given?.Ly ?? context.AboutY.Length / Units.MmPerM),
            Euler(axes.Y, own.EIz, given?.Lz ?? context.AboutZ.Length / Units.MmPerM));
    }

    private static double Energy(AxialForce? force, BarResponse shape)
    {
        double Drift(Quantity along) => shape.At(along, shape.Length) - shape.At(along, 0);
        return Math.Max(0, -force?.Mean ?? 0) * (Math.Pow(Drift(Quantity.Dy), 2) + Math.Pow(Drift(Quantity.Dz), 2)) / shape.Length;
    }

    private static IEnumerable<(int Root, int[] Bars)> Trees(Connectivity frame)
    {
        for (var root = 0; root < frame.Frame.Nodes.Length; root++)
        {
            if (frame.BarsAt(root).Any(bar => frame.HangsFrom(bar, frame.FarEnd(bar, root)))) continue;
            foreach (var first in frame.BarsAt(root).Where(bar => frame.HangsFrom(bar, root)))
            {
                List<(int Bar, int Tip)> bars = [(first, frame.FarEnd(first, root))];
                for (var i = 0; i < bars.Count; i++)
                {
                    var node = bars[i].Tip;
                    var further = frame.BarsAt(node).Where(bar => frame.HangsFrom(bar, node));
                    bars.AddRange(further.Select(bar => (bar, frame.FarEnd(bar, node))));
                }
                yield return (root, [.. bars.Select(one => one.Bar)]);
            }
        }
    }

    // Its root is built in, or joins nothing else.
    private static bool StandsApart(Connectivity frame, int root) => frame.SupportAt(root) is { } support
        && (frame.BarsAt(root).Length == 1
            || support.Restrained.HasFlag(frame.Frame.IsPlane ? Freedoms.Ux | Freedoms.Uz | Freedoms.Ry : Freedoms.All));
}
