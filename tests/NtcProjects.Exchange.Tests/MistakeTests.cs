using static NtcProjects.Exchange.Tests.Samples;

namespace NtcProjects.Exchange.Tests;

public class MistakeTests
{
    private const string Frame = "/structures/frame", Dead = Frame + "/loadCases/dead/loads", Wind = Frame + "/loadCases/wind/loads";

    [Theory]
    [InlineData("format: 1", "format: 2", "/format", "Update ntc")]
    [InlineData("code: NTC2008", "code: NTC2080", "/code", "did you mean NTC20")]
    [InlineData("sections:", "section:", "/section", "Did you mean sections?")]
    [InlineData("materials:", "material:", "/material", "Did you mean materials?")]
    [InlineData("    nodes:", "    knots:", Frame + "/knots", "Unknown key")]
    [InlineData("fz: -30", "fzz: -30", Dead + "/hoist/fzz", "Did you mean fz?")]
    [InlineData("fz: -30", "fz:-30", Dead + "/hoist/fz:-30", "space after the colon")]
    [InlineData("fz: -30", "fz: -30, FZ: -3", Dead + "/hoist/FZ", "given twice")]
    [InlineData("fz: -30", "fz: -30,5", Dead + "/hoist/fz", "comma")]
    [InlineData("fz: -30", "fz: ", Dead + "/hoist/fz", "has no value")]
    [InlineData("fz: -30", "fz: null", Dead + "/hoist/fz", "has no value")]
    [InlineData("fz: -30", "fz: -30 kN", Dead + "/hoist/fz", "no unit")]
    [InlineData("fz: -30", "fz: .nan", Dead + "/hoist/fz", "finite")]
    [InlineData("fz: -30", "fz: 1e999", Dead + "/hoist/fz", "finite")]
    [InlineData("fz: -30", "fz: 1e30", Dead + "/hoist/fz", "kN")]
    [InlineData(", fz: -30", " ", Dead + "/hoist", "has no value")]
    [InlineData("at: 2, ", "", Dead + "/hoist", "\"at\" is missing")]
    [InlineData("fz: -30", "fz: -30, dT: 5", Dead + "/hoist/dT", "a load of its own")]
    [InlineData("fz: -30", "fz: -30, axes: projected", Dead + "/hoist/axes", "cannot be projected")]
    [InlineData("at: 2,", "at: 6.002,", Dead + "/hoist/at", "between 0 and 6 m")]
    [InlineData("from: 1, to: 4", "from: 4, to: 1", Dead + "/floor", "run forward")]
    [InlineData("[-5, -12]", "[-5,5, -12]", Dead + "/floor/qz", "comma")]
    [InlineData("hoist:", "floor:", Dead + "/floor", "given twice")]
    [InlineData("hoist:", "\"Floor \":", Dead + "/Floor", "letter case")]
    [InlineData("hoist:", "a/b:", Dead + "/a~1b", "slash")]
    [InlineData("hoist:", "\"a\\0b\":", Dead + "/a\\u0000b", "control")]
    [InlineData("support: A, uz", "support: B, uz", Dead + "/sink/support", "support \"B\", which does not exist")]
    [InlineData("support: A, uz", "support: D, ry: 0.01, uz", Dead + "/sink/ry", "free that way")]
    [InlineData("support: A, uz", "support: A, uy", Dead + "/sink/uy", "X-Z plane")]
    [InlineData("fx: 4", "fy: 4", Wind + "/gust/fy", "X-Z plane")]
    [InlineData("qz: [-5, -12]", "qy: [0, -12], axes: local", Dead + "/floor/qy", "X-Z plane")]
    [InlineData("node: [B, C]", "node: [B, C, B]", Wind + "/gust/node", "twice")]
    [InlineData("node: [B, C]", "node: []", Wind + "/gust/node", "acts on nothing")]
    [InlineData("member: AB, dT: 20, dTz: 10", "member: AC, dT: 20", Wind + "/sun", "no alpha")]
    [InlineData("my: -130.9", "my: 1,250", "/sectionChecks/support-3/forces/ULS/my", "Write 1.2500 or 1250")]
    [InlineData("dead: 1.3", "dead: 1,3", Frame + "/combinations/ULS/factors/dead", "comma")]
    [InlineData("dead: 1.3", "deed: 1.3", Frame + "/combinations/ULS/factors", "Did you mean dead?")]
    [InlineData("{ dead: 1.3, wind: 1.5 }", "{}", Frame + "/combinations/ULS", "no factors")]
    [InlineData("ULS: { type", "wind: { type", Frame + "/combinations/wind", "both a load case and a combination")]
    [InlineData("D: [6, 0, 0]", "D: [6, 1, 0]", Frame + "/nodes/D", "X-Z plane")]
    [InlineData("D: [6, 0, 0]", "D: [6, 0]", Frame + "/nodes/D", "[x, y, z]")]
    [InlineData("D: [6, 0, 0]", "D: [6,5; 0; 0]", Frame + "/nodes/D", "comma")]
    [InlineData("from: D, to: C", "from: C, to: C", Frame + "/members/DC", "no length")]
    [InlineData("from: D, to: C", "from: Q7, to: C", Frame + "/members/DC/from", "\"DC\" refers to the node \"Q7\"")]
    [InlineData("from: D, to: C", "form: D, to: C", Frame + "/members/DC/form", "from")]
    [InlineData("truss: true", "truss: true, releases: { end: [ux] }", Frame + "/members/AC/releases", "Keep one")]
    [InlineData("lz: 2", "lz: 2000", Frame + "/members/AB/buckling/lz", "in m")]
    [InlineData("from: 0, to: 1.2", "from: 0, to: 7", Frame + "/members/BC/zones/left", "0 to 6 m")]
    [InlineData("critical: true", "section: post", Frame + "/members/BC/zones/left/section", "only in reinforcement")]
    [InlineData("A: fixed", "A: roller", Frame + "/supports/A", "a roller is [uz]")]
    [InlineData("{ ux: 5000 }", "{ uz: 5000 }", Frame + "/supports/D/springs/uz", "would do nothing")]
    [InlineData("{ ux: 5000 }", "{ ux: -5000 }", Frame + "/supports/D/springs/ux", "between 0 and")]
    [InlineData("B450C, E: 210000", "B450C, E: 210", "/materials/B450C-210/E", "MPa")]
    [InlineData("E: 11000", "E: 1.1e10", "/materials/timber/E", "MPa")]
    [InlineData("B450C, E: 210000", "B450C, fck: 25", "/materials/B450C-210/fck", "no effect")]
    [InlineData("grade: B450C", "grade: B450", "/materials/B450C-210/grade", "Did you mean B450C")]
    [InlineData("material: C25/30", "material: C25/35", "/sections/beam/material", "Did you mean")]
    [InlineData("b: 300", "b: 0.3", "/sections/beam/b", "mm")]
    [InlineData("A: 10000", "A: 0.01", "/sections/tie/A", "mm")]
    [InlineData("top: 2ø14+2ø16", "top: 2x14", "/sections/beam/reinforcement/top", "2φ14+2φ16")]
    [InlineData("name: HEA200", "name: HEA200, h: 200", "/sections/post/h", "does not go with shape profile")]
    [InlineData("shape: profile", "shape: profil", "/sections/post/shape", "did you mean profile?")]
    [InlineData("  base:", "  support-3: # connection", "/connections/support-3", "both a section check and a connection")]
    [InlineData("member: frame/AB", "member: AB", "/connections/base/at/member", "\"frame/AB\"")]
    [InlineData("bolt: M16", "bolt: M17", "/connections/base/bolt", "M16")]
    public void One_mistake_gives_one_problem_with_its_path_line_and_cure(string right, string wrong, string path, string cure)
    {
        var problem = OnlyProblem(Read(With(right, wrong)));

        Assert.Equal((path, LineOf(right, Whole)), (problem.Path, problem.Line));
        Assert.Contains(cure, problem.Message.En);
        Assert.NotEqual(problem.Message.En, problem.Message.It);
    }

