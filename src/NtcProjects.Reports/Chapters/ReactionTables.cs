using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The stored reactions, and their balance with the loads.</summary>
internal static class ReactionTables
{
    // Results keep six digits or more, so sums that balance differ by less than this share.
    private const double Balanced = 1e-4;

    // Given combinations are listed too, while that stays a short table.
    private const int CombinedRows = 200;

    /// <param name="solved">For the combinations that are not sums of the stored load cases.</param>
    public static void Reactions(DocumentBuilder m, string id, Structure structure, StructureResult result, SolvedStructure? solved)
    {
        var plane = structure.Plane is not null;
        m.Listing(
            m[$"Reactions of {id} under each load case, without factors", $"Reazioni di {id} per caso di carico, senza coefficienti"],
            [m.Words("Case", "Caso"), m.Words("Node", "Nodo"), .. Columns(plane)],
            result.LoadCases.SelectMany(loadCase =>
                loadCase.Value.Reactions.Select(node => (RichText[])[loadCase.Key, node.Key, .. Cells(node.Value, plane, m)])));
        var nodes = result.LoadCases.Values.SelectMany(loadCase => loadCase.Reactions.Keys).Distinct().ToList();
        // Reactions are kept for whole load cases, not for each pattern.
        var whole = result.Combinations.Only((_, combination) => combination.Factors.Keys.All(result.LoadCases.Has));
        if (result.Generated || nodes.Count * whole.Count > CombinedRows) return;
        var isLinear = structure.Analysis.Order != AnalysisOrder.Second && structure.Members.Values.All(member => member.Only is null);
        if (!isLinear && solved is null) return;
        m.Listing(m[$"Reactions of {id} under each combination", $"Reazioni di {id} per combinazione"],
            [m.Words("Combination", "Combinazione"), m.Words("Node", "Nodo"), .. Columns(plane)],
            whole.SelectMany(combination => Under(combination.Key, combination.Value).Select(node =>
                (RichText[])[combination.Key, node.Key, .. Cells(node.Value, plane, m)])));

        Map<Resultant> Under(string name, Combination combination) => isLinear
            ? nodes.ToMap(node => node, node => Combined(result, combination, node))
            : solved!.Under(name)?.Reactions ?? [];
    }

    public static void Balance(DocumentBuilder m, string id, StructureResult result, bool plane)
    {
        if (result.LoadCases.Count == 0) return;
        m.Say("For each load case, the sum of the loads is held against the sum of the reactions. Moments are about the origin.",
            "Per ogni caso di carico la risultante dei carichi è confrontata con quella delle reazioni. I momenti sono calcolati rispetto "
            + "all'origine.");
        m.Listing(m[$"Balance of loads and reactions of {id}", $"Equilibrio tra carichi e reazioni di {id}"],
            [m.Words("Case", "Caso"), m.Words("Sum of", "Risultante"), .. Columns(plane)],
            result.LoadCases.SelectMany(loadCase => new RichText[][]
            {
                [loadCase.Key, m["loads", "carichi"], .. Cells(loadCase.Value.Equilibrium.Loads, plane, m)],
                ["", m["reactions", "reazioni"], .. Cells(loadCase.Value.Equilibrium.Reactions, plane, m)],
                ["", RichText.Strong(m["residual", "residuo"]),
                    .. Cells(Residual(loadCase.Value.Equilibrium), plane, m).Select(RichText.Strong)],
            }));
        var off = result.LoadCases.Where(loadCase => !Balances(loadCase.Value.Equilibrium)).Select(loadCase => loadCase.Key).ToList();
        if (off.Count == 0)
            m.Notice(
                Status.Pass,
                m["Loads and reactions balance in every load case.", "Carichi e reazioni sono in equilibrio in ogni caso di carico."]);
        else m.Notice(
            Status.Fail,
            $"{m["Loads and reactions do not balance in", "Carichi e reazioni non sono in equilibrio in"]}: {string.Join(", ", off)}.");
    }

    public static double[] Parts(Resultant r) => [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz];

    private static bool Balances(Equilibrium sums) =>
        Parts(Residual(sums)).Max(Math.Abs) <= Balanced * Math.Max(Parts(sums.Loads).Max(Math.Abs), 10);

    private static Resultant Residual(Equilibrium sums) => Sum([(1, sums.Loads), (1, sums.Reactions)]);

    private static Resultant Combined(StructureResult result, Combination combination, string node) =>
        Sum([.. combination.Factors.Select(factor => (factor.Value, result.LoadCases[factor.Key].Reactions[node]))]);

    private static Resultant Sum(IReadOnlyList<(double Factor, Resultant Part)> terms)
    {
        double At(int i) => terms.Sum(term => term.Factor * Parts(term.Part)[i]);
        return new(At(0), At(1), At(2), At(3), At(4), At(5));
    }

    public static IEnumerable<TableColumn> Columns(bool plane) =>
        Shown(["F_x [kN]", "F_y [kN]", "F_z [kN]", "M_x [kNm]", "M_y [kNm]", "M_z [kNm]"], plane).Select(Localiser.Figures);

    private static IEnumerable<RichText> Cells(Resultant resultant, bool plane, Localiser t) =>
        Shown(Parts(resultant), plane).Select(part => (RichText)t.Fixed(part));

    private static T[] Shown<T>(T[] six, bool plane) => plane ? [six[0], six[2], six[4]] : six;
}
