using CsCheck;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Steel;

public class SteelPropertyTests
{
    private const int Count = 500;

    private static readonly SteelSection[] Shapes =
    [
        new Profile("IPE200", ""), new Profile("IPE450", ""), new Profile("IPE600", ""), new Profile("HEA300", ""),
        new Profile("HEB200", ""), new Profile("HEA1000", ""), new WeldedI("", 250, 200, 8, 10, 4), new WeldedI("", 1000, 400, 6, 12, 4),
        new WeldedI("", 900, 300, 8, 20, 5, Stiffeners: 1500), new WeldedI("", 150, 400, 10, 20),
        new Chs("", 168.3, 5), new Chs("", 400, 4),
        new Rhs("", 200, 100, 4), new Rhs("", 150, 150, 8), new Rhs("", 100, 300, 4), new Channel("", 200, 80, 6, 11, 13),
        new Channel("", 300, 90, 3, 4), new Angle("", 80, 80, 8, 10), new Angle("", 150, 75, 7),
    ];

    private static readonly Gen<SteelSection> Section = Gen.Select(
        Gen.OneOf(Shapes), Gen.OneOf("S235", "S355", "S460"), Gen.OneOf(Method.Plastic, Method.Plastic, Method.Elastic),
        (shape, grade, method) => shape with { Material = grade, Method = method });

    // Each force is absent, tiny or a fair share of what the section could carry.
    private static readonly Gen<double> Share = Gen.Select(
        Gen.OneOf(0, 0, 0.01, 0.3, 0.8), Gen.Int[-1000, 1000], (size, k) => size * k / 1000);

    private static readonly Gen<Buckling?> Lengths =
        Gen.OneOf<Buckling?>(
            new Buckling(), new Buckling(Lt: 0), new Buckling(0, 0, 0), new Buckling(8, 1, 2), new Buckling(Destabilising: true));

    private static readonly Gen<Case> Cases = Gen.Select(
        Section, Share.Array[8], Gen.OneOf(0.6, 2, 6), Lengths, Gen.Int[0, 3], Gen.Enum<Code>(),
        (section, shares, length, buckling, kind, code) => new Case(section, shares, length, buckling, kind, code));

    [Fact]
    public void Scaling_all_forces_up_never_turns_a_failure_into_anything_else()
    {
        var turned = 0;
        foreach (var example in Seeded(Count))
        {
            var statuses = Enumerable.Range(-4, 14).Select(step => example.Subject(Math.Pow(1.25, step)).Check(example.Section).Worst())
                .ToList();
            Assert.True(statuses.Order().SequenceEqual(statuses), $"{example}: {string.Join(' ', statuses)}");
            if (statuses[0] == Status.Pass && statuses[^1] == Status.Fail) turned++;
        }
        Assert.InRange(turned, Count / 3, Count);
    }

    [Fact]
    public void Screening_points_out_changes_no_result() => Assert.All(Seeded(Count), example =>
    {
        var subject = example.Subject(1);
        Assert.Equal(SteelChecks.Run(subject with { Exhaustive = true }, example.Section), SteelChecks.Run(subject, example.Section));
    });

    [Fact]
    public void Every_written_step_works_out_and_writing_changes_no_result() => Assert.All(Seeded(Count / 2), example =>
    {
        var subject = example.Subject(1);
        var written = SteelChecks.Run(subject with { Explain = true }, example.Section).ToList();
        Assert.Equal(SteelChecks.Run(subject, example.Section), written.Select(check => check with { Working = null }));
        Assert.DoesNotContain(written, check => check.Reason?.En.Contains("no usable number") ?? false);
        foreach (var step in written.SelectMany(check => check.Working?.Steps ?? []).Where(step => step.Formula is not null))
            Assert.Equal(step.Result!.Evaluate(), step.Formula!.Evaluate(), 1e-9 * Math.Abs(step.Result.Evaluate()) + 1e-9);
    });

    [Fact]
    public void An_ordinary_frame_s_stray_forces_change_little() => Assert.All(
        ["IPE300", "IPE500", "HEA240", "RHS 200x100x5", "CHS 168.3x5", "L 100x8"],
        name =>
        {
            var section = new Profile(name, "S355");
            var gross = SteelGeometry.Properties(section);
            var moment = 0.3 * gross.WelY * 338 / 1e6;
            var plain = Member(new(3) { My = (-moment, moment / 2) }).Check(section);
            var stray = Member(new(3) { My = (-moment, moment / 2), N = -gross.A * 1e-4, T = gross.Wt * 5e-7, Mz = (0, gross.WelZ * 1e-6) })
                .Check(section);
            Assert.Equal(Status.Pass, stray.Worst());
            Assert.Equal(plain.Values.Max(check => check.Utilisation)!.Value, stray.Values.Max(check => check.Utilisation)!.Value, 0.03);
        });

    [Fact]
    public void More_combinations_cost_next_to_no_memory()
    {
        var beam = new Beam(6) { N = -50, Q = 5, T = 0.01, Mz = (1, -1) };
        long Allocated(int combinations)
        {
            var subject = Member(beam) with { Diagrams = [.. Enumerable.Range(1, combinations).Select(i => beam.Times(i == 1 ? 1 : 0.5))] };
            subject.Check(Ipe300);
            var before = GC.GetAllocatedBytesForCurrentThread();
            subject.Check(Ipe300);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange((Allocated(510) - Allocated(10)) / 500, 0, 64);
    }

    private static IEnumerable<Case> Seeded(int count)
    {
        var random = new PCG(1, 2018);
        return [.. Enumerable.Range(0, count).Select(_ => Cases.Generate(random, null, out var _))];
    }

    /// <param name="Kind">0 for given forces, 1 for a cantilever, and otherwise a member between supports.</param>
    private sealed record Case(SteelSection Section, double[] Shares, double Length, Buckling? Buckling, int Kind, Code Code)
    {
        public Subject Subject(double scale)
        {
            var (gross, s) = (SteelGeometry.Properties(Section), Shares);
            var (n, t, my, mz) = (gross.A * 0.3, gross.Wt * 150e-6, gross.WelY * 300e-6, gross.WelZ * 300e-6);
            var beam = new Beam(Length)
            {
                N = s[0] * n,
                T = s[1] * t,
                My = (s[2] * my, s[3] * my),
                Mz = (s[4] * mz, s[5] * mz),
                Q = s[6] * 8 * my / (Length * Length),
                P = s[7] * 4 * my / Length,
            }.Times(scale);
            var subject = Kind == 0
                ? new(Design.Empty, [new GivenDiagram("ULS", beam.State, beam.At(100))]) { Buckling = Buckling }
                : Member(beam, Buckling, cantilever: Kind == 1);
            return subject with { Design = new(Code: Code) };
        }

        public override string ToString() => $"{Section} [{string.Join(", ", Shares)}] {Length} {Buckling} {Kind} {Code}";
    }
}
