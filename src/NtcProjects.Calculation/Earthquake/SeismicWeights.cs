using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Sites;
using NtcProjects.Checks.Editions;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>3.2.4: the vertical loads of G1 + G2 + Σ ψ2·Q. Of cases that exclude each other, the heaviest.</summary>
internal sealed class SeismicWeights
{
    public SeismicWeights(FrameModel model, Growth? growth)
    {
        var counted = (
            from loadCase in model.Structure.LoadCases
            let psi = loadCase.Value.Category.IsPermanent() ? 1 : ActionRules.PsiOf(loadCase.Value.Category)?.QuasiPermanent ?? 0
            let factor = psi * (growth?.LoadCase == loadCase.Key ? growth.Value.Factor : 1)
            let loads = psi == 0 ? [] : Weights.Of(model.Frame, model.Loads(loadCase.Value)).Select(load => load.Times(factor)).ToList()
            group (Id: loadCase.Key, Psi: psi, Loads: loads) by (
                loadCase.Value.Group, Alone: loadCase.Value.Group is null ? loadCase.Key : "")
            into rivals
            select rivals.MaxBy(one => Weights.Lumped(model.Frame, one.Loads).Sum())).Where(one => one.Psi > 0).ToList();
        Factors = counted.ToMap(one => one.Id, one => one.Psi);
        Loads = [.. counted.SelectMany(one => one.Loads)];
        OnNodes = Array.ConvertAll(Weights.Lumped(model.Frame, Loads), weight => weight > Units.RoundOff ? weight : 0);
        Masses = Array.ConvertAll(OnNodes, weight => weight / Spectrum.Gravity);
    }

    /// <summary>On each load case that counts.</summary>
    public Map<double> Factors { get; }

    /// <summary>Where they really act.</summary>
    public IReadOnlyList<FrameLoad> Loads { get; }

    /// <summary>kN. A node that is pulled upward has none.</summary>
    public double[] OnNodes { get; }

    /// <summary>t.</summary>
    public double[] Masses { get; }
}
