using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Combining;

/// <summary>A load case, by its index, with a factor. A factor of zero leaves the case out.</summary>
internal readonly record struct Option(int Case, double Factor, bool Leads = false)
{
    /// <param name="effects">Of each load case.</param>
    public double Effect(ReadOnlySpan<double> effects) => Factor * effects[Case];
}

/// <summary>One independent choice within a family: a case present or absent, favourable or not, or one case out of a group.</summary>
internal sealed record Choice(Option[] Options);

/// <summary>The combinations that come from taking one option of each choice, with one action leading.</summary>
/// <param name="name">Of a combination that the file gives, which is a family of one, or of its patterns.</param>
internal sealed class CombinationFamily(LimitState state, Choice[] choices, string? name = null)
{
    // The choices that only set one case's factor, as the middle and the half of its range; and the rest.
    private readonly (int Case, double Middle, double Half)[] switches = [.. choices.Where(IsSwitch).Select(choice =>
        (choice.Options[0].Case, choice.Options.Average(o => o.Factor), Math.Abs(choice.Options[^1].Factor - choice.Options[0].Factor) / 2))
        .Where(one => one.Item2 != 0 || one.Item3 != 0)];

    private readonly Choice[] groups = Array.FindAll(choices, choice => !IsSwitch(choice));

    public LimitState State => state;
    public Choice[] Choices => choices;
    public string? Name => name;

    /// <summary>If so, the picks in which the leading action is absent belong to other families.</summary>
    public bool HasLead { get; } = choices.Any(choice => choice.Options.Any(option => option.Leads));

    public double Count => Choices.Aggregate(1.0, (product, choice) => product * choice.Options.Length)
        - (HasLead ? Choices.Aggregate(1.0, (product, choice) => product * choice.Options.Count(option => !option.Leads)) : 0);

    /// <summary>The same combinations, as one family for each option of a choice.</summary>
    public IEnumerable<CombinationFamily> Divided(int choice) => Choices[choice].Options
        .Select(option => new CombinationFamily(State, [.. Choices.Select((other, i) => i == choice ? new([option]) : other)], Name))
        .Where(part => part.HasLead == HasLead);

    /// <summary>The factors of every combination, by load case.</summary>
    public IEnumerable<double[]> Factors(int cases)
    {
        var picks = new int[Choices.Length];
        for (var turning = 0; turning >= 0;)
        {
            var (factors, led) = (new double[cases], !HasLead);
            for (var i = 0; i < picks.Length; i++)
            {
                var option = Choices[i].Options[picks[i]];
                factors[option.Case] += option.Factor;
                led |= option.Leads;
            }
            if (led) yield return factors;
            for (turning = picks.Length - 1; turning >= 0 && ++picks[turning] == Choices[turning].Options.Length; turning--)
                picks[turning] = 0;
        }
    }

    /// <summary>The least and the greatest value, over some families, of an effect that is linear in the load cases.</summary>
    public static (double Min, double Max) Range(CombinationFamily[] families, ReadOnlySpan<double> effects)
    {
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (var family in families)
        {
            var (low, high) = family.Range(effects);
            (min, max) = (Math.Min(min, low), Math.Max(max, high));
        }
        return (min, max);
    }

    public (double Min, double Max) Range(ReadOnlySpan<double> effects)
    {
        double centre = 0, reach = 0;
        foreach (ref readonly var one in switches.AsSpan())
            (centre, reach) = (centre + one.Middle * effects[one.Case], reach + one.Half * Math.Abs(effects[one.Case]));
        var (min, max) = (centre - reach, centre + reach);
        foreach (var choice in groups)
        {
            double low = double.PositiveInfinity, high = double.NegativeInfinity;
            foreach (var option in choice.Options)
            {
                var effect = option.Factor * effects[option.Case];
                (low, high) = (double.MinNative(low, effect), double.MaxNative(high, effect));
            }
            (min, max) = (min + low, max + high);
        }
        return (min, max);
    }

    private static bool IsSwitch(Choice choice) => choice.Options.Length <= 2 && choice.Options[0].Case == choice.Options[^1].Case;
}
