using System.Xml.Linq;
using NtcProjects.Reports.Equations;
using static NtcProjects.Reports.Equations.EquationNode;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>Equations that Word can edit (Office Math).</summary>
internal static class Omml
{
    public static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    private const double Em = 9.5;

    /// <summary>One paragraph for each line. They are broken here, since not every word processor breaks an equation.</summary>
    /// <param name="width">In points.</param>
    public static IEnumerable<XElement> Paragraphs(EquationNode equation, double width)
    {
        List<List<EquationNode>> lines = [[]];
        foreach (var piece in EquationBreaks.Pieces(equation, piece => Em * EquationBreaks.Width(piece) <= width))
        {
            if (lines[^1].Count > 0 && Em * lines[^1].Append(piece).Sum(EquationBreaks.Width) > width) lines.Add([]);
            lines[^1].Add(piece);
        }
        return lines.Select(line => WordMarkup.Styled("Equation",
            Tag("oMathPara", Tag("oMathParaPr", Val("jc", "left")), Tag("oMath", Of(Anchored(Join(line)))))));
    }

    // LibreOffice shows an error mark for a sign with nothing before or after it.
    private static Row Anchored(Row line) =>
        new([.. line.Items.Select((item, i) => item is Sign sign && (i == 0 || i == line.Items.Count - 1)
        ? new EquationNode.Word(sign.Role is SignRole.Tight ? sign.Text : $"{sign.Text} ")
        : item)]);

    private static IEnumerable<XElement> Of(EquationNode notation) => notation switch
    {
        Name { Italic: true } name =>
            [Run(name.Text[..1], null), .. name.Text.Length > 1 ? [Upright(name.Text[1..])] : Array.Empty<XElement>()],
        Name name => [Upright(name.Text)],
        Number number => [Run(number.Text, null)],
        EquationNode.Word word => [Upright(word.Text)],
        Sign { Role: SignRole.Tight or SignRole.Separator } sign => [Upright(sign.Role == SignRole.Tight ? sign.Text : $"{sign.Text} ")],
        Sign sign => [Run(sign.Text == "·" ? "⋅" : sign.Text, null)],
        Row row => row.Items.SelectMany(Of),
        Fraction fraction => [Tag("f", Tag("num", Of(fraction.Above)), Tag("den", Of(fraction.Below)))],
        Root root => [Tag("rad", Tag("radPr", Val("degHide", 1)), Tag("deg"), Tag("e", Of(root.Body)))],
        Scripted s =>
            [
                Tag(
                    s.Sub is null ? "sSup" : s.Sup is null ? "sSub" : "sSubSup", Tag("e", Of(s.Base)), Script("sub", s.Sub),
                    Script("sup", s.Sup)),
            ],
        Fenced fenced =>
            [Tag("d", Tag("dPr", Val("begChr", $"{fenced.Open}"), Val("endChr", $"{fenced.Close}")), Tag("e", Of(fenced.Body)))],
        _ => throw new NotSupportedException($"No Word equation for {notation.GetType().Name}."),
    };

    private static XElement? Script(string name, EquationNode? script) => script is null ? null : Tag(name, Of(script));

    private static XElement Upright(string text) => Run(text, Tag("rPr", Tag("nor")));

    private static XElement Run(string text, XElement? look) => Tag("r", look,
        WordMarkup.Tag("rPr", WordMarkup.Tag("rFonts", WordMarkup.With("ascii", "Cambria Math"), WordMarkup.With("hAnsi", "Cambria Math"))),
        Tag("t", WordMarkup.KeepSpaces(), text));

    private static XElement Tag(string name, params object?[] content) => new(M + name, content);

    private static XElement Val(string name, object value) => Tag(name, new XAttribute(M + "val", value));
}
