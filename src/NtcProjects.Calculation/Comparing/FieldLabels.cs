using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Comparing;

/// <summary>The project file's keys in words. Symbols, such as qx or tw, and users' ids stay as they are.</summary>
internal static class FieldLabels
{
    private static readonly Dictionary<string, Phrase> Known = new (string Key, string En, string It)[]
    {
        ("concreteLaw", "concrete law", "legame del calcestruzzo"), ("ductilityClass", "ductility class", "classe di duttilità"),
        ("exposure", "exposure", "esposizione"), ("modularRatio", "modular ratio", "coefficiente di omogeneizzazione"),
        ("curvatureDuctility", "curvature ductility", "duttilità di curvatura"),
        ("creep", "creep", "viscosità"), ("grade", "grade", "classe"), ("weight", "unit weight", "peso specifico"),
        ("shape", "shape", "forma"), ("material", "material", "materiale"), ("name", "profile", "profilo"), ("weld", "weld", "saldatura"),
        ("method", "method", "metodo"), ("forming", "forming", "formatura"), ("points", "outline", "contorno"), ("holes", "holes", "fori"),
        ("reinforcement", "reinforcement", "armatura"), ("axis", "axis distance", "copriferro all'asse"), ("top", "top", "superiore"),
        ("bottom", "bottom", "inferiore"), ("sides", "sides", "di parete"), ("ring", "ring", "in cerchio"), ("bars", "bars", "barre"),
        ("stirrups", "stirrups", "staffe"), ("diameter", "diameter", "diametro"), ("spacing", "spacing", "passo"),
        ("legs", "legs", "bracci"), ("legsY", "legs along y", "bracci lungo y"), ("plane", "plane", "piano"),
        ("restrain", "restraints", "gradi vincolati"), ("springs", "springs", "molle"), ("slope", "slope", "inclinazione"),
        ("from", "from", "da"), ("to", "to", "a"), ("section", "section", "sezione"), ("roll", "roll", "rotazione"),
        ("releases", "releases", "svincoli"), ("start", "start", "inizio"), ("end", "end", "fine"), ("truss", "truss", "biella"),
        ("analysis", "analysis", "analisi"), ("order", "order", "ordine"), ("imperfections", "imperfections", "imperfezioni"),
        ("shear", "shear deformation", "deformabilità a taglio"), ("only", "acts only in", "reagisce solo a"),
        ("sway", "sway limit", "limite di spostamento laterale"), ("apart", "nodes kept apart", "nodi tenuti separati"),
        ("rigidEnds", "rigid ends", "tratti rigidi"),
        ("role", "role", "ruolo"), ("stiffness", "stiffness factor", "fattore di rigidezza"),
        ("buckling", "buckling length", "lunghezza libera"), ("deflection", "deflection limit", "limite di freccia"),
        ("total", "total", "totale"), ("variable", "variable", "variabile"), ("zones", "zone", "zona"), ("critical", "critical", "critica"),
        ("category", "category", "categoria"), ("selfWeight", "self-weight", "peso proprio"), ("group", "group", "gruppo"),
        ("patterned", "patterned", "a scacchiera"),
        ("loads", "loads", "carichi"), ("node", "node", "nodo"), ("member", "member", "asta"), ("support", "support", "vincolo"),
        ("at", "at", "posizione"), ("axes", "axes", "assi"), ("type", "type", "tipo"), ("factors", "factor on", "coefficiente di"),
        ("forces", "forces", "sollecitazioni"), ("bolt", "bolt", "bullone"), ("class", "class", "classe"),
        ("planes", "shear planes", "piani di taglio"), ("positions", "positions", "posizioni"),
        ("eccentricity", "eccentricity", "eccentricità"), ("plate", "plate", "piastra"), ("throat", "throat", "gola"),
        ("length", "length", "lunghezza"), ("count", "count", "numero"), ("omissions", "omission", "omissione"),
        ("what", "what", "oggetto"), ("accepted", "accepted", "accettata"), ("nodes", "nodes", "nodi"), ("supports", "supports", "vincoli"),
        ("members", "members", "aste"), ("loadCases", "load cases", "casi di carico"), ("combinations", "combinations", "combinazioni"),
        ("latitude", "latitude", "latitudine"), ("longitude", "longitude", "longitudine"), ("altitude", "altitude", "quota"),
        ("soil", "soil", "sottosuolo"), ("topography", "topography", "topografia"), ("nominalLife", "nominal life", "vita nominale"),
        ("useClass", "use class", "classe d'uso"), ("hazard", "hazard", "pericolosità"), ("TcStar", "TC*", "TC*"),
        ("hazardAt", "hazard looked up at", "pericolosità ricavata in"), ("snow", "snow", "neve"), ("wind", "wind", "vento"),
        ("zone", "zone", "zona"), ("returnPeriod", "return period", "periodo di ritorno"), ("layers", "layer", "strato"),
        ("thickness", "thickness", "spessore"), ("load", "load", "carico"), ("partitions", "partitions", "tramezzi"),
        ("buildUp", "build-up", "stratigrafia"), ("floors", "floors", "piani"), ("level", "level", "quota"), ("rigid", "rigid", "rigido"),
        ("infills", "infills", "tamponature"), ("panels", "panels", "pannelli"), ("panel", "panel", "pannello"),
        ("span", "span", "orditura"), ("surface", "surface", "superficie"), ("parapet", "parapet", "parapetto"),
        ("seismic", "earthquake", "sisma"), ("modes", "modes", "modi"), ("system", "system", "tipologia"),
        ("regularInPlan", "regular in plan", "regolare in pianta"), ("regularInHeight", "regular in height", "regolare in altezza"),
        ("vertical", "vertical component", "componente verticale"),
    }.ToDictionary(word => word.Key, word => new Phrase(word.En, word.It));

    public static Phrase Of(string key) => Known.GetValueOrDefault(key) ?? new(key, key);

    public static Phrase Of(string[] steps) =>
        Phrase.Join(" ", steps.Select((step, i) => i > 0 && HoldsIds(steps[i - 1]) ? new(step, step) : Of(step)));

    public static bool HoldsIds(string key) => key is "factors" or "zones" or "forces" or "omissions" or "loads" or "layers";
}
