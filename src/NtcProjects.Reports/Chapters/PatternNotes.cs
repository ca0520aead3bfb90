using NtcProjects.Model.Structures;

namespace NtcProjects.Reports.Chapters;

/// <summary>How patterned load cases are arranged, and how to read their names in the combinations.</summary>
internal static class PatternNotes
{
    public static void Write(DocumentBuilder m, Structure structure)
    {
        if (structure.LoadCases.Only((_, loadCase) => loadCase.Patterned).Keys.ToList() is not [var q, ..] patterned) return;
        var list = string.Join(", ", patterned);
        m.Say(
            $"Patterned cases ({list}) may lie on each span or not; a permanent one is favourable or unfavourable span by span. In the "
            + $"combinations, {q}/A..B is the load of {q} between nodes A and B.",
            $"I casi a scacchiera ({list}) possono agire o no su ciascuna campata; se permanenti, sono favorevoli o sfavorevoli campata "
            + $"per campata. Nelle combinazioni, {q}/A..B è il carico di {q} tra i nodi A e B.");
        m.Say(
            $"A case with more than 16 spans, or in a group, takes the usual arrangements along X and along Y: {q}/X:10 loads alternate "
            + $"spans, {q}/X:10-01 also alternates from storey to storey, and {q}/X:110 loads pairs of adjacent spans. X and Y count from "
            + $"column to column, x and y from joint to joint. {q}/X<5 loads a bay up to X = 5 m, and the other bays alternately.",
            $"Un caso con più di 16 campate, o in un gruppo, assume le disposizioni usuali lungo X e lungo Y: {q}/X:10 carica campate "
            + $"alterne, {q}/X:10-01 alterna anche da piano a piano, e {q}/X:110 carica coppie di campate adiacenti. X e Y contano da "
            + $"pilastro a pilastro, x e y da nodo a nodo. {q}/X<5 carica una campata fino a X = 5 m, e le altre in modo alterno.");
    }
}
