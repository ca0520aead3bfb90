using NtcProjects.Calculation.Sites;
using NtcProjects.Checks.Storeys;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>What keeps a seismic analysis from verifying anything, with its cure.</summary>
internal static class SeismicDoubts
{
    /// <summary>m. T1 = 2·√d holds up to this height.</summary>
    private const double TallestForStatic = 40;

    /// <summary>Of everything that is checked at a limit state.</summary>
    public static Phrase? At(SeismicState state, Site site, SeismicModel model, BehaviourLimit behaviour)
    {
        if (Spectrum.Horizontal(site, state) is null) return NoHazard(state);
        if (SiteHazard.PeriodRatio(site, state) < 1) return SiteHazard.WrongPeriod(site, state);
        return model.Axes.Select(
            axis => OfMethod(model, axis, Spectrum.Horizontal(site, SeismicState.SLV) ?? Spectrum.Horizontal(site, state)!, behaviour))
            .FirstOrDefault(doubt => doubt is not null);
    }

    public static Phrase NoHazard(SeismicState state) => Phrase.Of(
        $"The site has no hazard for {state}. Run ntc site, or type its ag, F0 and TcStar.",
        $"Il sito non ha la pericolosità per lo {state}. Usare ntc site, o scrivere ag, F0 e TcStar.");

    public static Phrase? OfBehaviour(Seismic options, BehaviourLimit limit) => options.Q <= limit.Greatest + 1e-6 ? null : Phrase.Of(
        $"q = {options.Q} is more than 7.3.1 allows ({limit.Working}). Lower it, or state the ductility class, the system or the regularity.",
        $"q = {options.Q} supera quanto ammette il 7.3.1 ({limit.Working}). Ridurlo, o dichiarare classe di duttilità, tipologia o regolarità.");

    public static Phrase? OfSway(double theta, Structure structure) => theta > StoreyChecks.MostLinearTheta ? NonLinear(theta)
        : theta > StoreyChecks.NegligibleTheta && structure.LoadCases.Values.Any(loadCase => loadCase.Category == Category.Seismic)
            ? Phrase.Of(
                $"A storey has θ = {theta:0.000}, and the seismic load cases of the file are not amplified for it. Remove them, or \"seismic\".",
                $"Un piano ha θ = {theta:0.000}, e i casi di carico sismici del file non sono amplificati. Togliere questi, o \"seismic\".")
            : null;

    private static Phrase NonLinear(double theta) => Phrase.Of(
        $"A storey has θ = {theta:0.000}, and above {StoreyChecks.MostLinearTheta} a linear analysis does not hold (7.3.1). Stiffen the frame.",
        $"Un piano ha θ = {theta:0.000}, e oltre {StoreyChecks.MostLinearTheta} l'analisi lineare non vale (7.3.1). Irrigidire la struttura.");

    private static Phrase? OfMethod(SeismicModel model, int axis, Spectrum spectrum, BehaviourLimit behaviour)
    {
        var (name, period) = (StoreyDemands.AxisName(axis), model.Period(axis));
        if (period > Spectrum.LongestPeriod)
        {
            return Phrase.Of(
                $"The period along {name} is {period:0.00} s, and the code's spectra end at {Spectrum.LongestPeriod} s. Stiffen the frame.",
                $"Il periodo secondo {name} è {period:0.00} s, e gli spettri di norma terminano a {Spectrum.LongestPeriod} s. Irrigidire la struttura.");
        }
        if (model.Modal is { } modal)
        {
            return modal.Share(axis) > ModalAnalysis.Enough ? null : Phrase.Of(
                $"The {modal.Modes.Count} modes hold {100 * modal.Share(axis):0.#} % of the mass along {name}, and 7.3.3.1 asks for over 85 %. Use more, or leave \"modes\" out.",
                $"I {modal.Modes.Count} modi eccitano il {100 * modal.Share(axis):0.#} % della massa secondo {name}, e il 7.3.3.1 ne chiede oltre l'85 %. Usarne di più, o omettere \"modes\".");
        }
        var longest = Math.Min(2.5 * spectrum.TC, spectrum.TD);
        var why = period > longest ? Phrase.Of($"T1 = {period:0.000} s > {longest:0.000} s ({name})")
            : !behaviour.RegularInHeight ? new("the structure is not regular in height", "la struttura non è regolare in altezza")
            : model.Model.Frame.Nodes.Max(node => node.Z) - model.Model.Structure.BaseLevel() > TallestForStatic
                ? Phrase.Of($"the structure is over {TallestForStatic} m high", $"la struttura supera i {TallestForStatic} m")
                : null;
        return why is null ? null : Phrase.Of(
            $"7.3.3.2 does not allow the static method here: {why}. Use the modal method.",
            $"Il 7.3.3.2 non ammette qui l'analisi statica: {why}. Usare il metodo modale.");
    }
}
