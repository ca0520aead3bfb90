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
    public Face(RcSection section, BendingPlane plane, double sign)
    {
        (Section, BendingPlane, Sign) = (section, plane, sign);
        var (region, toward) = (section.Region, Toward);
        var (bottom, top) = region.Extent(toward);
        Modulus = region.Whole.Along(plane) / -bottom;
        // A tee's overhangs have no stirrups, so across its web only the web counts.
        if (section.Shape is Tee { Bw: var web } && plane == BendingPlane.Y) (bottom, top) = (-web / 2, web / 2);
        H = top - bottom;
        var inside = section.Rebars.Select((rebar, i) => (Rebar: rebar, Index: i, Depth: top - toward.Dot(rebar.At)))
            .Where(bar => bar.Depth > 0 && bar.Depth < H).ToList();
        var stretched = inside.FindAll(bar => bar.Depth > H / 2 + 1e-6);
        // Of bars laid out in rows only the outermost belong to the face; of those listed one by one, those in its third of the depth.
        var laid = section.Shape is Circle ? 0 : section.Rebars.Length - (section.Shape.Reinforcement?.Bars.Count ?? 0);
        var outermost = stretched.Where(bar => bar.Index < laid).Select(bar => bar.Depth).DefaultIfEmpty().Max();
        var own = stretched.FindAll(bar => bar.Index < laid ? bar.Depth > outermost - 1e-6 : bar.Depth >= 2 * H / 3);
        if (own.Count == 0 || section.Shape is Circle) own = stretched;
        Bars = [.. own.Select(bar => bar.Rebar)];
        SteelArea = Bars.Sum(rebar => rebar.Area);
        D = own.Count > 0 ? own.Sum(bar => bar.Rebar.Area * bar.Depth) / SteelArea : inside.Select(bar => bar.Depth).DefaultIfEmpty().Max();
        if (section.Shape is Circle && own.Count > 0)
            D = Math.Min(D, H / 2 + 2 / Math.PI * Bars.Sum(rebar => rebar.Area * rebar.At.Length) / SteelArea);
        Bw = section.Shape switch
        {
            Rectangle r => plane == BendingPlane.Z ? r.B : r.H,
            Tee t => plane == BendingPlane.Z ? t.Bw : t.H,
            _ when D == 0 => 0,
            Circle => region.AreaBeyond(toward, top - D) / D,
            _ => region.LeastWidth(toward, top - D, top - 0.1 * D),
        };
        Bt = section.Shape is Tee && (plane == BendingPlane.Y || sign > 0) ? Bw : region.AreaBeyond(-toward, 0) / -bottom;
        ShearStress = D == 0 ? 0 : ShearResistance.ConcreteStress(CalcSheet.Silent, this).Value;
    }

    public RcSection Section { get; }
    public BendingPlane BendingPlane { get; }

    /// <summary>Of the moment that stretches this face.</summary>
    public double Sign { get; }

    /// <summary>The unit direction toward the compressed side.</summary>
    public Vec Toward => BendingPlane.Direction() * Sign;

    public Face Opposite => Section.FaceOf(BendingPlane, -Sign);

    /// <summary>The tension steel.</summary>
    public Rebar[] Bars { get; }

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

    public Phrase Remark => (BendingPlane, Sign > 0) switch
    {
        (BendingPlane.Z, true) => new("The bottom face is stretched.", "È teso il lembo inferiore."),
        (BendingPlane.Z, false) => new("The top face is stretched.", "È teso il lembo superiore."),
        (_, true) => new("The −y face is stretched.", "È teso il lembo −y."),
        _ => new("The +y face is stretched.", "È teso il lembo +y."),
    };
}
