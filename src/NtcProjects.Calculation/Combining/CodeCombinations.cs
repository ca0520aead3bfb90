using NtcProjects.Checks.Editions;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The combinations of §2.5.3. A variable action is all the cases of one category; a seismic direction is a case or a group.
/// </summary>
internal sealed class CodeCombinations(ActionRules rules, IReadOnlyList<LoadCase> cases)
{
    // §7.3.5: one direction in full with 30 % of the others.
    private const double OtherDirections = 0.3;

    // A case with no group stands alone.
    private readonly int[][] groups =
        [.. cases.Index().GroupBy(c => c.Item.Group ?? (object)c.Index, c => c.Index).Select(group => group.ToArray())];

    public IEnumerable<CombinationFamily> Families() =>
    [
        .. Led(LimitState.Uls, _ => rules.Q, psi => rules.Q * psi.Rare),
        .. Led(LimitState.Characteristic, _ => 1, psi => psi.Rare),
        .. Led(LimitState.Frequent, psi => psi.Frequent, psi => psi.QuasiPermanent),
        WithQuasiPermanent(LimitState.QuasiPermanent, _ => []),
        .. groups.Where(group => Of(Category.Seismic, group).Any()).Select(Seismic),
        .. Of(Category.Accidental, Enumerable.Range(0, cases.Count)).Select(Accidental),
    ];

    /// <summary>The quasi-permanent loads, with each of these terms in either sense.</summary>
    public CombinationFamily Earthquake(IEnumerable<Option> terms) => new(LimitState.Seismic,
    [
        .. WithQuasiPermanent(LimitState.Seismic, _ => []).Choices,
        .. terms.Select(term => new Choice([term with { Factor = -term.Factor }, term])),
    ]);

    private IEnumerable<CombinationFamily> Led(LimitState state, Func<Psi, double> leading, Func<Psi, double> accompanying)
    {
        CombinationFamily LedBy(Category lead) => new(state, Choices(group => Options(state, group, (c, psi) =>
            cases[c].Category == lead ? new(c, Rounded(leading(psi)), Leads: true) : new(c, Rounded(accompanying(psi))))));

        return cases.Select(c => c.Category).Distinct().Select(LedBy).Where(family => family.HasLead)
            .Prepend(new(state, Choices(group => Options(state, group, (c, _) => new(c, 0)))));
    }

    private CombinationFamily Seismic(int[] direction) => WithQuasiPermanent(LimitState.Seismic, group =>
    [
        .. from c in Of(Category.Seismic, @group)
           from sign in (int[])[-1, 1]
           select new Option(c, sign * (@group == direction ? 1 : OtherDirections)),
    ]);

    private CombinationFamily Accidental(int accident) =>
        WithQuasiPermanent(LimitState.Accidental, group => group.Contains(accident) ? [new(accident, 1)] : []);

    private CombinationFamily WithQuasiPermanent(LimitState state, Func<int[], Option[]> exceptional) => new(state, Choices(group =>
        exceptional(group) is { Length: > 0 } options ? options : Options(state, group, (c, psi) => new(c, psi.QuasiPermanent))));

    private Choice[] Choices(Func<int[], Option[]> options) => [.. groups.Select(group => new Choice(options(group)))];

    // Of a group of permanent cases one is always there; any other group may be absent.
    private Option[] Options(LimitState state, int[] group, Func<int, Psi, Option> variable)
    {
        List<Option> options = group.All(c => cases[c].Category.IsPermanent()) ? [] : [new(group[0], 0)];
        foreach (var c in group)
        {
            var category = cases[c].Category;
            var gamma = category == Category.G1 ? rules.G1 : rules.G2;
            if (ActionRules.PsiOf(category) is { } psi && variable(c, psi) is { Factor: > 0 } option) options.Add(option);
            else if (category.IsPermanent() && state == LimitState.Uls)
                options.AddRange(new(c, gamma.Favourable), new(c, gamma.Unfavourable));
            else if (category.IsPermanent()) options.Add(new(c, 1));
        }
        return [.. options];
    }

    private IEnumerable<int> Of(Category category, IEnumerable<int> among) => among.Where(c => cases[c].Category == category);

    // 1.5·0.7 is 1.05 on paper, and so in a name.
    private static double Rounded(double factor) => Math.Round(factor, 6);
}
