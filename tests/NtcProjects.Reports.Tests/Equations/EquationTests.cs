using System.Xml.Linq;
using CsCheck;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Documents.Pdf;
using NtcProjects.Reports.Equations;

namespace NtcProjects.Reports.Tests.Equations;

public sealed class EquationTests
{
    private static readonly Gen<Formula> Formulas = Gen.Recursive<Formula>((depth, inner) => depth >= 5
        ? Gen.Int[-999, 99_999].Select(n => (Formula)new Constant(n))
        : Gen.Select(Gen.Enum<Operator>(), inner, inner, (op, a, b) => (Formula)(op switch
        {
            Operator.Negate or Operator.Sqrt or Operator.Abs or Operator.Ln => new Operation(op, [a]),
            Operator.Power => new Operation(op, [a, new Constant(2)]),
            _ => new Operation(op, [a, b]),
        })));

    [Fact]
    public void A_step_reads_symbol_formula_numbers_result()
    {
        Operation formula = new(Operator.Divide, [new Symbol("f_yk", 450, Unit.MPa), new Symbol("γ_s", 1.15, Unit.None)]);
        var math = Parse(MathMl.Of(new Step(null, new("f_yd", 450 / 1.15, Unit.MPa), formula), Language.It));
        Assert.Equal("fyd=fykγs=4501,15=391,3\u00A0MPa", math.Value);
        Assert.Equal(
            [["450", "1,15"]],
            math.Descendants("mfrac").Skip(1).Select(fraction => fraction.Elements().Select(part => part.Value).ToArray()));
    }

    [Fact]
    public void A_strain_keeps_its_power_of_ten_where_the_other_side_of_a_minimum_governs()
    {
        Operation elastic = new(Operator.Multiply, [new Symbol("E", 200_000, Unit.MPa), new Symbol("ε", 2, Unit.PerMille)]);
        var step = new Step(null, new("σ", 391.3, Unit.MPa), new Operation(Operator.Min, [elastic, new Symbol("f", 391.3, Unit.MPa)]));
        Assert.Contains("min(200000·2·10−3;391.3)", Parse(MathMl.Of(step, Language.En)).Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_negative_number_is_bracketed_under_a_power() =>
        Assert.Equal("(−3)2", Parse(MathMl.Of(new Operation(Operator.Power, [new Constant(-3), new Constant(2)]), Language.En)).Value);

    [Fact]
    public void A_subscript_ends_at_a_slash() =>
        Assert.Equal("sw", Parse(MathMl.Symbol("A_sw/s")).Descendants("msub").Single().Elements().Last().Value);

    [Theory]
    [InlineData(Status.Pass, "≤")]
    [InlineData(Status.Fail, ">")]
    public void The_relation_follows_the_verdict_even_where_the_figures_round_alike(Status status, string relation) =>
        Assert.Equal($"100{relation}100", Parse(MathMl.Verdict(new("any", status, "", 1, 100, 100), Language.En)).Value);

    [Fact]
    public void Any_formula_is_broken_to_fit_its_line_and_keeps_every_number_in_order() => Assert.All(Drawn(Formulas), formula =>
    {
        const double Width = 150;
        var notation = WorkingNotation.Of(formula, Language.En);
        Assert.All(EquationLayout.Lines(notation, 9.5, Width), line => Assert.True(line.Width <= Width + 0.1));
        Assert.Equal(NumbersOf(formula), Parse(MathMl.Of(formula, Language.En)).Descendants("mn").Select(number => number.Value));
    });

    [Fact]
    public void Any_text_is_broken_to_fit_its_column() => Assert.All(
        Drawn(Gen.Select(Gen.String[Gen.Char["aWé \u0301桥\u05D0"], 0, 120], Gen.Int[20, 200], (text, width) => (text, width))),
        given => Assert.True(
            LineBreaker.Of(given.text + RichText.Strong(given.text), 8, given.width).Max(line => line.Width) <= given.width + 0.1));

    // The same values on every run.
    private static List<T> Drawn<T>(Gen<T> values)
    {
        var random = new PCG(1, 2018);
        return [.. Enumerable.Range(0, 300).Select(_ => values.Generate(random, null, out Size _))];
    }

    private static IEnumerable<string> NumbersOf(Formula formula) =>
        formula is Constant constant
            ? [Numbers.Significant(constant.Value, Language.En)]
            : ((Operation)formula).Parts.SelectMany(NumbersOf);

    private static XElement Parse(string pieces) => XElement.Parse($"<p>{pieces}</p>");
}
