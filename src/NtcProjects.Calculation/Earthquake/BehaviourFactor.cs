using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>7.3.1 and table 7.3.II: the greatest q for a structure's system, class and regularity.</summary>
/// <param name="gravity">Its one case is the seismic weights.</param>
internal sealed class BehaviourFactor(Design design, SeismicModel model, Regularity regularity, FrameSolution gravity)
{
    private readonly StoreyColumn[] columns = [.. model.Storeys.SelectMany(storey => storey.Columns)];
    private readonly Frame frame = model.Model.Frame;

    private bool IsConcrete => (columns.Length > 0 ? columns.SelectMany(column => column.Bars) : Enumerable.Range(0, frame.Bars.Length))
        .Any(bar => ConcreteOf(bar) is not null);

    public BehaviourLimit Limit(bool inPlan, bool inHeight)
    {
        var system =
            model.Options.System ?? Braces() ?? (model.Axes.All(HasFrames) ? StructuralSystem.Frame : StructuralSystem.InvertedPendulum);
        if (system == StructuralSystem.Frame && IsConcrete && regularity.TorsionalRatio < 1) system = StructuralSystem.TorsionallyFlexible;
        var ductility = design.Settings.DuctilityClass;
        var (basic, kr) = (Basic(system, ductility == DuctilityClass.A, inPlan), inHeight ? 1 : 0.8);
        var greatest = Math.Round(
            ductility != DuctilityClass.None ? basic * kr : design.Code == Code.Ntc2008 ? 1 : Math.Clamp(2 * basic * kr / 3, 1, 1.5), 6);
        var kind = Phrase.Of(
            $"{BuildingTerms.Of(system)}, {(inPlan ? "" : "not ")}regular in plan, {(inHeight ? "" : "not ")}regular in height",
            $"{BuildingTerms.Of(system)}, {(inPlan ? "" : "non ")}regolare in pianta, {(inHeight ? "" : "non ")}regolare in altezza");
        return new(system, inPlan, inHeight, Math.Round(basic, 6), greatest, ductility == DuctilityClass.None
            ? Phrase.Of($"{kind}, with no ductility class: q ≤ {greatest:0.###}", $"{kind}, non dissipativa: q ≤ {greatest:0.###}")
            : Phrase.Of($"{kind}, CD \"{ductility}\": q ≤ q0·KR = {basic:0.###}·{kr} = {greatest:0.###}"));
    }

    private double Basic(StructuralSystem system, bool isClassA, bool isRegularInPlan)
    {
        // αu/α1 of 7.4.3.2 and 7.5.2.2.
        var r = system == StructuralSystem.EccentricBraces ? 1.2 : model.Storeys.Length <= 1 ? 1.1 : model.Axes.All(HasSeveralBays)
            ? 1.3 : 1.2;
        if (!isRegularInPlan) r = (1 + r) / 2;
        var (a, b) = (system, IsConcrete) switch
        {
            (StructuralSystem.Frame, true) => (4.5 * r, 3 * r),
            (StructuralSystem.Frame or StructuralSystem.EccentricBraces, _) => (5 * r, 4),
            (StructuralSystem.InvertedPendulum, true) => IsFramedPendulum() ? (3.5, 2.5) : (2, 1.5),
            (StructuralSystem.TorsionallyFlexible, _) => (3, 2),
            (StructuralSystem.DiagonalBraces, _) => (4, 4),
            (StructuralSystem.VBraces, _) => (2.5, 2),
            (StructuralSystem.FrameWithBraces, _) => (4 * r, 4),
            _ => (2.0, 2.0),
        };
        return isClassA ? a : b;
    }

    // A sloping member that spans a storey is a brace; it makes a V where one end meets a beam away from any column.
    private StructuralSystem? Braces()
    {
        var onColumns = columns.SelectMany(column => column.Bars).SelectMany(bar => new[] { frame.Bars[bar].Start, frame.Bars[bar].End })
            .Concat(frame.Supports.Select(support => support.Node)).ToHashSet();
        var least = 0.45 * columns.Select(column => column.Height).DefaultIfEmpty(double.PositiveInfinity).Max();
        var top = columns.Select(column => frame.Nodes[column.Top].Z).DefaultIfEmpty().Max() + Floor.Tolerance;
        var braces = Storey.Downward(model.Model).SelectMany(steps => steps)
            .Where(step => !step.IsColumn && ConcreteOf(step.Bar) is null && frame.Nodes[step.Upper].Z <= top
                && frame.Nodes[step.Upper].Z - frame.Nodes[step.Lower].Z >= least
                && (model.Model.Members[step.Bar].Only is not null || frame.Bars[step.Bar].Releases != default)).ToList();
        var onFloors = model.Storeys.SelectMany(storey => storey.Nodes).ToHashSet();
        return braces.Count == 0 ? null
            : braces.Exists(brace => new[] { brace.Upper, brace.Lower }.Any(end => onFloors.Contains(end) && !onColumns.Contains(end)))
                ? StructuralSystem.VBraces
                : StructuralSystem.DiagonalBraces;
    }

    // Some beam that runs this way is rigidly joined to a column.
    private bool HasFrames(int axis)
    {
        var columnBars = columns.SelectMany(column => column.Bars).ToHashSet();
        IEnumerable<int> RigidEnds(FrameBar bar) =>
            new[] { (bar.Start, bar.Releases.Start), (bar.End, bar.Releases.End) }.Where(end => !end.Item2.HasFlag(Freedoms.Ry))
                .Select(end => end.Item1);
        var joints = columnBars.SelectMany(bar => RigidEnds(frame.Bars[bar])).Intersect(columns.Select(column => column.Top)).ToHashSet();
        return Lines(axis) > 1 && frame.Bars.Index().Any(bar => !columnBars.Contains(bar.Index) && RigidEnds(bar.Item).Any(joints.Contains)
            && frame.Nodes[bar.Item.End] - frame.Nodes[bar.Item.Start] is var span && Math.Abs(span[axis]) > 0.5 * span.Length);
    }

    private bool HasSeveralBays(int axis) => Lines(axis) > 2;

    // The positions along an axis at which columns stand, a metre or more apart.
    private int Lines(int axis) => columns.Select(column => frame.Nodes[column.Top][axis]).Order()
        .Aggregate((Count: 0, Last: double.NegativeInfinity), (seen, at) => at - seen.Last >= 1 ? (seen.Count + 1, at) : seen).Count;

    // 7.4.3.1: one storey, with the columns' heads tied both ways and νd ≤ 0.3.
    private bool IsFramedPendulum() => design.Code == Code.Ntc2018 && model.Storeys.Length == 1 && model.Axes.All(axis => Lines(axis) > 1)
        && columns.SelectMany(column => column.Bars).All(bar => ConcreteOf(bar) is not var (section, concrete)
            || -1e3 * gravity.MeanAxialForce(0, bar) <= 0.3 * SolidGeometry.Gross(section).A * 0.85 * concrete.Fck / 1.5);

    private (SolidSection Section, ConcreteGrade Concrete)? ConcreteOf(int bar) =>
        design.Sections[model.Model.Members[bar].Section] is SolidSection solid
            && design.MaterialOf(solid.Material) is ConcreteGrade concrete
            ? (solid, concrete)
            : null;
}
