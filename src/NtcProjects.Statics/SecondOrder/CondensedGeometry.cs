using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>A multiple of a geometric stiffness, reduced to the nodes so that it can be added to the elastic one.</summary>
internal sealed class CondensedGeometry
{
    public CondensedGeometry(GeometricStiffness geometry, double factor, WorkOptions work)
    {
        (Factor, Bays, Bars) = (factor, geometry.Bays, new BowingBar?[geometry.Bars.Length]);
        Springs = Array.ConvertAll(geometry.Springs, spring => spring with { Stiffness = factor * spring.Stiffness });
        work.ForEachOf(Bars.Length, index => Bars[index] = geometry.Bars[index] is { } bar ? BowingBar.Of(bar, factor) : null);
        for (var index = Bars.Length - 1; index >= 0; index--)
            if (geometry.Bars[index] is not null && Bars[index] is null) BuckledBar = index;
    }

    public double Factor { get; }

    public BowingBar?[] Bars { get; }

    public ChordSpring[] Springs { get; }

    public IReadOnlyList<Bay>? Bays { get; }

    /// <summary>The first that buckles even between fixed nodes. If there is one, nothing else here is of use.</summary>
    public int? BuckledBar { get; }

    public void AddTo(BlockMatrix matrix, AssembledFrame structure)
    {
        for (var index = 0; index < Bars.Length; index++)
        {
            if (Bars[index] is not { } bowing) continue;
            var bar = structure.Elements[index];
            Add(matrix, structure, bar.Start, bar.End, (start, end) => bowing.Forces(EndTurns.Of(bar, start, end)).OnEnds(bar));
        }

        foreach (var spring in Springs)
        {
            Add(matrix, structure, spring.From, spring.To, (start, end) =>
            {
                var force = spring.Stiffness * spring.Direction.Dot(end.Translation - start.Translation) * spring.Direction;
                return (new(-force), new(force));
            });
        }
    }

    /// <summary>Column by column: the forces on two nodes under a unit movement of each of their unknowns.</summary>
    private static void Add(
        BlockMatrix matrix, AssembledFrame structure, int first, int second, Func<Movement, Movement, (Wrench, Wrench)> forces)
    {
        foreach (var moved in (ReadOnlySpan<int>)[first, second])
        {
            var (joint, column) = (structure.Joints[moved], 0);
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (!Joint.Has(joint.Unknown, freedom)) continue;
                var (start, end) = moved == first ? forces(joint.Unit(freedom), default) : forces(default, joint.Unit(freedom));
                AddColumn(matrix.Block(first, moved), structure.Joints[first], start, column, matrix.Graph.Weights[moved]);
                AddColumn(matrix.Block(second, moved), structure.Joints[second], end, column++, matrix.Graph.Weights[moved]);
            }
        }
    }

    private static void AddColumn(Span<double> block, Joint joint, in Wrench force, int at, int columns)
    {
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (!Joint.Has(joint.Unknown, freedom)) continue;
            block[at] += joint.Component(force, freedom);
            at += columns;
        }
    }
}
