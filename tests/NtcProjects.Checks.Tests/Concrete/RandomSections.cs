using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

/// <summary>Valid sections of every shape, class and law, most of them unsymmetrical.</summary>
internal static class RandomSections
{
    private static readonly string[] Grades = ["C8/10", "C20/25", "C25/30", "C32/40", "C50/60", "C55/67", "C70/85", "C90/105"];

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static T One<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static Design NextDesign(this Random random) =>
        new(Code: random.One(Enum.GetValues<Code>()), Settings: new(random.One(Enum.GetValues<ConcreteLaw>())));

    public static SolidSection NextSection(this Random random)
    {
        var (grade, b, h) = (random.One(Grades), 50.0 * random.Next(6, 14), 50.0 * random.Next(7, 20));
        BarRow? Bars(int least, int most) => Row($"{random.Next(least, most + 1)}φ{random.One(12, 16, 20, 26)}");
        var tied = new Reinforcement(Stirrups: new(random.One(8, 10), random.One(75, 150, 250)));
        var rows = tied with
        {
            Axis = 45,
            Top = random.Next(6) == 0 ? null : Bars(2, 4),
            Bottom = Bars(2, 4),
            Sides = random.Next(3) == 0 ? Bars(1, 2) : null
        };
        var section = random.Next(6) switch
        {
            0 or 1 => new Rectangle(grade, b, h, rows),
            2 => new Tee(grade, 2 * b, h, b, 120, rows),
            3 => new Circle(grade, h, tied with { Axis = 50, Ring = Bars(5, 9) }),
            4 => Barred(new Polygon(grade, Loop(0, 0, 2 * b, 0, 2 * b, 200, 250, 200, 250, h, 0, h)), (50, 50), (2 * b - 50, 50),
                (2 * b - 50, 150), (200, h - 50), (50, h - 50)),
            _ => (SolidSection)Barred(
                new Polygon(grade, Loop(0, 0, b + 200, 0, b + 200, h, 0, h), [Loop(120, 120, b + 60, 120, b + 60, h - 150, 120, h - 150)]),
                (50, 50), (b + 150, 50), (b + 150, h - 50), (50, h - 50)),
        };
        Assert.Empty(SolidValidation.Problems(Design.Empty, "/sections/s", section));
        return section;

        Polygon Barred(Polygon polygon, params (double Y, double Z)[] places) => polygon with
        {
            Reinforcement =
                tied with
                {
                    Bars = [.. places.Select(at => new Bar(at.Y - polygon.Size().Width / 2, at.Z - h / 2,
                    random.One(14, 20, 30)))]
                },
        };
    }
}
