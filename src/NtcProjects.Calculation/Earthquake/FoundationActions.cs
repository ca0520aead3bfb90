using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>What a support passes to its footing in one seismic combination: the opposite of its reaction, in global axes.</summary>
/// <param name="Lead">The direction that acts in full: X, Y or Z.</param>
public sealed record FoundationAction(string Node, string Lead, Resultant Action);

/// <summary>
/// 7.2.5: the seismic weights, with the earthquake at SLV times the overstrength of the ductility class, in every pairing of signs.
/// </summary>
/// <param name="Overstrength">γRd.</param>
/// <param name="Doubts">Why the seismic analysis does not hold.</param>
public sealed record FoundationActions(double Overstrength, IReadOnlyList<FoundationAction> Actions, IReadOnlyList<Phrase> Doubts)
{
    /// <param name="structure">One with a seismic design, in a design that has passed validation.</param>
    public static (FoundationActions? Actions, Problem? Problem) Of(Design design, string structure, Effort effort = default)
    {
        var (solved, problem) = SolvedStructure.AsChecked(design, structure, effort);
        if (solved?.Seismic is not { } seismic) return (null, problem);
        var overstrength = design.Settings.DuctilityClass switch { DuctilityClass.A => 1.3, DuctilityClass.B => 1.1, _ => 1 };
        var families = solved.Set.Reversible.Families.Where(terms => terms[0].Case.StartsWith("SLV", StringComparison.Ordinal)).ToList();
        if (families.Count == 0) return (null, new("/site/hazard", SeismicDoubts.NoHazard(Model.Sites.SeismicState.SLV)));
        return (new(overstrength, [.. solved.Model.Structure.Supports.Keys.SelectMany(Rows)], seismic.Doubts), null);

        IEnumerable<FoundationAction> Rows(string node)
        {
            Wrench Reaction(string loadCase) =>
                solved.Solution.Reactions(Array.IndexOf(solved.Set.Cases, loadCase))[solved.Model.NodeIndex[node]];
            var weights = seismic.Model.Weights.Factors.Aggregate(default(Wrench), (sum, term) => sum + term.Value * Reaction(term.Key));
            return
                from terms in families
                let lead = terms.First(term => term.Factor == 1).Case[4..5]
                from reaction in terms.Select(term => overstrength * term.Factor * Reaction(term.Case))
                    .Where(part => part.Force.Length + part.Moment.Length > Units.RoundOff)
                    .Aggregate((IEnumerable<Wrench>)[weights], (sums, part) => sums.SelectMany(sum => new[] { sum + part, sum - part }))
                select new FoundationAction(node, lead, Units.Resultant(-1 * reaction));
        }
    }
}
