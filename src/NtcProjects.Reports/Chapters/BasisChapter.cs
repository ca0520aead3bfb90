using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Reports.Documents;

namespace NtcProjects.Reports.Chapters;

/// <summary>What a reader must know before any number: the subject, the codes, the units and the signs.</summary>
internal static class BasisChapter
{
    public static void Subject(DocumentBuilder m)
    {
        var (design, name) = (m.Version.Design, TitleBlock.NameOf(m.Version, m));
        m.Chapter(m["Subject", "Oggetto della relazione"]);
        m.Say($"This report sets out the analysis and the safety checks of “{name}”, by the limit state method. It covers:",
            $"La presente relazione espone l'analisi e le verifiche di sicurezza di «{name}», condotte con il metodo degli stati limite. "
            + "Essa riguarda:");
        foreach (var (id, structure) in design.Structures.Take(DocumentBuilder.RowsInBody))
            m.Bullet(RichText.Strong(id) + $". {StructureChapter.Describe(structure, m)}.");
        if (design.Structures.Count - DocumentBuilder.RowsInBody is > 0 and var more)
            m.Bullet($"{more} more structures.", $"Altre {more} strutture.");
        if (design.SectionChecks.Count is > 0 and var sections)
            m.Bullet(
                m.Count(
                    sections, "section under given forces.", "sections under given forces.", "sezione con sollecitazioni assegnate.",
                    "sezioni con sollecitazioni assegnate."));
        if (design.Connections.Count is > 0 and var joints)
            m.Bullet(m.Count(joints, "connection.", "connections.", "collegamento.", "collegamenti."));
        if (design.Structures.Count + design.SectionChecks.Count + design.Connections.Count == 0)
            m.Bullet("Nothing: the project holds no element yet.", "Nulla: il progetto non contiene ancora elementi.");
        m.Say(
            "Whatever is not in that list, such as foundations, floors and secondary elements, has not been checked here. The report on "
            + "materials, the drawings, the maintenance plan and the report on tests (§10.1) are separate documents.",
            "Quanto non compare nell'elenco, come fondazioni, solai ed elementi secondari, non è qui verificato. La relazione sui "
            + "materiali, gli elaborati grafici, il piano di manutenzione e la relazione sulle prove (§10.1) sono elaborati distinti.");
    }

    public static void Codes(DocumentBuilder m)
    {
        var design = m.Version.Design;
        m.Chapter(m["Codes", "Normativa di riferimento"]);
        if (design.Code == Code.Ntc2008)
        {
            m.Bullet(
                "D.M. 14 January 2008, Nuove norme tecniche per le costruzioni (NTC 2008).",
                "D.M. 14 gennaio 2008, «Nuove norme tecniche per le costruzioni» (NTC 2008).");
            m.Bullet(
                "Circolare no. 617 of 2 February 2009, the instructions for applying them.",
                "Circolare 2 febbraio 2009, n. 617 C.S.LL.PP., istruzioni per la loro applicazione.");
        }
        else
        {
            m.Bullet("D.M. 17 January 2018, Aggiornamento delle Norme tecniche per le costruzioni (NTC 2018).",
                "D.M. 17 gennaio 2018, «Aggiornamento delle Norme tecniche per le costruzioni» (NTC 2018).");
            m.Bullet(
                "Circolare no. 7 of 21 January 2019, the instructions for applying them.",
                "Circolare 21 gennaio 2019, n. 7 C.S.LL.PP., istruzioni per la loro applicazione.");
        }
        var materials = MaterialsChapter.Used(design).Values.ToList();
        if (materials.Exists(material => material is ConcreteGrade))
            m.Bullet(
                "UNI EN 1992-1-1 (Eurocode 2), where the code and its Circolare give no rule.",
                "UNI EN 1992-1-1 (Eurocodice 2), per quanto non disciplinato dalle norme e dalla Circolare.");
        if (materials.Exists(material => material is SteelGrade))
            m.Bullet(
                "UNI EN 1993 (Eurocode 3), where the code and its Circolare give no rule.",
                "UNI EN 1993 (Eurocodice 3), per quanto non disciplinato dalle norme e dalla Circolare.");
        m.Note("A clause such as §4.1.2 is the code's; one that begins with C is the Circolare's.",
            "I paragrafi indicati come §4.1.2 sono delle norme; quelli preceduti da C sono della Circolare.");
    }

