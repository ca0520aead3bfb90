using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Connections;

/// <summary>A group's holes as a section through them meets them, in mm.</summary>
/// <param name="Span">Between the outermost centres, along that section.</param>
/// <param name="Lost">The width that the worst straight section loses.</param>
/// <param name="Zigzag">The same on the worst chain of staggered holes, less s²/4p for each step (EN 1993-1-1 §6.2.2.2).</param>
/// <param name="LostModulus">The plastic modulus that the worst straight section loses, for each mm of thickness.</param>
internal readonly record struct HoleLines(double Span, double Lost, double Zigzag, double LostModulus)
{
    /// <summary>For a section that runs along z, square to the member.</summary>
    public static HoleLines Across(Bolted joint, double hole) => Of([.. joint.Positions], hole);

    /// <summary>For a section that runs along x.</summary>
    public static HoleLines Along(Bolted joint, double hole) => Of([.. joint.Positions.Select(at => new BoltPosition(at.Z, at.X))], hole);

    private static HoleLines Of(BoltPosition[] holes, double hole)
    {
        var (low, high) = (holes.Min(at => at.Z), holes.Max(at => at.Z));
        var sections = holes.Select(first => Array.FindAll(holes, at => at.X >= first.X && at.X < first.X + hole)).ToList();
        double Modulus(BoltPosition at) =>
            Math.Abs(at.Z - (low + high) / 2) is var arm && arm < hole / 2 ? hole * hole / 4 + arm * arm : hole * arm;
        var lost = hole * sections.Max(cut => cut.Length);
        return new(high - low, lost, Math.Max(lost, WorstZigzag(holes, hole)), sections.Max(cut => cut.Sum(Modulus)));
    }

    private static double WorstZigzag(BoltPosition[] holes, double hole)
    {
        BoltPosition[] bolts = [.. holes.OrderBy(bolt => bolt.Z)];
        var lostUpTo = new double[bolts.Length];
        for (var i = 0; i < bolts.Length; i++)
        {
            lostUpTo[i] = hole;
            for (var j = 0; j < i; j++)
            {
                var (stagger, gauge) = (bolts[i].X - bolts[j].X, bolts[i].Z - bolts[j].Z);
                if (gauge > 0) lostUpTo[i] = Math.Max(lostUpTo[i], lostUpTo[j] + hole - stagger * stagger / (4 * gauge));
            }
        }
        return lostUpTo.Max();
    }
}
