namespace NtcProjects.Calculation.Combining;

/// <summary>One combination of a family: the option that it takes of each choice.</summary>
internal readonly record struct Pick(CombinationFamily Family, int[] Options)
{
    public Option this[int choice] => Family.Choices[choice].Options[Options[choice]];

    /// <summary>Whether it is one of the code's combinations: a family's leading action must be present.</summary>
    public bool IsLed
    {
        get
        {
            for (var choice = 0; choice < Options.Length; choice++)
                if (this[choice].Leads) return true;
            return !Family.HasLead;
        }
    }

    /// <summary>The combination with the most of an effect that is linear in the load cases: each choice is made on its own.</summary>
    public static Pick Greatest(CombinationFamily family, ReadOnlySpan<double> effects) => Unled(family, effects).Led(effects);

    /// <summary>The same, whether or not the leading action is in it. Of equal options, the first.</summary>
    public static Pick Unled(CombinationFamily family, ReadOnlySpan<double> effects)
    {
        var picked = new int[family.Choices.Length];
        for (var choice = 0; choice < picked.Length; choice++)
        {
            var options = family.Choices[choice].Options;
            for (var i = 1; i < options.Length; i++)
                if (options[i].Effect(effects) > options[picked[choice]].Effect(effects)) picked[choice] = i;
        }
        return new(family, picked);
    }

    /// <summary>With its leading action present, at the least loss of the effect.</summary>
    public Pick Led(ReadOnlySpan<double> effects)
    {
        if (IsLed) return this;
        var (least, where, which) = (double.PositiveInfinity, 0, 0);
        for (var choice = 0; choice < Options.Length; choice++)
        {
            var options = Family.Choices[choice].Options;
            for (var i = 0; i < options.Length; i++)
            {
                var loss = this[choice].Effect(effects) - options[i].Effect(effects);
                if (options[i].Leads && loss < least) (least, where, which) = (loss, choice, i);
            }
        }
        return With(where, which);
    }

    public Pick With(int choice, int option)
    {
        int[] options = [.. Options];
        options[choice] = option;
        return new(Family, options);
    }

    public bool Equals(Pick other) => Family == other.Family && Options.AsSpan().SequenceEqual(other.Options);

    public override int GetHashCode()
    {
        var hash = Family.GetHashCode();
        foreach (var option in Options) hash = 31 * hash + option;
        return hash;
    }

    public double[] Factors(int cases)
    {
        var factors = new double[cases];
        for (var choice = 0; choice < Options.Length; choice++) factors[this[choice].Case] += this[choice].Factor;
        return factors;
    }
}
