namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The combinations of one limit state that differ little from a given one, in the choices that have an effect on a member.
/// </summary>
internal sealed class NearbyCombinations
{
    // Pairs are made of so many changes, the strongest.
    private const int MostPaired = 32;

    private readonly CombinationFamily[] families;

    // For each load case, its greatest share of any effect on the run.
    private readonly double[] influence;

    public NearbyCombinations(CombinationFamily[] families, CaseEffects effects)
    {
        (this.families, influence) = (families, new double[effects.Start.Rows[0].Length]);
        EffectPoint[] forces = [.. effects.Segments.SelectMany(segment => segment), .. effects.Others];
        foreach (var points in effects.Movements.Append(forces))
        {
            for (var k = 0; k < points[0].Rows.Length; k++)
            {
                var sizes = new double[influence.Length];
                foreach (var point in points)
                    for (var c = 0; c < sizes.Length; c++) sizes[c] = Math.Max(sizes[c], Math.Abs(point.Rows[k][c]));
                var all = sizes.Sum();
                for (var c = 0; all > 0 && c < sizes.Length; c++) influence[c] = Math.Max(influence[c], sizes[c] / all);
            }
        }
    }

    /// <summary>No fewer than <see cref="All"/> gives.</summary>
    public double Count =>
        families.Sum(family => family.Choices.Aggregate(1.0, (count, choice) => count * (IsIdle(choice) ? 1 : choice.Options.Length)));

    /// <summary>With one choice changed, or with the same cases under another leading action.</summary>
    public IEnumerable<Pick> Near(Pick centre) =>
        Changes(centre).Select(change => centre.With(change.Choice, change.Option)).Where(pick => pick.IsLed)
            .Concat(InOtherFamilies(centre));

    /// <summary>With up to two such changes.</summary>
    public IEnumerable<Pick> Wide(Pick centre)
    {
        var changes = Changes(centre)
            .OrderByDescending(change => Strength(centre[change.Choice], centre.Family.Choices[change.Choice].Options[change.Option]))
            .Take(MostPaired).ToList();
        var pairs = changes.SelectMany((first, i) => changes.Take(i).Where(second => second.Choice != first.Choice)
            .Select(second => centre.With(first.Choice, first.Option).With(second.Choice, second.Option)));
        return pairs.Where(pick => pick.IsLed).Concat(InOtherFamilies(centre).Prepend(centre).SelectMany(Near));
    }

    /// <summary>Every combination that has an effect of its own.</summary>
    public IEnumerable<Pick> All() => families.SelectMany(family =>
    {
        // A leading action that has no effect here still lets the others accompany it.
        IEnumerable<Pick> picks = [new(family, Array.ConvertAll(family.Choices, choice =>
            IsIdle(choice) ? Math.Max(0, Array.FindIndex(choice.Options, option => option.Leads)) : 0))];
        foreach (var (i, choice) in family.Choices.Index().Where(choice => !IsIdle(choice.Item)))
            picks = picks.SelectMany(pick => choice.Options.Select((_, option) => pick.With(i, option)));
        return picks.Where(pick => pick.IsLed);
    });

    private bool IsIdle(Choice choice) => Array.TrueForAll(choice.Options, option => influence[option.Case] == 0);

    private double Strength(Option from, Option to) => from.Case == to.Case
        ? Math.Abs(to.Factor - from.Factor) * influence[to.Case]
        : Math.Abs(from.Effect(influence)) + Math.Abs(to.Effect(influence));

    private IEnumerable<(int Choice, int Option)> Changes(Pick centre) =>
        from choice in centre.Family.Choices.Index()
        where !IsIdle(choice.Item)
        from option in Enumerable.Range(0, choice.Item.Options.Length)
        where option != centre.Options[choice.Index]
        select (choice.Index, option);

    private IEnumerable<Pick> InOtherFamilies(Pick centre)
    {
        // An effect that rewards what the centre takes, and slightly discourages the rest.
        var likeness = Array.ConvertAll(influence, _ => -1e-3);
        foreach (var (i, choice) in centre.Family.Choices.Index())
        {
            var isLow = choice.Options.Any(other => other.Case == centre[i].Case && Math.Abs(other.Factor) > Math.Abs(centre[i].Factor));
            if (centre[i].Factor != 0 && !isLow) likeness[centre[i].Case] = Math.Sign(centre[i].Factor);
        }
        return families.Where(family => !ReferenceEquals(family, centre.Family)).Select(family => Pick.Greatest(family, likeness));
    }
}
