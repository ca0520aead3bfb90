using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using static NtcProjects.Model.Tests.Concrete.SolidGeometryTests;

namespace NtcProjects.Model.Tests.Concrete;

public class SolidValidationTests
{
    private const string Grade = "C25/30";

    private static readonly Reinforcement Usual =
        new(Axis: 40, Top: BarRow.Parse("2φ16"), Bottom: BarRow.Parse("3φ16"), Stirrups: new(8, 200));
    private static readonly Polygon Square = new(Grade, Loop(0, 0, 400, 0, 400, 400, 0, 400));

    private static readonly Dictionary<string, (SolidSection Section, string Path, string Says)> Faults = new()
    {
        ["metres"] = (new Rectangle(Grade, 0.3, 600, Usual), "/b", "for 0.3 m write 300"),
        ["centimetres"] = (new Rectangle(Grade, 30, 60), "", "not in cm"),
        ["a polygon in metres"] = (new Polygon(Grade, Loop(0, 0, 0.3, 0, 0.3, 0.5, 0, 0.5)), "/points", "not in m"),
        ["no number"] = (new Circle(Grade, double.NaN), "/d", "must lie between"),
        ["a web wider than its flange"] = (new Tee(Grade, 200, 600, 300, 100), "/bw", "wider"),
        ["a flange as deep as the tee"] = (new Tee(Grade, 800, 600, 300, 600), "/hf", "thinner"),
        ["a bow tie"] = (new Polygon(Grade, Loop(0, 0, 400, 400, 400, 0, 0, 400)), "/points", "crosses itself"),
        ["points in a line"] = (new Polygon(Grade, Loop(0, 0, 200, 200, 400, 400)), "/points", "crosses itself"),
        ["two points"] = (new Polygon(Grade, Loop(0, 0, 400, 400)), "/points", "three"),
        ["a hole through the side"] = (Square with { Holes = [Loop(300, 100, 500, 100, 500, 200)] }, "/holes/0", "wholly inside"),
        ["a hole in a hole"] = (Square with { Holes = [Loop(50, 50, 350, 50, 50, 350), Loop(80, 80, 120, 80, 80, 120)] },
            "/holes/1", "other holes"),
        ["a bar outside"] = (Beam(Usual with { Bars = [new(0, 295, 20)] }), "/reinforcement/bars/0", "outside the concrete"),
        ["a bar in a hole"] = (
            Square with { Holes = [Loop(100, 100, 300, 100, 300, 300, 100, 300)], Reinforcement = new(Bars: [new(0, 0, 20)]) },
            "/reinforcement/bars/0", "outside the concrete"),
        ["a bar on another"] = (Beam(Usual with { Bars = [new(10, -260, 16)] }), "/reinforcement/bars/0", "overlaps"),
        ["a crowded row"] = (Beam(Usual with { Bottom = BarRow.Parse("14φ20") }), "/reinforcement/bottom", "overlaps"),
        ["a stirrup outside"] = (Beam(Usual with { Axis = 12, Top = null }), "/reinforcement/bottom", "stirrup"),
        ["an axis past the middle"] = (Beam(Usual with { Axis = 200 }), "/reinforcement/axis", "pass each other"),
        ["an axis in metres"] = (Beam(Usual with { Axis = 0.04 }), "/reinforcement/axis", "write 40"),
        ["no axis"] = (Beam(Usual with { Axis = null }), "/reinforcement", "give axis"),
        ["a spacing in centimetres"] = (Beam(Usual with { Stirrups = new(8, 20) }),
            "/reinforcement/stirrups/spacing", "between 25 and 2000 mm"),
        ["no legs"] = (Beam(Usual with { Stirrups = new(8, 200, 0) }), "/reinforcement/stirrups/legs", "1 to 50"),
        ["a ring in a rectangle"] = (Beam(Usual with { Ring = BarRow.Parse("8φ20") }), "/reinforcement/ring", "takes no ring"),
        ["two billion bars"] = (Beam(Usual with { Top = BarRow.Parse("2000000000φ8+2000000000φ8") }), "/reinforcement/top", "1 to 200"),
        ["bars of structural steel"] = (Beam(Usual with { Material = "S275" }), "/reinforcement/material", "B450C"),
        ["bars in steel"] = (new Rectangle("S275", 300, 600, Usual), "/reinforcement", "no concrete"),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_section_that_cannot_be_built_is_refused_at_its_place(string name)
    {
        var (section, path, says) = Faults[name];
        var problem = Assert.Single(SolidValidation.Problems(Design.Empty, "/sections/30x60", section));
        Assert.Equal("/sections/30x60" + path, problem.Path);
        Assert.Contains(says, problem.Message.En);
        Assert.Contains("30x60", problem.Message.It);
    }

    [Fact]
    public void Ordinary_sections_are_accepted()
    {
        SolidSection[] sections =
        [
            Beam(Usual), new Tee(Grade, 500, 240, 100, 40, new(Axis: 30, Bottom: BarRow.Parse("2φ12"))),
            new Tee(Grade, 300, 500, 300, 100),
            new Circle(Grade, 400, new(Axis: 45, Ring: BarRow.Parse("8φ16"))), new Rectangle("S275", 10, 80),
            Square with { Reinforcement = new(Bars: [new(-150, -150, 20), new(-130, -150, 20)]) },
        ];
        Assert.All(sections, section => Assert.Empty(SolidValidation.Problems(Design.Empty, "/sections/s", section)));
    }

    private static Rectangle Beam(Reinforcement steel) => new(Grade, 300, 600, steel);
}
