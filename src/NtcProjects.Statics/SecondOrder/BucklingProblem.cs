using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>(K + λ·Kg)·x = 0, over the unknowns of the nodes followed by the bows of every bar.</summary>
internal sealed class BucklingProblem
{
    private readonly AssembledFrame structure;
    private readonly GeometricStiffness geometry;
    private readonly WorkOptions work;
    private readonly int unknowns;

    /// <summary>By bar: the place of its first bow. The last entry is the size of a vector.</summary>
    private readonly int[] firstBow;

    public BucklingProblem(AssembledFrame structure, int unknowns, GeometricStiffness geometry, WorkOptions work)
    {
        (this.structure, this.unknowns, this.geometry, this.work) = (structure, unknowns, geometry, work);
        firstBow = new int[geometry.Bars.Length + 1];
        firstBow[0] = unknowns;
        for (var i = 0; i < geometry.Bars.Length; i++) firstBow[i + 1] = firstBow[i] + (geometry.Bars[i]?.BowCount ?? 0);
    }

    /// <summary>The lowest λ above a shift, estimated from above; infinite if none shows.</summary>
    /// <param name="factor">Of the stiffness with <paramref name="shift"/> added.</param>
    /// <param name="near">The vector of a like problem, whose nodes give the start.</param>
    /// <param name="isEnough">Given 1/(λ − shift) and its uncertainty.</param>
    public (double Factor, double[] Vector, bool HasConverged) Lowest(
        Cholesky factor, CondensedGeometry? shift, double[]? near, int mostSteps, Func<double, double, bool> isEnough)
    {
        var lanes = new Vector512<double>[unknowns];
        var (value, vector, hasConverged) = Lanczos.Greatest(
            forces => Solve(factor, shift, lanes, forces), Multiply, Start(forces => Solve(factor, null, lanes, forces), near), mostSteps,
            isEnough, work.Cancellation);
        return (value > 0 ? (shift?.Factor ?? 0) + 1 / value : double.PositiveInfinity, vector, hasConverged);
    }

    public Movement[] Nodes(double[] vector)
    {
        var movements = new Movement[structure.Joints.Length];
        structure.Scatter(vector, 0, 1, movements);
        return movements;
    }

    /// <summary>A mode as a load case with no loads, so that its bars have diagrams.</summary>
    public FrameSolution Shape(double factor, double[] vector)
    {
        var (nodes, bars) = (Nodes(vector), structure.Elements);
        var (forces, couples) = (new BasicForces[bars.Length], new BowingCouples?[bars.Length]);
        for (var i = 0; i < bars.Length; i++)
        {
            var turns = EndTurns.Of(bars[i], nodes[bars[i].Start], nodes[bars[i].End]);
            forces[i] = bars[i].Stiffness(turns.Bending);
            if (geometry.Bars[i] is not { } bar) continue;
            var values = new double[bar.Basis.Size];
            bar.Slopes(turns, Bows(vector, i), values);
            bar.ToCouples(factor, values);
            (forces[i], couples[i]) = (forces[i] + bar.OnEnds(values).Bending, new(bar.Basis.Limits, bar.Basis.Directions, values));
        }

        return new(bars, [new(new LocalLoads?[bars.Length], forces, nodes, new Wrench[nodes.Length], default) { Couples = couples }]);
    }

    private Span<double> Bows(double[] vector, int bar) => vector.AsSpan(firstBow[bar]..firstBow[bar + 1]);

    /// <summary>Irregular forces, with as much energy in the bows as in the nodes, so that no mode is left out.</summary>
    private double[] Start(Func<double[], double[]> solve, double[]? near)
    {
        var (start, random) = (new double[firstBow[^1]], new PseudoRandom(1));
        for (var i = 0; i < unknowns; i++) start[i] = random.Signed();
        var energy = unknowns == 0 ? 1 : Dense.Dot(start, solve(start));
        var size = Math.Sqrt(3 * energy / Math.Max(1, start.Length - unknowns));
        for (var i = unknowns; i < start.Length; i++) start[i] = size * random.Signed();
        if (near is null) return start;

        var shape = new double[start.Length];
        near.AsSpan(0, unknowns).CopyTo(shape);
        var forces = Multiply(shape);
        if (Dense.Dot(forces, solve(forces)) is > 0 and var own) Dense.Add(10 * Math.Sqrt(energy / own), forces, start);
        return start;
    }

