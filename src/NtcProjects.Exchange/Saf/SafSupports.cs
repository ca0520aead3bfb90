using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using Vec3 = NtcProjects.Statics.Vec3;

namespace NtcProjects.Exchange.Saf;

/// <summary>Point supports, in nodes and on bars. Several on one node add up.</summary>
internal sealed class SafSupports(SafGeometry geometry, SafMembers members, SafConventions units, ImportLog log)
{
    private readonly Dictionary<string, Support> supports = [];

    /// <summary>Each row's node, which settlements need.</summary>
    public SafIndex<SafNode> NodeOf { get; } = new(SafSheet.Supports);

    public Map<Support> Read(SafBook book)
    {
        foreach (var row in book.Rows(SafSheet.Supports))
        {
            if (Place(row) is not var (node, turn)) continue;
            NodeOf.TryAdd(row.Name, node);
            if (geometry.IsUsed(node)) Add(row, node, turn);
            else log.Count(NoteKind.Skipped, new("Supports of nodes on no bar", "Vincoli di nodi esterni alle aste"), row.Name);
        }
        return new(supports.Where(support => support.Value != new Support()));
    }

    /// <summary>The support's node, and the turn from its own axes to our global ones.</summary>
    private (SafNode Node, Func<Vec3, Vec3> Turn)? Place(SafRow row)
    {
        var isOnBar = row.Has("Boundary condition") ? row.Choice("Boundary condition", "In node", "On beam") == 1 : !row.Has("Node")
            && row.Has("Member");
        if (!isOnBar) return geometry.Nodes.At(row, "Node") is { } node ? (node, units.Upright) : null;
        if (geometry.Bars.At(row, "Member") is not { Chain.Count: > 1 } bar) return null;
        if (geometry.StationOf(row, "Position x", row.Number("Position x"), bar.Length) is not { } station) return null;
        if (row.Choice("Coordinate system", "Global", "Local") == 0) return (geometry.NodeAt(bar, station, row.Name), units.Upright);
        var link = bar.Locate(station).Link;
        var axes = SafAxes.Of(bar.Chain[link].Place, bar.Chain[link + 1].Place, members.RollOf(bar, link));
        return (geometry.NodeAt(bar, station, row.Name), v => axes.ToGlobal(units.AsSection(v)));
    }

    private void Add(SafRow row, SafNode node, Func<Vec3, Vec3> turn)
    {
        var before = supports.GetValueOrDefault(node.Id) ?? new();
        var (held, springs) = (before.Restrain, SafAxes.ByFreedom(before.Springs));
        var stiffnesses = Enumerable.Range(0, 6).Select(freedom => StiffnessOf(row, freedom)).ToArray();
        var isSkew = false;
        for (var freedom = 0; freedom < 6; freedom++)
        {
            // Three like restraints are the same in any axes.
            var isAlike = stiffnesses.Skip(freedom / 3 * 3).Take(3).All(stiffness => stiffness == stiffnesses[freedom]);
            var ours = isAlike ? freedom : SafAxes.Turned(freedom, turn);
            isSkew |= !isAlike && stiffnesses[freedom] > 0 && Math.Abs(turn(SafAxes.Unit(freedom % 3))[ours % 3]) < 1 - 1e-8;
            if (double.IsInfinity(stiffnesses[freedom])) held |= SafAxes.Freedom(ours);
            else springs[ours] += stiffnesses[freedom];
        }
        if (isSkew)
        {
            log.Omit("saf-skew-supports", new(
                "Skew supports, turned to the nearest global axes", "Vincoli obliqui, ruotati sugli assi globali più vicini"), row.Name);
        }
        if (SafSheet.Freedoms.Any(freedom => row.Word(freedom.Freedom) is not ("free" or "rigid" or "flexible")))
        {
            log.Omit("saf-one-way-supports", new(
                "One-way or nonlinear supports, taken as linear and acting both ways",
                "Vincoli monolateri o non lineari, presi come lineari e bilateri"), row.Name);
        }
        var k = springs.Select((stiffness, freedom) => held.HasFlag(SafAxes.Freedom(freedom)) ? 0 : NoiseRounding.Figure(stiffness))
            .ToArray();
        supports[node.Id] = new(held, new(k[0], k[1], k[2], k[3], k[4], k[5]));
    }

    /// <summary>Zero if free and infinite if rigid.</summary>
    private double StiffnessOf(SafRow row, int freedom)
    {
        var (heading, stiffness) = SafSheet.Freedoms[freedom];
        row.Required(heading);
        var kind = row.Choice(heading,
            "Free", "Rigid", "Compression only", "Tension only", "Flexible", "Flexible compression only", "Flexible tension only",
            "Non linear");
        if (kind <= 3 || (kind == 7 && !row.Has(stiffness))) return kind == 0 ? 0 : double.PositiveInfinity;
        var value = row.Number(stiffness);
        if (value < 0) row.Refuse(stiffness, new("a stiffness cannot be negative.", "una rigidezza non può essere negativa."));
        return value * units.Spring(isRotation: freedom >= 3);
    }
}
