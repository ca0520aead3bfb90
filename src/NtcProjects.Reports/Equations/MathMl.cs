using System.Security;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Equations.EquationNode;

namespace NtcProjects.Reports.Equations;

/// <summary>
/// Workings as MathML Core, escaped and with no inline style. Browsers do not break a <c>math</c> element, so an equation comes as
/// several, with a space between them where the line may wrap.
/// </summary>
public static class MathMl
{
    private const double WidestPiece = 26; // em

    public static string Of(Formula formula, Language language) => Of(WorkingNotation.Of(formula, language));

    /// <summary>Symbol = formula = numbers = value and unit; empty for a remark, which has only its meaning.</summary>
    public static string Of(Step step, Language language) => Of(WorkingNotation.Of(step, language));

    /// <summary>The demand held against the capacity; empty where the check made no comparison.</summary>
    public static string Verdict(CheckResult check, Language language) => Of(WorkingNotation.Verdict(check, language));

    /// <summary>A symbol such as <c>M_y,Rd</c>.</summary>
    public static string Symbol(string name) => Of(WorkingNotation.OfName(name));

    /// <summary>The engine's own words as HTML, with the subscripts of their symbols lowered.</summary>
    public static string Wording(string words) => Documents.Html.HtmlWriter.Of(Documents.RichText.WithSymbols(words));

    internal static string Of(EquationNode? equation) => equation is null ? "" : string.Join(' ', EquationBreaks
        .Pieces(equation, piece => EquationBreaks.Width(piece) <= WidestPiece)
        .Select(piece => $"<math displaystyle=\"true\">{Write(piece)}</math>"));

    private static string Write(EquationNode notation) => notation switch
    {
        Name { Italic: true, Text.Length: > 1 } name => $"<mrow><mi>{name.Text[0]}</mi><mtext>{Escape(name.Text[1..])}</mtext></mrow>",
        Name name => $"<mi>{Escape(name.Text)}</mi>",
        Number number => $"<mn>{number.Text}</mn>",
        Word word => $"<mtext>{Escape(word.Text)}</mtext>",
        Sign sign => $"<mo {Spacing(sign.Role)}>{Escape(sign.Text)}</mo>",
        // The space between two pieces stands for the one before the sign.
        Row { Items: [Sign { Role: SignRole.Relation or SignRole.Sum } sign, ..] } piece =>
            $"<mrow><mo lspace=\"0\" rspace=\"0.28em\">{Escape(sign.Text)}</mo>{string.Concat(piece.Items.Skip(1).Select(Write))}</mrow>",
        Row row => $"<mrow>{string.Concat(row.Items.Select(Write))}</mrow>",
        Fraction fraction => $"<mfrac>{Write(fraction.Above)}{Write(fraction.Below)}</mfrac>",
        Root root => $"<msqrt>{Write(root.Body)}</msqrt>",
        Scripted { Sub: { } sub, Sup: { } sup } both => $"<msubsup>{Write(both.Base)}{Write(sub)}{Write(sup)}</msubsup>",
        Scripted { Sub: { } sub } lowered => $"<msub>{Write(lowered.Base)}{Write(sub)}</msub>",
        Scripted { Sup: { } sup } raised => $"<msup>{Write(raised.Base)}{Write(sup)}</msup>",
        Fenced fenced => $"<mrow><mo>{fenced.Open}</mo>{Write(fenced.Body)}<mo>{fenced.Close}</mo></mrow>",
        _ => throw new NotSupportedException($"No MathML for {notation.GetType().Name}."),
    };

    private static string Spacing(SignRole role) => role switch
    {
        SignRole.Product => "lspace=\"0.15em\" rspace=\"0.15em\"",
        SignRole.Separator => "lspace=\"0\" rspace=\"0.3em\"",
        SignRole.Tight => "lspace=\"0\" rspace=\"0\" stretchy=\"false\"",
        _ => "form=\"infix\"",
    };

    private static string Escape(string text) => SecurityElement.Escape(text);
}
