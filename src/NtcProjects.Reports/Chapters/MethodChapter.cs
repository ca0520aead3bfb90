using NtcProjects.Calculation;
using NtcProjects.Checks;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The type of analysis, its assumptions, and the program that made it, as §10.2 asks.</summary>
internal static class MethodChapter
{
    public static void Assumptions(DocumentBuilder m)
    {
        var design = m.Version.Design;
        var materials = MaterialsChapter.Used(design).Values.ToList();
        m.Chapter(m["Type of analysis and assumptions", "Tipo di analisi e ipotesi di calcolo"]);
        if (design.Structures.Count > 0) Analysis(m, design);
        if (design.SectionChecks.Count > 0 || design.Connections.Values.Any(connection => connection.At is null))
        {
            m.Lead(m["Given forces", "Sollecitazioni assegnate"]);
            m.Bullet(
                "Some forces were given by the designer, who answers for how they were found. They are checked only under the limit "
                + "states given, and for stability only where buckling lengths are given.",
                "Alcune sollecitazioni sono assegnate dal progettista, che risponde della loro determinazione. Le verifiche riguardano i "
                + "soli stati limite assegnati, e la stabilità solo dove sono date le lunghezze libere di inflessione.");
        }
        if (materials.Exists(material => material is ConcreteGrade)) Concrete(m, design.Settings);
        if (design.Sections.Values.Any(section => design.MaterialOf(section.Material) is SteelGrade)) Steel(m);
        if (design.Connections.Count == 0) return;
        m.Lead(m["Connections", "Collegamenti"]);
        m.Bullet(
            "A connection is loaded in the member's x-z plane by N, V_z and M_y + V_z·e. Plates are rigid: bolts share the forces evenly "
            + "and the moment by their distance from the centroid, and welds are stressed elastically. The plates themselves are checked "
            + "in bearing alone, and bolts are not checked in tension.",
            "I collegamenti sono caricati nel piano x-z dell'asta da N, V_z e M_y + V_z·e. Le piastre sono rigide: i bulloni ripartiscono "
            + "le forze in parti uguali e il momento secondo la distanza dal baricentro; le saldature sono calcolate in campo elastico. "
            + "Le piastre sono verificate al solo rifollamento e i bulloni non sono verificati a trazione.");
    }

    public static void Program(DocumentBuilder m)
    {
        var engine = m.Version.Results.Engine;
        m.Chapter(m["The program", "Origine e caratteristiche del codice di calcolo"]);
        m.Add(Table.Facts(
            (m["Title", "Titolo"], "NtcProjects"),
            (m["Version of the engine", "Versione del motore di calcolo"], engine),
            (m["Author and producer", "Autore e produttore"],
                m["the contributors to NtcProjects", "i contributori del progetto NtcProjects"]),
            (m["Distribution and licence", "Distribuzione e licenza"],
                m["open source, under the MIT licence", "a sorgente aperto, con licenza MIT"])));
        m.Say(
            "The program's documentation describes its theory, algorithms and field of use, and its validation manual gives solved test "
            + "cases with their input files (Circolare, C10.2.1). It is for the designer to judge from them whether the program is "
            + "reliable and fit for this work.",
            "La documentazione del programma ne descrive basi teoriche, algoritmi e campi d'impiego; il manuale di validazione riporta "
            + "casi prova risolti, con i file di input (Circolare, C10.2.1). Spetta al progettista valutarne su tale base l'affidabilità "
            + "e l'idoneità al caso specifico.");
        if (m.Version.History is null) return;
        m.Say(
            "Verdicts, demands, capacities, envelopes and the tables of reactions are the results stored with this revision, not a new "
            + "calculation. Diagrams and the materials' design values are not stored: they were drawn again from the stored design, by "
            + $"engine {Engine.Version}. Steps that were not stored were worked again, and are printed only where they reproduce the "
            + "stored figures.",
            "Esiti, domande, capacità, inviluppi e tabelle delle reazioni sono i risultati archiviati con questa revisione, non un nuovo "
            + "calcolo. I diagrammi e i valori di progetto dei materiali non sono archiviati: sono ricavati di nuovo dai dati "
            + $"archiviati, con il motore {Engine.Version}. I passaggi non archiviati sono stati ripetuti, e sono riportati solo se "
            + "riproducono i valori archiviati.");
        if (engine == Engine.Version) return;
        m.Notice(Status.Unchecked, m[
            $"The results are those of engine {engine}, the diagrams those of engine {Engine.Version}. Where they differ, the tables "
            + "stand.",
            $"I risultati sono del motore {engine}, i diagrammi del motore {Engine.Version}. In caso di differenze fanno fede le "
            + "tabelle."]);
    }

