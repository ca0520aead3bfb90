using NtcProjects.Model;
using NtcProjects.Model.Structures;

namespace NtcProjects.Reports.Chapters;

/// <summary>How the frames were analysed: the part of the method chapter that depends on their members and options.</summary>
internal static class AnalysisMethod
{
    public static void Write(DocumentBuilder m, Design design)
    {
        var members = design.Structures.Values.SelectMany(structure => structure.Members.Values).ToList();
        string Those(Func<Structure, bool> which) =>
            string.Join(", ", design.Structures.Where(one => which(one.Value)).Select(one => one.Key));
        m.Bullet(
            "Elastic analysis by the displacement method, with no redistribution of moments. Each load case is solved once at first "
            + "order, and the combinations follow by superposition.",
            "Analisi elastica con il metodo degli spostamenti, senza ridistribuzione dei momenti. Ogni caso di carico è risolto una "
            + "volta al primo ordine e le combinazioni si ottengono per sovrapposizione degli effetti.");
        m.Bullet(
            "Members are straight prismatic beams between their nodes, with axial, bending and torsional stiffness. They have the "
            + "stiffness of the gross section unless a factor is listed. Rigid ends and semi-rigid joints exist only where listed.",
            "Le aste sono travi rettilinee a sezione costante tra i nodi, con rigidezza assiale, flessionale e torsionale. La rigidezza "
            + "è quella della sezione lorda, salvo i coefficienti indicati. Tratti rigidi e nodi semirigidi solo dove indicati.");
        if (Those(structure => structure.Analysis.Shear) is { Length: > 0 } sheared)
            m.Bullet($"Members deform in shear only in: {sheared}.", $"Le aste sono deformabili a taglio solo in: {sheared}.");
        else m.Bullet("Shear deformation is neglected.", "La deformabilità a taglio è trascurata.");
        if (members.Exists(member => member.Only is not null))
        {
            m.Bullet(
                "A member listed as acting only in tension, or only in compression, loses its axial stiffness in each combination that "
                + "would load it the other way. In a single load case it acts both ways.",
                "Un'asta indicata come reagente solo a trazione, o solo a compressione, perde la rigidezza assiale in ogni combinazione "
                + "che la solleciterebbe nell'altro verso. Nel singolo caso di carico reagisce in entrambi i versi.");
        }

        if (StabilitySection.IsFirstOrderEngine(m.Version.Results))
        {
            m.Bullet(
                "The frame's global stability, its second-order effects and imperfections, and its drift are not checked. Buckling "
                + "lengths are those listed, or else each member's own length.",
                "Non sono verificati la stabilità globale del telaio, i suoi effetti del secondo ordine, le imperfezioni e gli "
                + "spostamenti orizzontali. Le lunghezze libere sono quelle indicate o, in mancanza, pari alla lunghezza dell'asta.");
            return;
        }

        m.Bullet(
            "Buckling lengths are those listed, or else those between the nodes that the frame is stiff enough to hold. The movement of "
            + "those nodes is sway. Where the critical factor of sway is under 10 (§4.2.3.4; for concrete with 0.4·E_cd, §4.1.2.3.9.2), "
            + "an ultimate combination is also solved at second order, with the sway imperfection of §4.2.3.5 in each sense and with "
            + "the nominal stiffness of §4.1.2.3.9.3 for concrete. Each structure's chapter says where that was so.",
            "Le lunghezze libere di inflessione sono quelle indicate o, in mancanza, quelle tra i nodi che il telaio è abbastanza rigido "
            + "da trattenere. Se il moltiplicatore critico per spostamento di tali nodi è minore di 10 (§4.2.3.4; per il calcestruzzo "
            + "con 0,4·E_cd, §4.1.2.3.9.2), la combinazione ultima è risolta anche al secondo ordine, con il difetto di verticalità del "
            + "§4.2.3.5 nei due versi e con la rigidezza nominale del §4.1.2.3.9.3 per il calcestruzzo. Il capitolo di ogni struttura "
            + "indica dove ciò è avvenuto.");
        m.Bullet(
            "The sway of steel columns is checked in service, and that of concrete ones where a limit is given.",
            "Lo spostamento laterale in esercizio è verificato per le colonne di acciaio, e per i pilastri dove è assegnato un limite.");
        if (Those(structure => structure.Analysis.Order == AnalysisOrder.Second) is { Length: > 0 } second)
        {
            m.Bullet(
                $"At the designer's request, every combination is solved at second order, of the frame and of its members, in: {second}.",
                $"Su richiesta del progettista ogni combinazione è risolta al secondo ordine, del telaio e delle aste, in: {second}.");
        }
        if (Those(structure => structure.Analysis.Order == AnalysisOrder.First) is { Length: > 0 } first)
        {
            m.Bullet(
                $"At the designer's request the analysis stays at first order, and what needs second order is unchecked, in: {first}.",
                $"Su richiesta del progettista l'analisi resta al primo ordine, e ciò che chiede il secondo non è verificato, in: {first}.");
        }
    }
}
