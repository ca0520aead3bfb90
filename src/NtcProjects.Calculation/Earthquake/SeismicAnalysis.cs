using NtcProjects.Calculation.Sites;
using NtcProjects.Checks.Storeys;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>A structure under its site's earthquake: the actions on its members, and the demands on its storeys. Thread-safe.</summary>
internal sealed class SeismicAnalysis
{
    private readonly Design design;
    private readonly Site site;
    private readonly Regularity regularity;
    private readonly BehaviourLimit behaviour;
    private readonly Phrase? vertical, verticalCause;
    private readonly bool needsRegularity;
    private readonly StoreySubject[] storeys;
    private readonly ILookup<int, int> storeysOfBar;

    /// <param name="model">One with no fault.</param>
    /// <param name="gravity">Its one case is the seismic weights.</param>
    public SeismicAnalysis(Design design, SeismicModel model, FrameSolution gravity)
    {
        (this.design, site, Model, regularity) = (design, design.Site!, model, new(model));
        var factor = new BehaviourFactor(design, model, regularity, gravity);
        (behaviour, vertical) =
            (factor.Limit(regularity.InPlanHolds, regularity.InHeightHolds), VerticalComponent.Reason(site, model, gravity));
        needsRegularity = model.Modal is null || model.Options.Q > factor.Limit(inPlan: false, inHeight: false).Greatest + 1e-6;
        verticalCause = vertical is null ? VerticalComponent.Demanded(site, model, gravity) : null;

        // Table 7.3.III.
        var isImportant = site.UseClass >= UseClass.III;
        var service = isImportant ? SeismicState.SLO : SeismicState.SLD;
        var (forDrift, ultimate) = (Components(service), Components(SeismicState.SLV));
        storeys = Array.ConvertAll(model.Storeys, storey => new StoreySubject(
            service, storey.Floor.Infills ?? model.Options.Infills,
            storey.Columns.Length == 0
                ? [] : [.. forDrift.Select(component => StoreyDemands.Drift(model, storey, forDrift, component.Axis))],
            storey.Columns.Length == 0
                ? [] : [.. ultimate.Select(c => StoreyDemands.Sway(model, storey, c, SpectrumAt(SeismicState.SLV)!))])
        {
            DriftDoubt = SeismicDoubts.At(service, site, model, behaviour),
            SwayDoubt = SeismicDoubts.At(SeismicState.SLV, site, model, behaviour),
        });
        storeysOfBar = model.Storeys.Index().Where(storey => storey.Item.Name is null)
            .SelectMany(storey => storey.Item.Columns.SelectMany(column => column.Bars).Select(bar => (bar, storey.Index)))
            .ToLookup(pair => pair.bar, pair => pair.Index);

        SeismicState[] strength = isImportant ? [SeismicState.SLV, SeismicState.SLD] : [SeismicState.SLV];
        Actions = [.. strength.Where(state => SpectrumAt(state) is not null).Select(state => new SeismicAction(
            state, [.. Components(state).Select(c => (c, state == SeismicState.SLV ? Amplification(c.Axis) : 1))],
            vertical is null ? 0 : SeismicAction.VerticalShare(site, state)))];
        Phrase?[] doubts =
        [
            .. strength.Select(state => SeismicDoubts.At(state, site, model, behaviour)),
            SeismicDoubts.OfBehaviour(model.Options, behaviour),
            SeismicDoubts.OfSway(model.Axes.Select(Theta).DefaultIfEmpty().Max(), model.Model.Structure),
        ];
        Doubts = [.. doubts.OfType<Phrase>().Distinct()];
    }

    public SeismicModel Model { get; }
    public IReadOnlyList<SeismicAction> Actions { get; }

    /// <summary>Why no member can pass.</summary>
    public IReadOnlyList<Phrase> Doubts { get; }

    public IEnumerable<CheckResult> OfStorey(string floor, bool explain) =>
        StoreyChecks.Run(design, storeys[Array.FindIndex(Model.Storeys, storey => storey.Name == floor)], explain);

    /// <summary>What a member has besides its own checks. A storey that is no element has its checks on its columns.</summary>
    public IEnumerable<CheckResult> OfMember(int? bar, bool explain) =>
    [
        .. Doubts.Count > 0 ? [StoreyChecks.Action.Unchecked(design.Code, Phrase.Join(" ", Doubts))] : Array.Empty<CheckResult>(),
        .. storeysOfBar[bar ?? -1].Take(1).SelectMany(storey => StoreyChecks.Run(design, storeys[storey], explain)),
    ];

    public IEnumerable<Problem> Warnings(string structure) =>
        SeismicWarnings.Of(Model, behaviour, needsRegularity ? regularity.Criteria : [], verticalCause)
        .Select(message => new Problem(JsonPointer.Of("structures", structure, "seismic"), message));

    public SeismicSummary Summary()
    {
        static double? Kept(double? value) => value is { } known ? Digits.Kept(known) : null;
        var (modal, ultimate, masses) = (Model.Modal, Components(SeismicState.SLV), Model.Weights.Masses);
        return new(
            Digits.Kept(masses.Sum()),
            [.. (modal?.Modes ?? []).Select(StructureModes.Summary)],
            [.. Model.Axes.Select((axis, i) => new DirectionSummary(
                StoreyDemands.AxisName(axis), Digits.Kept(Model.Period(axis)),
                Digits.Kept(modal?.FreeMass[axis] ?? Model.Forces[axis].Weight / Spectrum.Gravity), Digits.Kept(modal?.Share(axis) ?? 1),
                Kept(ultimate.ElementAtOrDefault(i)?.DirectionResponse.BaseShear(axis)), Digits.Kept(Amplification(axis))))],
            [.. Model.Storeys.Zip(storeys, (storey, demands) => new StoreySummary(
                storey.Name, storey.Floor.Level, Digits.Kept(storey.Nearest.Sum(node => masses[node])),
                [.. Model.Axes.Select(
                    (axis, i) => (axis, Drift: demands.Drifts.ElementAtOrDefault(i), Sway: demands.Sways.ElementAtOrDefault(i)))
                    .Select(d => new StoreyDirection(
                        StoreyDemands.AxisName(d.axis), Kept(d.Drift?.Drift),
                        Kept(d.Drift?.Height * StoreyChecks.DriftLimit(design.Code, demands)),
                        Kept(d.Sway?.Theta), Kept(d.Sway?.Shear / 1e3), Kept(Regularity.Stiffness(Model, storey, d.axis))))]))],
            behaviour, [.. regularity.Criteria], vertical, [.. Doubts]);
    }

    private Spectrum? SpectrumAt(SeismicState state) => Spectrum.Horizontal(site, state, Model.Options.Q);

    private Component[] Components(SeismicState state) =>
        SpectrumAt(state) is { } spectrum ? [.. Model.Axes.Select(axis => Model.Component(spectrum, axis))] : [];

    private double Theta(int axis) => storeys.SelectMany(storey => storey.Sways)
        .Where(sway => sway.Axis == StoreyDemands.AxisName(axis)).Select(sway => sway.Theta).DefaultIfEmpty().Max();

    // The worst storey's, on every member. Past the limit nothing passes, and what fails at the limit still fails.
    private double Amplification(int axis) =>
        Theta(axis) is var theta && theta > StoreyChecks.NegligibleTheta ? 1 / (1 - Math.Min(theta, StoreyChecks.MostLinearTheta)) : 1;
}
