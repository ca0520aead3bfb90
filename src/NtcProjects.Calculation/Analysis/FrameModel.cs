using System.Collections.Immutable;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A structure as the solver takes it: indices for ids, and kN, m and rad for the project file's units.</summary>
internal sealed class FrameModel
{
    private const double KPaPerMPa = 1e3, MPerMm = 1e-3, M2PerMm2 = 1e-6, M4PerMm4 = 1e-12;

    private readonly Dictionary<string, (GrossProperties Gross, MaterialProperties Material)> sections;
    private readonly Map<Section> shapes;

    public FrameModel(Design design, Structure structure)
    {
        (Structure, shapes) = (structure, design.Sections);
        NodeIds = [.. structure.Nodes.Keys];
        MemberIds = [.. structure.Members.Keys];
        Members = [.. structure.Members.Values];
        NodeIndex = NodeIds.Index().ToDictionary(node => node.Item, node => node.Index);
        MemberIndex = MemberIds.Index().ToDictionary(member => member.Item, member => member.Index);
        sections = Members.Select(member => member.Section).Distinct()
            .ToDictionary(id => id, id => (Gross(design.Sections[id]), design.MaterialOf(design.Sections[id].Material)));
        Frame = new(
            [.. structure.Nodes.Values.Select(node => new Vec3(node.X, node.Y, node.Z))],
            [.. Members.Select(Bar)],
            [.. structure.Supports.Select(support => Support(support.Key, support.Value))],
            structure.Plane is not null)
        {
            Floors = [.. structure.Floors.Values.Where(floor => floor.Rigid)
                .Select(floor => structure.NodesOn(floor).Select(node => NodeIndex[node]).ToImmutableArray())],
        };
    }

    public Structure Structure { get; }
    public Frame Frame { get; }
    public string[] NodeIds { get; }
    public string[] MemberIds { get; }
    public Member[] Members { get; }
    public Dictionary<string, int> NodeIndex { get; }
    public Dictionary<string, int> MemberIndex { get; }

    public Triad AxesOf(int bar) => Triad.OfBar(Frame.Nodes[Frame.Bars[bar].Start], Frame.Nodes[Frame.Bars[bar].End], Frame.Bars[bar].Roll);

    public IReadOnlyList<FrameLoad> Loads(LoadCase loadCase) =>
        [.. loadCase.Loads.Values.SelectMany(Loads), .. loadCase.SelfWeight ? Enumerable.Range(0, Members.Length).Select(SelfWeight) : []];

    private static GrossProperties Gross(Section section) => section switch
    {
        SolidSection solid => SolidGeometry.Gross(solid),
        SteelSection steel => SteelGeometry.Gross(steel),
        Generic given => new(given.A, given.Iy, given.Iz, 0, given.It, given.H),
        _ => throw new ArgumentOutOfRangeException(nameof(section)),
    };

    private FrameBar Bar(Member member)
    {
        var (gross, material) = sections[member.Section];
        var bending = member.Stiffness * material.E * KPaPerMPa * M4PerMm4;
        if (Structure.Plane is not null && !member.Truss && member.Roll % 90 == 0) gross = FreeSideways(gross);
        var truss = member.Truss ? Statics.Releases.Truss : default;
        return new(
            NodeIndex[member.From],
            NodeIndex[member.To],
            material.E * KPaPerMPa * gross.A * M2PerMm2,
            bending * gross.Iy,
            bending * gross.Iz,
            material.G * KPaPerMPa * gross.It * M4PerMm4,
            double.DegreesToRadians(member.Roll),
            new(truss.Start | (Statics.Freedoms)member.Releases.Start, truss.End | (Statics.Freedoms)member.Releases.End),
            bending * gross.Iyz)
        {
            Details = BarDetailing.Of(member, shapes[member.Section], Structure.Analysis.Shear ? material.G * KPaPerMPa * M2PerMm2 : null),
        };
    }

    // A plane frame holds its nodes out of the plane, and would lend an angle a stiffness that nothing real gives it.
    private static GrossProperties FreeSideways(GrossProperties gross) =>
        gross with { Iy = gross.Iy - gross.Iyz * gross.Iyz / gross.Iz, Iz = gross.Iz - gross.Iyz * gross.Iyz / gross.Iy, Iyz = 0 };

    private FrameSupport Support(string node, Support support)
    {
        var k = support.Springs;
        return new(
            NodeIndex[node],
            (Statics.Freedoms)support.Restrain,
            new(k.Ux, k.Uy, k.Uz),
            new(k.Rx, k.Ry, k.Rz),
            double.DegreesToRadians(support.Slope));
    }

    private IEnumerable<FrameLoad> Loads(Load load) => load switch
    {
        NodeLoad l => l.Node.All.Select(node => new NodeForce(NodeIndex[node], new(l.Fx, l.Fy, l.Fz), new(l.Mx, l.My, l.Mz))),
        Settlement l =>
            l.Support.All.Select(node => new SupportMovement(NodeIndex[node], MPerMm * new Vec3(l.Ux, l.Uy, l.Uz), new(l.Rx, l.Ry, l.Rz))),
        MemberLoad l => l.Member.All.Select(member => OnBar(MemberIndex[member], l)),
        _ => throw new ArgumentOutOfRangeException(nameof(load)),
    };

    private FrameLoad OnBar(int bar, MemberLoad load) => load switch
    {
        PointLoad l => new BarForce(bar, l.At, new(l.Fx, l.Fy, l.Fz), new(l.Mx, l.My, l.Mz), Basis(l.Axes)),
        LineLoad l =>
            new BarLineLoad(bar, new(l.Qx.Start, l.Qy.Start, l.Qz.Start), new(l.Qx.End, l.Qy.End, l.Qz.End), l.From, l.To, Basis(l.Axes)),
        TemperatureLoad l => Temperature(bar, l),
        _ => throw new ArgumentOutOfRangeException(nameof(load)),
    };

    // Validation asks for alpha, depth and weight where they are used; a NaN that slipped past it is refused by the solver.
    private BarStrain Temperature(int bar, TemperatureLoad load)
    {
        var (gross, material) = sections[Members[bar].Section];
        var alpha = material.Alpha ?? double.NaN;
        return new(bar, alpha * load.DT, load.DTz == 0 ? 0 : -alpha * load.DTz / ((gross.Depth ?? double.NaN) * MPerMm));
    }

    private BarLineLoad SelfWeight(int bar)
    {
        var (gross, material) = sections[Members[bar].Section];
        var weight = new Vec3(0, 0, -(material.Weight ?? double.NaN) * gross.A * M2PerMm2);
        return new(bar, weight, weight);
    }

    private static LoadBasis Basis(LoadAxes axes) => axes switch
    {
        LoadAxes.Local => LoadBasis.Local,
        LoadAxes.Projected => LoadBasis.Projected,
        _ => LoadBasis.Global,
    };
}
