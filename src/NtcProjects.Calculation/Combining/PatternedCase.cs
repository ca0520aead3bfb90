namespace NtcProjects.Calculation.Combining;

/// <summary>A patterned load case, with the cases that hold its parts.</summary>
/// <param name="AreSpans">Each part is a span, loaded or not on its own. Otherwise the parts are arrangements, one at a time.</param>
internal sealed record PatternedCase(int Case, int[] Parts, bool AreSpans)
{
    /// <summary>The choices that stand for one in which the case is whole.</summary>
    public IEnumerable<Choice> Spread(Choice choice)
    {
        Option[] own = [.. choice.Options.Where(option => option.Case == Case)];
        if (choice.Options.Length == 1 || Array.TrueForAll(own, option => option.Factor == 0)) return [choice];
        if (AreSpans) return Parts.Select(part => new Choice([.. own.Select(option => option with { Case = part })]));
        // A permanent load lies on every span at its lower factor, and the difference is arranged.
        if (own is [{ Factor: not 0 } low, var high])
            return Spread(new([low with { Factor = 0 }, high with { Factor = Math.Round(high.Factor - low.Factor, 6) }]))
                .Prepend(new([low]));
        return [new([.. choice.Options, .. Parts.Select(part => own[^1] with { Case = part })])];
    }

    /// <summary>Where every span has the same factor, gives it to the whole case instead.</summary>
    public void Fold(double[] factors)
    {
        factors[Case] = Math.Round(factors[Case], 12);
        if (!AreSpans || factors.AsSpan(Parts[0], Parts.Length).ContainsAnyExcept(factors[Parts[0]])) return;
        factors[Case] += factors[Parts[0]];
        factors.AsSpan(Parts[0], Parts.Length).Clear();
    }
}
