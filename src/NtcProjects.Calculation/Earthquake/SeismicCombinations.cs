using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model.Sites;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>The earthquake at one limit state under which strength is checked.</summary>
/// <param name="Horizontal">Each with its amplification 1/(1 − θ).</param>
/// <param name="Vertical">The share of the seismic weights that acts up or down; 0 where there is no vertical component.</param>
internal sealed record SeismicAction(SeismicState State, (Component Component, double Amplification)[] Horizontal, double Vertical)
{
    /// <summary>
    /// The plateau of the vertical spectrum, since masses at the nodes cannot give the periods of the spans between them.
    /// </summary>
    public static double VerticalShare(Site site, SeismicState state) =>
        Spectrum.Vertical(site, state, Spectrum.VerticalQ) is { } spectrum ? Math.Max(spectrum.At(0), spectrum.At(spectrum.TB)) : 0;
}

/// <summary>
/// 7.3.5: the cases that an earthquake adds to a structure, and the ways they go together, each direction leading in turn.
/// </summary>
internal sealed class SeismicCombinations
{
    private readonly SeismicModel model;
    private readonly List<(string Name, IReadOnlyList<FrameLoad> Loads)> signed = [];
    private readonly List<string> unsigned = [];
    private readonly List<(Component, double)[]> mixtures = [];
    private readonly List<(string Case, double Factor)[]> families = [];

    public SeismicCombinations(SeismicModel model, IEnumerable<SeismicAction> actions)
    {
        this.model = model;
        foreach (var action in actions)
        {
            int[] leads = [.. action.Horizontal.Select(h => h.Component.Axis), .. action.Vertical > 0 ? [2] : Array.Empty<int>()];
            foreach (var lead in leads)
            {
                double Share(int axis) => axis == lead ? 1 : Component.Accompanying;
                families.Add(
                [
                    .. model.Modal is null ? Static(action, Share) : Modal(action, lead, Share),
                    .. action.Vertical > 0
                        ? [(Signed(Name(action, 2), model.Weights.Loads, action.Vertical), Share(2))] : Array.Empty<(string, double)>(),
                ]);
            }
        }
    }

    public ReversibleActions Actions => new([.. signed.Select(one => one.Name), .. unsigned], [.. families]);

    private int Groups => model.Model.Frame.IsPlane ? 2 : 4;

    /// <summary>The structure's own cases, and then these. Null if the frame cannot balance them.</summary>
    public FrameSolution? After(FrameSolution own)
    {
        if (model.Solve([.. signed.Select(one => one.Loads)]) is not { } solved) return null;
        var (both, magnitudes) = (own.Append(solved, model.ForceFactor), new Magnitudes(model, mixtures, Groups));
        return mixtures.Count == 0 ? both : both.Append(magnitudes.Reactions(), magnitudes.Along);
    }

    private static string Name(SeismicAction action, int axis) => $"{action.State}.{"XYZ"[axis]}";

    private IEnumerable<(string, double)> Static(SeismicAction action, Func<int, double> share)
    {
        foreach (var ((axis, shaking, torque, _), amplification) in action.Horizontal)
        {
            var (name, forces) = (Name(action, axis), model.Forces[axis]);
            yield return (Signed(name, forces.Pattern, amplification * shaking.Factors.Sum()), share(axis));
            if (torque is not null) yield return (
                Signed($"{name}.torque", forces.Torques(model.Storeys), amplification * torque.Factors.Sum()), share(axis));
        }
    }

    private IEnumerable<(string, double)> Modal(SeismicAction action, int lead, Func<int, double> share)
    {
        if (action.Horizontal.Length == 0) return [];
        mixtures.Add([.. action.Horizontal.Select(h => (h.Component, h.Amplification * share(h.Component.Axis)))]);
        List<string> names = [.. Magnitudes.Groups.Take(Groups).Select(group => $"{Name(action, lead)}.{group}")];
        unsigned.AddRange(names);
        return names.Select(name => (name, 1.0));
    }

    private string Signed(string name, IReadOnlyList<FrameLoad> loads, double factor)
    {
        if (!signed.Exists(one => one.Name == name)) signed.Add((name, [.. loads.Select(load => load.Times(factor))]));
        return name;
    }
}
