using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>The part of a bay's axial force that acts on its chord alone: a spring, in kN/m, between its ends.</summary>
internal readonly record struct ChordSpring(int From, int To, Vec3 Direction, double Stiffness)
{
    /// <summary>What its last node applies to it; the first applies the opposite.</summary>
    public Wrench Force(Movement[] movements) =>
        new(Stiffness * Direction.Dot(movements[To].Translation - movements[From].Translation) * Direction);
}

/// <summary>A frame's geometric stiffness under a multiple of some axial forces.</summary>
internal sealed class GeometricStiffness
{
    /// <summary>The greatest k·h of a segment: for forces along bars, for a critical factor, for sway, and for a first estimate.</summary>
    public const double Fine = 0.6, Critical = 0.9, Sway = 1.5, Rough = 3.2;

    /// <param name="reach">The greatest k·h of a segment.</param>
    public GeometricStiffness(AssembledFrame structure, Prestress prestress, double factor, double reach, WorkOptions work)
    {
        var (frame, forces) = (structure.Frame, prestress.Forces);
        var (across, springs) = (new List<(Vec3 Direction, double Scale)>?[forces.Count], new List<ChordSpring>());
        foreach (var bay in prestress.Bays ?? Bay.OfEachBar(frame))
        {
            if (Array.TrueForAll(bay.Bars, bar => forces[bar] is null)) continue;
            var share = prestress.Bays is null ? 1 : BayBowing.Share(structure, bay, forces, factor);
            IsCapped |= share is > 0 and < 1;
            var (from, to) = (bay.Nodes[0], bay.Nodes[^1]);
            if (share < 1 && from != to)
                springs.Add(new(from, to, bay.Direction(frame), (1 - share) * factor * bay.ChordStiffness(frame, forces)));
            for (var i = 0; i < bay.Bars.Length && share > 0; i++)
                (across[bay.Bars[i]] ??= new(2)).Add((structure.Elements[bay.Bars[i]].Axes.ToLocal(bay.Directions[i]), share * factor));
        }

        (Springs, Bays, Bars) = ([.. springs], prestress.Bays, new BarGeometry?[forces.Count]);
        work.ForEachOf(Bars.Length, index =>
        {
            if (forces[index] is not { } force || across[index] is not { } directions) return;
            var bar = structure.Elements[index];
            var k = directions.Max(one => WaveNumber(bar, one.Direction, one.Scale * force.Largest));
            var isSmooth = Bays is not null && force.Greatest - force.Least < 1e-6 * force.Largest;
            var limits = SlopeSegments.Limits(bar, isSmooth ? [] : force.Breaks, Math.Min(reach / k, bar.Length));
            var basis = new SlopeBasis(bar, [.. directions.Select(one => one.Direction)], limits);
            Bars[index] = new(basis, force, [.. directions.Select(one => one.Scale)]);
        });
    }

    /// <summary>By bar; null where nothing acts on its bowing.</summary>
    public BarGeometry?[] Bars { get; }

    public ChordSpring[] Springs { get; }

    /// <inheritdoc cref="Prestress" path="/param[@name='Bays']"/>
    public IReadOnlyList<Bay>? Bays { get; }

    /// <summary>Whether it is less than proportional to the factor.</summary>
    public bool IsCapped { get; }

    /// <summary>k² = N/(EI·(1 − N/GA)), in 1/m.</summary>
    private static double WaveNumber(BarStiffness bar, Vec3 along, double force) =>
        Math.Sqrt(force * bar.Compliance(along, along) / Math.Max(0.1, 1 - force * bar.ShearCompliance(along, along)));
}
