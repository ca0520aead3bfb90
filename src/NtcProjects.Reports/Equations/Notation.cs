namespace NtcProjects.Reports.Equations;

/// <summary>Mathematics as it is set on a page. MathML, Word equations and the PDF's own typesetting are all drawn from it.</summary>
internal abstract record Notation
{
    /// <summary>A single letter is set in italics; a word such as <c>min</c> stands upright.</summary>
    public sealed record Name(string Text, bool Italic) : Notation;

    public sealed record Number(string Text) : Notation;

    /// <summary>Upright text that keeps its spaces: a unit, or a subscript.</summary>
    public sealed record Word(string Text) : Notation;

    public sealed record Sign(string Text, SignRole Role) : Notation;

    public sealed record Row(IReadOnlyList<Notation> Items) : Notation;

    public sealed record Fraction(Notation Above, Notation Below) : Notation;

    public sealed record Root(Notation Body) : Notation;

    public sealed record Scripted(Notation Base, Notation? Sub, Notation? Sup) : Notation;

    /// <summary>Between brackets or bars that grow with their contents.</summary>
    public sealed record Fenced(char Open, Notation Body, char Close) : Notation;

    /// <summary>A row with no rows directly inside it.</summary>
    public static Row Join(params IEnumerable<Notation> items) => new([.. items.SelectMany(item => item is Row row ? row.Items : [item])]);
}

/// <summary>Decides the space round a sign, and whether a line may break there.</summary>
internal enum SignRole { Relation, Sum, Product, Separator, Tight }
