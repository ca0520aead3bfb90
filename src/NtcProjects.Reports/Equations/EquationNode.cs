namespace NtcProjects.Reports.Equations;

/// <summary>Mathematics as it is set on a page. MathML, Word equations and the PDF's own typesetting are all drawn from it.</summary>
internal abstract record EquationNode
{
    /// <summary>A single letter is set in italics; a word such as <c>min</c> stands upright.</summary>
    public sealed record Name(string Text, bool Italic) : EquationNode;

    public sealed record Number(string Text) : EquationNode;

    /// <summary>Upright text that keeps its spaces: a unit, or a subscript.</summary>
    public sealed record Word(string Text) : EquationNode;

    public sealed record Sign(string Text, SignRole Role) : EquationNode;

    public sealed record Row(IReadOnlyList<EquationNode> Items) : EquationNode;

    public sealed record Fraction(EquationNode Above, EquationNode Below) : EquationNode;

    public sealed record Root(EquationNode Body) : EquationNode;

    public sealed record Scripted(EquationNode Base, EquationNode? Sub, EquationNode? Sup) : EquationNode;

    /// <summary>Between brackets or bars that grow with their contents.</summary>
    public sealed record Fenced(char Open, EquationNode Body, char Close) : EquationNode;

    /// <summary>A row with no rows directly inside it.</summary>
    public static Row Join(params IEnumerable<EquationNode> items) =>
        new([.. items.SelectMany(item => item is Row row ? row.Items : [item])]);
}

/// <summary>Decides the space round a sign, and whether a line may break there.</summary>
internal enum SignRole { Relation, Sum, Product, Separator, Tight }
