using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>Why a structure gives no numbers, with the place and the cure.</summary>
internal static class FailureMessages
{
    public static Problem Of(StaticsFailure failure, string structure, FrameModel model, string[] cases)
    {
        var (node, member) = (model.NodeIds[failure.Node], failure.Bar is { } bar ? model.MemberIds[bar] : null);
        var place = member is null ? Phrase.Of($"node {node}", $"nodo {node}") : Phrase.Of($"member {member}", $"asta {member}");
        var way = failure.Direction.ToString().ToLowerInvariant();
        var message = failure.Kind switch
        {
            FailureKind.Mechanism => Phrase.Of(
                $"The structure is a mechanism: {place} is free to move in {way}. Add a support or a brace, or remove a release.",
                $"La struttura è labile: {place} si muove liberamente in {way}. Aggiungere un vincolo o un controvento, o togliere uno svincolo."),
            FailureKind.Unconnected => Phrase.Of(
                $"The structure is a mechanism: {place} is not connected to any support{FreeIn(failure)}. Join it with a member, support it or remove it.",
                $"La struttura è labile: {place} non ha collegamenti con alcun vincolo{FreeIn(failure)}. Collegare con un'asta, vincolare o eliminare."),
            FailureKind.NearSingular => Phrase.Of(
                $"The structure is near-singular, almost a mechanism: next to nothing holds {place} in {way}. Brace it, or bring very stiff and very slender members closer.",
                $"La struttura è quasi labile: quasi nulla trattiene {place} in {way}. Controventare, o ridurre la differenza tra aste rigidissime e snellissime."),
            FailureKind.UnheldRotation => Phrase.Of(
                $"The structure is a mechanism: a moment turns {place} in {way}, which nothing holds. Restrain that rotation or remove a release.",
                $"La struttura è labile: un momento fa ruotare {place} in {way}, senza che nulla lo impedisca. Vincolare la rotazione o togliere uno svincolo."),
            FailureKind.UnstableReleases => Phrase.Of(
                $"The releases make a mechanism of {place}: from node {node} it is free to move in local {way}. Remove one of them.",
                $"Gli svincoli rendono labile l'{place}: dal nodo {node} si muove liberamente in {way} locale. Toglierne uno."),
            FailureKind.OutOfPlane => Phrase.Of(
                $"At {place} something leaves the X-Z plane of a plane frame. Remove it, or remove \"plane\" to analyse in 3D.",
                $"In {place} qualcosa esce dal piano X-Z del telaio piano. Eliminarlo, o togliere \"plane\" per l'analisi in 3D."),
            FailureKind.UnheldSettlement => Phrase.Of(
                $"A settlement moves {place} in {way}, where its support does not hold it. Restrain that direction.",
                $"Un cedimento muove {place} in {way}, dove il vincolo non agisce. Vincolare quella direzione."),
            FailureKind.TornFloor => Phrase.Of(
                $"A settlement moves the supports of a rigid floor apart, at {place}. Move them together, or make the floor not rigid.",
                $"Un cedimento allontana i vincoli di un piano rigido, in {place}. Spostarli insieme, o rendere il piano non rigido."),
            FailureKind.InvalidLoad => Phrase.Of(
                $"A load on {place} is off the member or has no usable value. Check its position and its numbers.",
                $"Un carico su {place} cade fuori dall'asta o non ha un valore utilizzabile. Controllare posizione e valori."),
            _ => Phrase.Of(
                $"The geometry or the stiffness of {place} is not usable. Check its numbers and their units.",
                $"La geometria o la rigidezza di {place} non è utilizzabile. Controllare valori e unità."),
        };
        if (failure.LoadCase is { } c) message = Phrase.Of($"Load case {cases[c]}. {message}", $"Caso di carico {cases[c]}. {message}");
        return new(
            member is null
                ? JsonPointer.Of("structures", structure, "nodes", node)
                : JsonPointer.Of("structures", structure, "members", member),
            message);
    }

    public static Problem TooManyOneWay(string structure) => new(JsonPointer.Of("structures", structure, "members"), Phrase.Of(
        $"Too many members have \"only\": the limit is {OneWayMembers.Most:N0}, and {OneWayMembers.MostTimesMembers:N0} for those × all members. Model one rod of each cross, acting both ways, or split the structure.",
        $"Troppe aste hanno \"only\": il limite è {OneWayMembers.Most:N0}, e {OneWayMembers.MostTimesMembers:N0} per quelle × tutte le aste. Modellare un solo tirante per croce, reagente nei due versi, o dividere la struttura."));

    private static string FreeIn(StaticsFailure failure) =>
        failure.Direction == Freedoms.None ? "" : $" ({failure.Direction.ToString().ToLowerInvariant()})";
}