    [Theory]
    [InlineData(", weight: 4.2", "", Frame + "/loadCases/dead/selfWeight", "\"timber\" has no weight")]
    [InlineData("section: post, buckling", "section: post, roll: 90, buckling", Wind + "/sun/dTz", "rolled member \"AB\"")]
    [InlineData("critical: true }", "critical: true }\n          mid: { from: 1, to: 2 }", Frame + "/members/BC/zones/mid", "overlap")]
    [InlineData("bolt: M16", "bolt: M16\n    forces: { U: { n: 1 } }", "/connections/base", "both \"at\" and \"forces\"")]
    [InlineData("    at: { member: frame/AB, end: start }\n", "", "/connections/base", "not loaded")]
    [InlineData("sectionChecks:", "---\nsectionChecks:", "", "second YAML document")]
    [InlineData("A: [0, 0, 0]", "A: [0, 0, 0", "", "malformed")]
    [InlineData("h: 600", "? : 600", "", "malformed")]
    [InlineData("Capannone", "Capan\0none", "", "NUL")]
    public void A_mistake_that_shows_elsewhere_is_reported_once(string right, string wrong, string path, string cure)
    {
        var problem = OnlyProblem(Read(With(right, wrong)));

        Assert.Equal(path, problem.Path);
        Assert.NotNull(problem.Line);
        Assert.Contains(cure, problem.Message.En);
    }

    [Fact]
    public void Mistakes_of_shape_and_of_meaning_come_together_in_the_order_of_the_file()
    {
        var text = With("from: D, to: C, section: post", "from: Q, to: C, rol: 3, section: pots",
            With("b: 300", "b: wide", With("fx: 4", "fy: 4")));

        Assert.Equal(
            ["/sections/beam/b", Frame + "/members/DC/rol", Frame + "/members/DC/from", Frame + "/members/DC/section", Wind + "/gust/fy"],
            Read(text).Problems.Select(problem => problem.Path));
    }

    [Theory]
    [InlineData(90, "qy", true)]
    [InlineData(90, "qz", false)]
    [InlineData(180, "qz", true)]
    [InlineData(30, "qz", false)]
    public void A_local_load_stays_in_the_plane_only_if_the_roll_leaves_it_there(int roll, string key, bool isInPlane)
    {
        var text = With("qz: [-5, -12]", $"axes: local, {key}: 5", With("        from: B\n", $"        from: B\n        roll: {roll}\n"));

        Assert.Equal(isInPlane, Read(text).Design is not null);
    }
}