    private static void Analysis(DocumentBuilder m, Design design)
    {
        m.Lead(m["Analysis", "Analisi strutturale"]);
        AnalysisMethod.Write(m, design);
        m.Bullet(
            "Each check is made along the whole member with the concurrent forces of each combination, and is reported where it governs.",
            "Ogni verifica è condotta lungo tutta l'asta, con le sollecitazioni concomitanti di ciascuna combinazione, ed è riportata "
            + "dove è più gravosa.");
        BuildingMethod.Write(m, design);
    }

    private static void Concrete(DocumentBuilder m, Settings settings)
    {
        var law = Terms.Of(settings.ConcreteLaw);
        m.Lead(m["Reinforced concrete", "Calcestruzzo armato"]);
        m.Bullet(
            $"Sections stay plane, and the concrete carries no tension. Its law is the {law.En}; the steel is elastic and perfectly "
            + "plastic, and bars displace no concrete. Bending is checked at constant axial force, along the direction of the moment.",
            $"Le sezioni restano piane e il calcestruzzo non reagisce a trazione. Il suo legame è del tipo {law.It}; l'acciaio è "
            + "elastico-perfettamente plastico e le barre non sottraggono area al calcestruzzo. La flessione è verificata a sforzo "
            + "normale costante, nella direzione del momento.");
        m.Bullet(
            "Shear and torsion follow the truss with struts at a variable angle. Cover is held to table C4.1.IV. Accidental combinations "
            + "take unit partial factors (§4.1.4). The summary of outcomes lists what is not covered.",
            "Taglio e torsione seguono il traliccio a inclinazione variabile dei puntoni. Il copriferro è verificato con la tabella "
            + "C4.1.IV. Nelle combinazioni eccezionali i coefficienti parziali sono unitari (§4.1.4). La sintesi degli esiti elenca gli "
            + "aspetti non trattati.");
        var service = DesignValues.InService(settings);
        var (ratio, creep) = (m.Exact(service.ModularRatio), m.Exact(service.Creep));
        m.Bullet(
            $"In service the modular ratio is n = {ratio} and the creep coefficient φ = {creep}. The exposure class is "
            + $"{settings.Exposure.Keyword()} unless a section has its own.",
            $"In esercizio si assumono il coefficiente di omogeneizzazione n = {ratio} e il coefficiente di viscosità φ = {creep}. La "
            + $"classe di esposizione è {settings.Exposure.Keyword()}, salvo diversa indicazione nella sezione.");
        if (settings.DuctilityClass == DuctilityClass.None)
            m.Bullet(
                "No ductility class is set, so the seismic detailing rules of §7.4.6 are not applied. Under NTC 2018, seismic "
                + "combinations are then held against the moment at first yield (§7.4.1).",
                "Non è assegnata una classe di duttilità: i dettagli costruttivi sismici del §7.4.6 non sono verificati. Con le NTC 2018 "
                + "le combinazioni sismiche sono allora verificate con il momento di prima plasticizzazione (§7.4.1).");
        else
            m.Bullet(
                $"The seismic detailing rules of §7.4.6 are applied for ductility class {settings.DuctilityClass}.",
                $"I dettagli costruttivi del §7.4.6 sono verificati per la classe di duttilità CD “{settings.DuctilityClass}”.");
        if (settings.CurvatureDuctility is { } mu)
            m.Bullet(
                $"The critical zones of columns must give a curvature ductility μ_φ = {m.Exact(mu)}.",
                $"Alle zone critiche dei pilastri è richiesta una duttilità di curvatura μ_φ = {m.Exact(mu)}.");
    }

    private static void Steel(DocumentBuilder m)
    {
        m.Lead(m["Steel", "Acciaio"]);
        m.Bullet(
            "Each section is classified under its own forces. Plastic resistances are used only in classes 1 and 2, and not where the "
            + "elastic method is listed; class 4 takes effective properties. Holes other than those of a listed connection, local loads "
            + "on webs, stiffeners, fatigue and fire are not checked.",
            "Ogni sezione è classificata in base alle sue sollecitazioni. Le resistenze plastiche sono usate solo per le classi 1 e 2 e "
            + "non dove è indicato il metodo elastico; per la classe 4 si usano le proprietà efficaci. Non sono verificati fori diversi "
            + "da quelli dei collegamenti elencati, carichi locali sulle anime, irrigidimenti, fatica e incendio.");
    }
}
