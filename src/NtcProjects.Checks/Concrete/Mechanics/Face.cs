using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>
/// A section seen as a beam with one side stretched: the tension steel, effective depth and web that hand formulas speak of.
/// </summary>
internal sealed class Face
{
    public Face(RcSection section, Way way, double sign)
    {
        (Section, Way, Sign) = (section, way, sign);
        var (region, toward) = (section.Region, Toward);
        var (bottom, top) = region.Extent(toward);
        Modulus = region.Whole.Along(way) / -bottom;
        // A tee's overhangs have no stirrups, so across its web only the web counts.
        if (section.Shape is Tee { Bw: var web } && way == Way.Y) (bottom, top) = (-web / 2, web / 2);
        H = top - bottom;
        var inside = section.Rods.Select((rod, i) => (Rod: rod, Index: i, Depth: top - toward.Dot(rod.At)))
            .Where(bar => bar.Depth > 0 && bar.Depth < H).ToList();
        var stretched = inside.FindAll(bar => bar.Depth > H / 2 + 1e-6);
        // Of bars laid out in rows only the outermost belong to the face; of those listed one by one, those in its third of the depth.
        var laid = section.Shape is Circle ? 0 : section.Rods.Length - (section.Shape.Reinforcement?.Bars.Count ?? 0);
        var outermost = stretched.Where(bar => bar.Index < laid).Select(bar => bar.Depth).DefaultIfEmpty().Max();
        var own = stretched.FindAll(bar => bar.Index < laid ? bar.Depth > outermost - 1e-6 : bar.Depth >= 2 * H / 3);
        if (own.Count == 0 || section.Shape is Circle) own = stretched;
        Bars = [.. own.Select(bar => bar.Rod)];
        SteelArea = Bars.Sum(rod => rod.Area);
        D = own.Count > 0 ? own.Sum(bar => bar.Rod.Area * bar.Depth) / SteelArea : inside.Select(bar => bar.Depth).DefaultIfEmpty().Max();
        if (section.Shape is Circle && own.Count > 0)
            D = Math.Min(D, H / 2 + 2 / Math.PI * Bars.Sum(rod => rod.Area * rod.At.Length) / SteelArea);
        Bw = section.Shape switch
        {
            Rectangle r => way == Way.Z ? r.B : r.H,
            Tee t => way == Way.Z ? t.Bw : t.H,
            _ when D == 0 => 0,
            Circle => region.AreaBeyond(toward, top - D) / D,
            _ => region.LeastWidth(toward, top - D, top - 0.1 * D),
        };
        Bt = section.Shape is Tee && (way == Way.Y || sign > 0) ? Bw : region.AreaBeyond(-toward, 0) / -bottom;
        ShearStress = D == 0 ? 0 : ShearResistance.ConcreteStress(Sheet.Silent, this).Value;
    }

    public RcSection Section { get; }
    public Way Way { get; }

    /// <summary>Of the moment that stretches this face.</summary>
    public double Sign { get; }

    /// <summary>The unit direction toward the compressed side.</summary>
    public Vec Toward => Way.Direction() * Sign;

    public Face Opposite => Section.FaceOf(Way, -Sign);

    /// <summary>The tension steel.</summary>
    public Rod[] Bars { get; }

    public double SteelArea { get; }
    public double H { get; }

    /// <summary>To the centroid of the tension steel; with none, to the deepest bar; 0 with no bars at all.</summary>
    public double D { get; }

    /// <summary>The least width between the chords.</summary>
    public double Bw { get; }

    /// <summary>The mean width of the stretched zone.</summary>
    public double Bt { get; }

    /// <summary>The gross section's elastic modulus at this face.</summary>
    public double Modulus { get; }

    /// <summary>Carried by the concrete with no stirrups and no axial force.</summary>
    public double ShearStress { get; }

    public Phrase Remark => (Way, Sign > 0) switch
    {
        (Way.Z, true) => new("The bottom face is stretched.", "È teso il lembo inferiore."),
        (Way.Z, false) => new("The top face is stretched.", "È teso il lembo superiore."),
        (_, true) => new("The −y face is stretched.", "È teso il lembo −y."),
        _ => new("The +y face is stretched.", "È teso il lembo +y."),
    };
}