    public static void UnitsAndSigns(DocumentBuilder m)
    {
        m.Chapter(m["Units and signs", "Unità di misura e convenzioni"]);
        m.Add(Table.Facts(
            (m["Model", "Modello"],
                m["coordinates, lengths and positions in m; rotations in rad", "coordinate, lunghezze e ascisse in m; rotazioni in rad"]),
            (m["Sections", "Sezioni"],
                m["dimensions, bars, bolts, welds and displacements in mm", "dimensioni, barre, bulloni, saldature e spostamenti in mm"]),
            (m["Actions", "Azioni"],
                m[
                    "forces in kN, moments in kNm, line loads in kN/m, temperatures in °C",
                    "forze in kN, momenti in kNm, carichi distribuiti in kN/m, temperature in °C"]),
            (m["Materials", "Materiali"],
                m[
                    "stresses and moduli in MPa, unit weights in kN/m³, strains in ‰",
                    "tensioni e moduli in MPa, pesi specifici in kN/m³, deformazioni in ‰"])));
        m.Bullet(
            "The global axes X, Y, Z are right-handed, with Z upward. Loads, displacements and reactions follow them, and moments the "
            + "right-hand rule. A reaction is what the support applies to the structure.",
            "Gli assi globali X, Y, Z formano una terna destrorsa, con Z verso l'alto. Carichi, spostamenti e reazioni sono positivi se "
            + "concordi con gli assi; i momenti seguono la regola della mano destra. Le reazioni sono le azioni dei vincoli sulla "
            + "struttura.");
        m.Bullet(
            "A member's local x runs from its first node to its second. Local z is square to x in the vertical plane, pointing up, and y "
            + "= z × x; in a vertical member y is global Y. A section's depth lies along z.",
            "L'asse locale x di un'asta va dal primo al secondo nodo. L'asse z è ortogonale a x nel piano verticale, verso l'alto, e y = "
            + "z × x; nelle aste verticali y coincide con Y. L'altezza della sezione è diretta secondo z.");
        m.Bullet(
            "N is positive in tension. M_y is positive when it stretches the −z side, and M_z the −y side; V_z = dM_y/dx and V_y = "
            + "dM_z/dx. The torque T is right-handed about x. Forces act at the centroid of the gross section.",
            "N è positivo se di trazione. M_y è positivo se tende le fibre dal lato −z, M_z se tende quelle dal lato −y; V_z = dM_y/dx e "
            + "V_y = dM_z/dx. Il momento torcente T è destrorso attorno a x. Le sollecitazioni sono riferite al baricentro della sezione "
            + "lorda.");
        m.Bullet(
            "The utilisation η is demand over capacity, both in size: a check passes when η ≤ 1. For a minimum rule the demand is what "
            + "the code asks, and the capacity is what is provided. A detailing rule counts toward an element's utilisation only when it "
            + "fails.",
            "Lo sfruttamento η è il rapporto tra domanda e capacità, in valore assoluto: la verifica è soddisfatta se η ≤ 1. Per le "
            + "prescrizioni di minimo la domanda è quanto richiesto dalla norma e la capacità è quanto previsto in progetto. I dettagli "
            + "costruttivi concorrono allo sfruttamento di un elemento solo se non rispettati.");
        m.Bullet("“Unchecked” is not a pass: the program could not make that check, and says why.",
            "«Non verificabile» non equivale a «verificato»: il programma non ha potuto eseguire quella verifica e ne indica il motivo.");
        m.Bullet(
            "In the formulas, a power of ten brings a number to N and mm.",
            "Nelle formule, le potenze di dieci riportano i valori a N e mm.");
    }
}
