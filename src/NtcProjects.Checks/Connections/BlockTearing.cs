using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Connections.PlateGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>Which edges along x a block can tear out to: a plate has both, an angle's leg one, and a web between flanges none.</summary>
internal enum FreeEdges { None, One, Both }

/// <summary>A block of steel that tears out round a group of bolts, in tension on one face and in shear on the others.</summary>
/// <param name="End">From the outermost bolts to the edge along x; <paramref name="Edge"/> is to a free edge along z.</param>
internal sealed record BlockTearing(Ply Ply, HoleLines Across, HoleLines Along, double Hole, double End, double Edge, FreeEdges Edges)
{
    public Outcome Under(CalcSheet sheet, Term n, Term v)
    {
        // A single bolt tears out in bearing.
        if (Across.Span + Along.Span == 0) return Outcome.NotApplicable;
        var pulled = n.Value > 0
            && BlocksAlongX().DefaultIfEmpty().MinBy(block => Resistance(CalcSheet.Silent, block).Value) is { Shear: > 0 } x
            ? PlateSection.Share(sheet, n, TearingAlongX, Resistance(sheet, x))
            : Outcome.NotApplicable;
        var sheared = v.Value != 0 && Edges != FreeEdges.None
            ? PlateSection.Share(sheet, v, TearingAlongZ, Resistance(sheet, new(ToEnd(Along.Zigzag), ToEdge(Across.Lost), Uniformity: 0.5)))
            : Outcome.NotApplicable;
        if (pulled.Utilisation < 0 || sheared.Utilisation < 0) return pulled.Utilisation < 0 ? sheared : pulled;
        return Outcome.Compare(
            sheet.Let(TearingUse, Sqrt(Square(pulled.Demand / pulled.Capacity) + Square(sheared.Demand / sheared.Capacity))), 1, Unit.None);
    }

    private double ToEnd(double lost) => Math.Max(End + Along.Span - lost + Hole / 2, Hole / 100);

    private double ToEdge(double lost) => Math.Max(Edge + Across.Span - lost + Hole / 2, 0);

    // Between the outer lines of bolts; the two strips outside them; and from the far line to one edge.
    private IEnumerable<Block> BlocksAlongX()
    {
        var (line, hasTwoLines) = (ToEnd(Along.Lost), Across.Span > Hole);
        if (hasTwoLines) yield return new(Math.Max(Across.Span - Across.Zigzag + Hole, 0), 2 * line, 1);
        if (hasTwoLines && Edges == FreeEdges.Both) yield return new(2 * Edge - Hole, 2 * line, 1);
        if (Edges != FreeEdges.None) yield return new(ToEdge(Across.Zigzag), line, Edges == FreeEdges.One ? 0.5 : 1);
    }

    private Term Resistance(CalcSheet sheet, Block block)
    {
        var t = Ply.UseT(sheet);
        var tension = sheet.Let(TensionArea, sheet.Mm("l_nt", block.Tension) * t) * Ply.Fracture(sheet);
        var shear = sheet.Let(TearingArea, sheet.Mm("l_nv", block.Shear) * t) * Ply.Yield(sheet) / sheet.Root(3);
        return (block.Uniformity < 1 ? block.Uniformity * tension : tension) + shear;
    }

    // Net lengths. An eccentric block counts half of its face in tension.
    private readonly record struct Block(double Tension, double Shear, double Uniformity);
}
