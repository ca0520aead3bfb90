using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Actions;

/// <summary>Turns the loads on panels into loads on the members along their edges.</summary>
public sealed class PanelLoads
{
    private readonly Design design;
    private readonly Structure structure;
    private readonly PanelBearings bearings;
    private readonly Dictionary<(string, HalfSpace?), (PanelShape Shape, PanelShares Shares)> known = [];

    public PanelLoads(Design design, Structure structure) => (this.design, this.structure, bearings) = (design, structure, new(structure));

    /// <summary>The same structure with no load on a panel. Each piece is named after its load: <c>floor~1</c>.</summary>
    public static Structure Spread(Design design, Structure structure)
    {
        if (structure.Panels.Count == 0) return structure;
        var panels = new PanelLoads(design, structure);
        return structure with { LoadCases = structure.LoadCases.Convert((_, loadCase) => panels.Spread(loadCase)) };
    }

    private LoadCase Spread(LoadCase loadCase)
    {
        if (!loadCase.Loads.Values.Any(load => load is PanelLoad)) return loadCase;
        List<(string, Load)> loads = [];
        HashSet<string> taken = [.. loadCase.Loads.Keys];
        foreach (var (id, load) in loadCase.Loads)
        {
            if (load is not PanelLoad onPanels) loads.Add((id, load));
            else
            {
                var ids = Enumerable.InfiniteSequence(1, 1).Select(n => $"{id}~{n}").Where(taken.Add);
                loads.AddRange(Pieces(onPanels).Zip(ids, (piece, name) => (name, piece)));
            }
        }
        return loadCase with { Loads = Map.Of(loads) };
    }

    /// <summary>Line loads, and loads on the nodes of re-entrant corners. Equal pieces on many members are one load.</summary>
    public IEnumerable<Load> Pieces(PanelLoad load)
    {
        Dictionary<(string Member, double From, double To), (Point3 Start, Point3 End)> lines = [];
        List<Load> corners = [];
        foreach (var id in load.Panel.All)
        {
            var (shape, shares) = SharesOf(id, load.Zone);
            var p = Intensity(load, shape.Normal);
            foreach (var share in shares.Members.Where(share => share.To > share.From))
            {
                var (start, end) = lines.GetValueOrDefault((share.Member, share.From, share.To));
                lines[(share.Member, share.From, share.To)] = (start + share.StartWidth * p, end + share.EndWidth * p);
            }
            corners.AddRange(shares.Nodes.Select(at => new NodeLoad(at.Node, at.Area * p.X, at.Area * p.Y, at.Area * p.Z)));
        }
        return lines.GroupBy(line => (line.Key.From, line.Key.To, line.Value.Start, line.Value.End), line => line.Key.Member)
            .Select(Load (same) => new LineLoad(
                new([.. same]), new(same.Key.Start.X, same.Key.End.X), new(same.Key.Start.Y, same.Key.End.Y),
                new(same.Key.Start.Z, same.Key.End.Z), same.Key.From, same.Key.To))
            .Concat(corners);
    }

    // kN on each m² of the panel's own surface, in global axes.
    private Point3 Intensity(PanelLoad load, Point3 normal) => load switch
    {
        { BuildUp: { } id } => new(0, 0, -design.BuildUps[id].Total),
        { Axes: LoadAxes.Local } => load.Pz * normal,
        { Axes: LoadAxes.Projected } => new(load.Px * Math.Abs(normal.X), load.Py * Math.Abs(normal.Y), load.Pz * Math.Abs(normal.Z)),
        _ => new(load.Px, load.Py, load.Pz),
    };

    private (PanelShape Shape, PanelShares Shares) SharesOf(string id, HalfSpace? zone)
    {
        if (known.TryGetValue((id, zone), out var found)) return found;
        var shape = PanelShape.Of(structure, structure.Panels[id]);
        return known[(id, zone)] = (shape, bearings.Of(shape, structure.Panels[id].Span, zone));
    }
}
