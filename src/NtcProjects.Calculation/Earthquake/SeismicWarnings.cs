using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>Choices of a seismic design that the designer answers for.</summary>
internal static class SeismicWarnings
{
    private const double LeastEccentricity = 0.05;

    /// <param name="criteria">Of regularity; none unless q or the static method rests on it.</param>
    /// <param name="verticalCause">What asks for a vertical component that the file turns off.</param>
    public static IEnumerable<Phrase> Of(
        SeismicModel model, BehaviourLimit behaviour, IEnumerable<RegularityCriterion> criteria, Phrase? verticalCause)
    {
        var options = model.Options;
        if (model.Model.Frame.IsPlane)
        {
            yield return new(
                "A plane frame is shaken in its plane only, with no accidental eccentricity. 7.2.6 asks for a model in three dimensions.",
                "Un telaio piano è eccitato solo nel suo piano, senza eccentricità accidentale. Il 7.2.6 richiede un modello tridimensionale.");
        }
        else if (options.Eccentricity < LeastEccentricity)
        {
            yield return Phrase.Of(
                $"The accidental eccentricity is {options.Eccentricity}, and 7.2.6 asks for at least {LeastEccentricity}.",
                $"L'eccentricità accidentale è {options.Eccentricity}, e il 7.2.6 richiede almeno {LeastEccentricity}.");
        }
        if (verticalCause is not null)
        {
            yield return Phrase.Of(
                $"The vertical component is turned off, but 7.2.2 asks for it: {verticalCause}.",
                $"La componente verticale è esclusa, ma il 7.2.2 la richiede: {verticalCause}.");
        }
        foreach (var criterion in criteria.Where(c => !c.Holds))
        {
            var (key, isTaken, isStated) = criterion.InPlan
                ? ("regularInPlan", behaviour.RegularInPlan, options.RegularInPlan is not null)
                : ("regularInHeight", behaviour.RegularInHeight, options.RegularInHeight is not null);
            if (!isTaken || (isStated && !criterion.IsDecisive)) continue;
            yield return Phrase.Of(
                $"The structure is taken as regular, but one measure of 7.2.1 is {criterion.Value:0.00} against {criterion.Limit}: {criterion.Name}. Judge it, and set \"{key}\".",
                $"La struttura è assunta regolare, ma una misura del 7.2.1 vale {criterion.Value:0.00} contro {criterion.Limit}: {criterion.Name}. Valutarla, e impostare \"{key}\".");
        }
    }
}
