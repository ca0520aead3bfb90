using NtcProjects.Checks.Workings;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>The criteria of 7.2.1 that can be measured on a frame.</summary>
internal sealed class Regularity
{
    private readonly SeismicModel model;
    private readonly Storey[] storeys;

    public Regularity(SeismicModel model)
    {
        // A storey that supports hold, such as a basement, takes no part.
        (this.model, storeys) =
            (model, Array.FindAll(model.Storeys, storey => model.Axes.Any(axis => Stiffness(model, storey, axis) is not null)));
        Criteria = [.. (model.Model.Frame.IsPlane ? [] : InPlan()).Concat(InHeight()).OfType<RegularityCriterion>()];
    }

    public IReadOnlyList<RegularityCriterion> Criteria { get; }

    public bool InPlanHolds => model.Options.RegularInPlan ?? Criteria.All(c => !c.InPlan || !c.IsDecisive || c.Holds);
    public bool InHeightHolds => model.Options.RegularInHeight ?? Criteria.All(c => c.InPlan || !c.IsDecisive || c.Holds);

    /// <summary>The least r²/ls² of 7.4.3.1 over the rigid floors; null with none.</summary>
    public double? TorsionalRatio => model.Model.Frame.IsPlane ? null : storeys.Where(storey => storey.Floor.Rigid).Min(TorsionalRatioOf);

    /// <summary>kN/m: the storey's shear over its mean drift, under the static method's forces.</summary>
    public static double? Stiffness(SeismicModel model, Storey storey, int axis)
    {
        if (storey.Columns.Length == 0) return null;
        var pushed = model.Pushed(axis, 1);
        var drift = storey.Height * pushed.InPhase(c => storey.MeanSlope(pushed.Solution, c, axis));
        var shear = storey.Carried(model.Model.Frame).Sum(node => model.Forces[axis].ForceOn(node)[axis]);
        return drift > 1e-13 && shear > 0 ? shear / drift : null;
    }

    private IEnumerable<RegularityCriterion?> InPlan() =>
    [
        Worst(new("longer side over shorter", "lato maggiore su lato minore"), true, 4, true, storeys.Select(s =>
            (s, Math.Min(Size(s, 0), Size(s, 1)) is > 0 and var least ? Math.Max(Size(s, 0), Size(s, 1)) / least : (double?)null))),
        Worst(new("recesses over the floor's area", "rientranze sull'area del piano"), true, 0.05, true,
            storeys.Select(s => (s, Recesses(s)))),
        Worst(new("floors that are not rigid", "piani non rigidi"), true, 0, true,
            storeys.Select(s => (s, (double?)(s.Floor.Rigid ? 0 : 1)))),
        Worst(new("greatest drift over the mean, as a measure of symmetry", "spostamento massimo su medio, come misura della simmetria"),
            true, 1.2, false, storeys.SelectMany(s => model.Axes.Select(axis => (s, Twist(s, axis))))),
    ];

    // What is stiffer or heavier below than above does no harm by itself, and a fixed base always stiffens the lowest storey.
    private IEnumerable<RegularityCriterion?> InHeight()
    {
        var pairs = storeys.Zip(storeys.Skip(1), (below, above) => (Below: below, Above: above)).ToList();
        var masses =
            pairs.ConvertAll(p => (p.Above, Value: Mass(p.Below) > 0 ? Math.Abs(Mass(p.Above) / Mass(p.Below) - 1) : (double?)null));
        var lightTop = pairs.Count > 0 && Mass(pairs[^1].Above) < Mass(pairs[^1].Below) ? 1 : 0;
        var stiffer = pairs.SelectMany(p => model.Axes.Select(axis =>
            (p.Above, Value: Stiffness(model, p.Above, axis) / Stiffness(model, p.Below, axis) - 1))).ToList();
        var setbacks = pairs.SkipLast(storeys.Length >= 4 ? 1 : 0)
            .SelectMany(
                p => Enumerable.Range(0, 2).Where(axis => Size(p.Below, axis) > 0 && Size(storeys[0], axis) > 0).Select(axis => (p, axis)))
            .ToList();
        return
        [
            Worst(new("change of mass from the floor below", "variazione di massa dal piano sottostante"), false, 0.25, true,
                masses.SkipLast(lightTop)),
            Worst(new("fall of mass at the top floor", "calo di massa all'ultimo piano"), false, 0.25, false, masses.TakeLast(lightTop)),
            Worst(new("rise of stiffness from the storey below", "aumento di rigidezza dal piano sottostante"), false, 0.1, true, stiffer),
            Worst(new("fall of stiffness from the storey below", "calo di rigidezza dal piano sottostante"), false, 0.3, false,
                stiffer.Select(s => (s.Above, -s.Value))),
            Worst(new("setback from the floor below", "restringimento dal piano sottostante"), false, 0.1, true,
                setbacks.Select(s => (s.p.Above, (double?)(1 - Size(s.p.Above, s.axis) / Size(s.p.Below, s.axis))))),
            Worst(new("setback from the first floor", "restringimento dal primo piano"), false, 0.3, true,
                setbacks.Select(s => (s.p.Above, (double?)(1 - Size(s.p.Above, s.axis) / Size(storeys[0], s.axis))))),
        ];
    }

    private static RegularityCriterion? Worst(
        Phrase name, bool inPlan, double limit, bool isDecisive, IEnumerable<(Storey At, double? Value)> values) =>
        values.Where(v => v.Value is not null).Select(v => new RegularityCriterion(
            name, inPlan, Digits.Kept(Math.Max(0, Math.Round(v.Value!.Value, 8))), limit, isDecisive, v.At.Name)).MaxBy(c => c.Value);

    private double Mass(Storey storey) => storey.Nearest.Sum(node => model.Weights.Masses[node]);

    // Between the outermost columns, so that a balcony is no setback.
    private double Size(Storey storey, int axis) => storey.Columns.Max(c => At(c.Top)[axis]) - storey.Columns.Min(c => At(c.Top)[axis]);

    private Vec3 At(int node) => model.Model.Frame.Nodes[node];

    private double? Twist(Storey storey, int axis)
    {
        var pushed = model.Pushed(axis, 1);
        var slopes =
            Array.ConvertAll(storey.Columns, column => pushed.InPhase(c => column.Drift(pushed.Solution, c, axis)) / column.Height);
        return slopes.Average() > 1e-13 ? slopes.Max() / slopes.Average() : null;
    }

    private double? Recesses(Storey storey)
    {
        var own = storey.Nodes.ToHashSet();
        var beams = model.Model.Frame.Bars.Where(bar => own.Contains(bar.Start) && own.Contains(bar.End))
            .Select(bar => (At(bar.Start), At(bar.End)));
        return FloorOutline.RecessShare([.. beams]);
    }

    private double? TorsionalRatioOf(Storey storey)
    {
        var (axis, column) = (model.Axes.First(), storey.Columns[0]);
        var twisted = model.Twisted(axis, 1);
        var turn = twisted.InPhase(
            c => twisted.Solution.Displacements(c)[column.Top].Rotation.Z - twisted.Solution.Displacements(c)[column.Foot].Rotation.Z);
        var torque = model.Storeys.Where(above => above.Floor.Level >= storey.Floor.Level).Sum(model.Forces[axis].Torque);
        var gyration = (Math.Pow(Size(storey, 0), 2) + Math.Pow(Size(storey, 1), 2)) / 12;
        return turn > 0 && gyration > 0 ? torque / turn / model.Axes.Max(way => Stiffness(model, storey, way)) / gyration : null;
    }
}
