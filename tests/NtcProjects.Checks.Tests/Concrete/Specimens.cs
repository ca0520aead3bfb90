using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>Sections and subjects for the tests. Forces are in kN and kNm, and lengths along a member in m.</summary>
internal static class Specimens
{
    public const string C25 = "C25/30";

    // By hand, for C25/30 and B450C.
    public const double Fcd = 0.85 * 25 / 1.5, Fyd = 450 / 1.15, Fctm = 2.564964, Ecm = 31_475.8;

    public static readonly Design Of2018 = Design.Empty, Of2008 = new(Code: Code.Ntc2008);

    public static BarRow? Row(string? text) => text is null ? null : BarRow.Parse(text);

    public static double Area(int count, double diameter) => count * Math.PI * diameter * diameter / 4;

    public static Rectangle Rect(double b, double h, double axis, string? top, string? bottom, Stirrups? stirrups = null,
        string? sides = null) =>
        new(C25, b, h, new(Axis: axis, Top: Row(top), Bottom: Row(bottom), Sides: Row(sides), Stirrups: stirrups));

    public static Seq<SectionPoint> Loop(params double[] yz) => [.. yz.Chunk(2).Select(pair => new SectionPoint(pair[0], pair[1]))];

    public static Subject Given(Design design, params GivenForces[] forces) =>
        new(design, [.. forces.Select((given, i) => new GivenDiagram($"c{i + 1}", given))]);

    public static Subject Spanning(Design design, double length, params Diagram[] diagrams) =>
        new(design, diagrams) { Length = 1000 * length, Span = new(1000 * length, false), Member = new("A", "B", "s") };

    public static Subject Zoned(this Subject subject, params (Zone Zone, SolidSection? Section)[] zones) => subject with
    {
        Design = subject.Design with
        {
            Sections = zones.Index().Where(z => z.Item.Section is not null).ToMap(z => $"z{z.Index}",
            z => (Section)z.Item.Section!)
        },
        Member = subject.Member! with
        {
            Zones = zones.Index().ToMap(z => $"z{z.Index}",
                z => z.Item.Zone with { Section = z.Item.Section is null ? null : $"z{z.Index}" }),
        },
    };

    public static Dictionary<string, CheckResult> Checks(this Subject subject, SolidSection section) =>
        ConcreteChecks.Run(subject, section).ToDictionary(check => check.Id);

    public static Dictionary<string,
    CheckResult> Under(this SolidSection section, GivenForces forces, Design? design = null, Role role = Role.Beam) =>
        (Given(design ?? Of2018, forces) with { Role = role }).Checks(section);

    public static void Near(double expected, double? actual, double tolerance = 1e-3) =>
        Assert.Equal(expected, actual ?? double.NaN, tolerance * Math.Abs(expected) + 1e-9);

    public static void HasNoResistance(CheckResult check) =>
        Assert.Equal((Status.Fail, null, true), (check.Status, check.Utilisation, check.Reason is not null));
}

/// <summary>A member under a uniform load q, in kN/m downward, between two pairs of end moments.</summary>
internal sealed class Loaded(
    double length, double q = 0, (double, double) my = default, (double, double) mz = default, double n = 0, double t = 0,
    LimitState state = LimitState.Uls, double sag = 0) : Diagram
{
    private Station[]? stations;

    public override string Combination => $"{state} {q} {n}";
    public override LimitState State => state;

    public override ReadOnlySpan<Station> Stations =>
        stations ??= [.. Enumerable.Range(0, 9).Select(i => 125 * length * i).Select(x => new Station(x, At(x)))];

    public override Forces At(double x)
    {
        var m = x / 1000;
        return Forces.From(new(state, n, (mz.Item2 - mz.Item1) / length, (my.Item2 - my.Item1) / length + q * (length / 2 - m), t,
            double.Lerp(my.Item1, my.Item2, m / length) + q * m * (length - m) / 2, double.Lerp(mz.Item1, mz.Item2, m / length)));
    }

    public override bool IsCurved(double from, double to) => q != 0;

    public override (Sag Y, Sag Z)? Deflection(bool variableOnly) => (default, new(sag, 500 * length));
}
