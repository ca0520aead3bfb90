using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Tests.Steel;

/// <summary>Subjects for the steel tests, in kN and m.</summary>
internal static class Bench
{
    public static readonly Profile Ipe300 = new("IPE300", "S275");
    public static readonly WeldedI Portal = new("S275", 250, 200, 8, 10, Weld: 4, Method.Elastic);

    public static Subject Given(GivenForces forces, Buckling? buckling = null, Code code = Code.Ntc2018) =>
        new(new(Code: code), [new GivenDiagram("ULS", forces)]) { Buckling = buckling };

    public static Subject Member(Beam beam, Buckling? buckling = null, bool cantilever = false) => new(Design.Empty, [beam])
    {
        Member = new("A", "B", "section", Buckling: buckling),
        Length = beam.Length * 1e3,
        Span = new(beam.Length * 1e3, cantilever),
        Unbraced = new(beam.Length * 1e3, cantilever),
        Buckling = buckling,
    };

    public static Dictionary<string, CheckResult> Check(this Subject subject, SteelSection section) =>
        SteelChecks.Run(subject, section).ToDictionary(check => check.Id);

    public static Status Worst(this Dictionary<string, CheckResult> checks) =>
        checks.Values.Select(check => check.Status).DefaultIfEmpty().Max();

    public static void Near(double expected, double? actual, double share = 0.002) =>
        Assert.Equal(expected, actual ?? double.NaN, Math.Abs(expected) * share);
}

/// <summary>
/// A member's forces in closed form: end moments, a spread load Q and a point load P at a share At of the length. kN and m.
/// </summary>
internal sealed class Beam(double length) : Diagram
{
    private Station[]? stations;

    public double Length => length;
    public double N { get; init; }
    public double T { get; init; }
    public (double Start, double End) My { get; init; }
    public (double Start, double End) Mz { get; init; }
    public double Q { get; init; }
    public double P { get; init; }
    public double PAt { get; init; } = 0.5;
    public LimitState Under { get; init; }

    /// <summary>Along z, in mm.</summary>
    public (double Total, double Variable) Sag { get; init; }

    public override string Combination => Under.ToString();
    public override LimitState State => Under;

    public override ReadOnlySpan<Station> Stations => stations ??=
    [
        .. Enumerable.Range(0, 17).Select(i => i / 16.0).Concat([PAt - 1e-9, PAt]).Order().Distinct()
            .Select(share => new Station(share * length * 1e3, At(share * length * 1e3))),
    ];

    public override Forces At(double x)
    {
        var s = x / 1e3 / length;
        var my = double.Lerp(My.Start, My.End, s) + Q * length * length * s * (1 - s) / 2
            + P * length * Math.Min(s * (1 - PAt), PAt * (1 - s));
        var vz = (My.End - My.Start) / length + Q * length * (0.5 - s) + P * (s < PAt - 1e-10 ? 1 - PAt : -PAt);
        return new(N * 1e3, (Mz.End - Mz.Start) / length * 1e3, vz * 1e3, T * 1e6, my * 1e6, double.Lerp(Mz.Start, Mz.End, s) * 1e6);
    }

    public override bool IsCurved(double from, double to) => Q != 0;

    public override (Sag Y, Sag Z)? Deflection(bool variableOnly) => (default, new(variableOnly ? Sag.Variable : Sag.Total, length * 500));

    public Beam Times(double k) => new(length)
    {
        N = k * N,
        T = k * T,
        My = (k * My.Start, k * My.End),
        Mz = (k * Mz.Start, k * Mz.End),
        Q = k * Q,
        P = k * P,
        PAt = PAt,
    };
}
