using static NtcProjects.Reports.Equations.EquationNode;

namespace NtcProjects.Reports.Equations;

/// <summary>Where a long equation may go on to the next line.</summary>
internal static class EquationBreaks
{
    /// <summary>
    /// The equation in pieces that each fit a line: cut at its relations, then as far as needed at sums, then at products. A fraction,
    /// root or bracket that is still too long is written out on the line, and cut in the same way.
    /// </summary>
    public static IEnumerable<EquationNode> Pieces(EquationNode equation, Func<EquationNode, bool> fits) =>
        Cut(Join(equation).Items, SignRole.Relation).SelectMany(side => Fit(side, fits));

    /// <summary>About how wide it is, in em, for writers that cannot measure.</summary>
    public static double Width(EquationNode notation) => notation switch
    {
        Name name => 0.62 * name.Text.Length,
        Number number => 0.52 * number.Text.Length,
        Word word => 0.52 * word.Text.Length,
        Sign sign => sign.Role is SignRole.Relation or SignRole.Sum ? 1.3 : 0.7,
        Row row => row.Items.Sum(Width),
        Fraction fraction => 0.3 + Math.Max(Width(fraction.Above), Width(fraction.Below)),
        Root root => 1 + Width(root.Body),
        Scripted scripted => Width(scripted.Base) + 0.72 * new[] { scripted.Sub, scripted.Sup }.OfType<EquationNode>().Max(Width),
        _ => 0.9 + Width(((Fenced)notation).Body),
    };

    private static IEnumerable<EquationNode> Fit(Row row, Func<EquationNode, bool> fits)
    {
        if (fits(row)) return [row];
        foreach (var role in new[] { SignRole.Separator, SignRole.Sum, SignRole.Product })
        {
            if (Cut(row.Items, role) is { Count: > 1 } parts) return parts.SelectMany(part => Fit(part, fits));
        }
        var widest = row.Items.Index().Where(item => CanBeWrittenOut(item.Item)).OrderByDescending(item => Width(item.Item)).ToList();
        if (widest.Count == 0) return [row];
        return Fit(Join(row.Items.Select((item, i) => i == widest[0].Index ? WrittenOut(item) : item)), fits);
    }

    // A sign opens the next line, but a separator closes its own.
    private static List<Row> Cut(IReadOnlyList<EquationNode> items, SignRole role)
    {
        List<List<EquationNode>> parts = [[]];
        foreach (var item in items)
        {
            var cuts = item is Sign sign && sign.Role == role;
            if (cuts && role != SignRole.Separator) parts.Add([]);
            parts[^1].Add(item);
            if (cuts && role == SignRole.Separator) parts.Add([]);
        }
        return [.. parts.Where(part => part.Count > 0).Select(part => new Row(part))];
    }

    private static bool CanBeWrittenOut(EquationNode item) => item is Fraction or Root or Fenced or Scripted { Base: Fenced };

    private static Row WrittenOut(EquationNode item) => item switch
    {
        Fraction fraction => Join(Between('[', fraction.Above, ']'), new Sign("/", SignRole.Product), Between('[', fraction.Below, ']')),
        Root root => Join(Tight('√'), Between('[', root.Body, ']')),
        Scripted { Base: Fenced inner } scripted => Join(Tight(inner.Open), inner.Body, scripted with { Base = Tight(inner.Close) }),
        Fenced fenced => Between(fenced.Open, fenced.Body, fenced.Close),
        _ => Join(item),
    };

    private static Row Between(char open, EquationNode body, char close) => Join(Tight(open), body, Tight(close));

    private static Sign Tight(char sign) => new($"{sign}", SignRole.Tight);
}