    /// <summary>−Kg·x.</summary>
    private double[] Multiply(double[] vector)
    {
        var (nodes, product, ends) = (Nodes(vector), new double[vector.Length], new EndTurns[geometry.Bars.Length]);
        work.ForEachOf(ends.Length, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (i) =>
        {
            if (geometry.Bars[i] is not { } bar) return;
            Span<double> values = stackalloc double[bar.Basis.Size];
            bar.Slopes(EndTurns.Of(bar.Basis.Bar, nodes[bar.Basis.Bar.Start], nodes[bar.Basis.Bar.End]), Bows(vector, i), values);
            bar.ToCouples(-1, values);
            bar.OnBows(values, Bows(product, i));
            ends[i] = bar.OnEnds(values);
        });

        var onNodes = OnNodes(ends);
        foreach (var spring in geometry.Springs)
        {
            onNodes[spring.From] += spring.Force(nodes);
            onNodes[spring.To] -= spring.Force(nodes);
        }

        structure.Gather(onNodes, product, 0, 1);
        return product;
    }

    /// <summary>Block elimination: the bows first, then the nodes, then what the nodes add to the bows.</summary>
    private double[] Solve(Cholesky factor, CondensedGeometry? shift, Vector512<double>[] lanes, double[] forces)
    {
        var answer = (double[])forces.Clone();
        if (shift is not null) ReleaseBows(shift, answer);
        for (var i = 0; i < unknowns; i++) lanes[i] = Vector512.CreateScalar(answer[i]);
        factor.Solve(lanes);
        for (var i = 0; i < unknowns; i++) answer[i] = lanes[i].ToScalar();
        if (shift is null) return answer;

        var nodes = Nodes(answer);
        work.ForEachOf(shift.Bars.Length, i =>
        {
            if (shift.Bars[i] is not { Geometry: var bar } bowing) return;
            Span<double> slopes = stackalloc double[bar.Basis.Size], amounts = stackalloc double[bar.BowCount];
            bar.Slopes(EndTurns.Of(bar.Basis.Bar, nodes[bar.Basis.Bar.Start], nodes[bar.Basis.Bar.End]), [], slopes);
            bowing.Relax(slopes, amounts);
            Dense.Add(1, amounts, Bows(answer, i));
        });
        return answer;
    }

    /// <summary>Lets the bows yield to their forces between fixed nodes, and passes what that takes to the nodes.</summary>
    private void ReleaseBows(CondensedGeometry shift, double[] vector)
    {
        var (ends, passed) = (new EndTurns[shift.Bars.Length], new double[unknowns]);
        work.ForEachOf(ends.Length, i =>
        {
            if (shift.Bars[i] is not { Geometry: var bar } bowing) return;
            Span<double> values = stackalloc double[bar.Basis.Size];
            bowing.Yield(Bows(vector, i));
            bar.Slopes(default, Bows(vector, i), values);
            bar.ToCouples(-shift.Factor, values);
            ends[i] = bar.OnEnds(values);
        });
        structure.Gather(OnNodes(ends), passed, 0, 1);
        Dense.Add(1, passed, vector);
    }

    private Wrench[] OnNodes(EndTurns[] ends)
    {
        var onNodes = new Wrench[structure.Joints.Length];
        for (var i = 0; i < ends.Length; i++)
        {
            var bar = structure.Elements[i];
            var (start, end) = ends[i].OnEnds(bar);
            (onNodes[bar.Start], onNodes[bar.End]) = (onNodes[bar.Start] + start, onNodes[bar.End] + end);
        }

        return onNodes;
    }
}
