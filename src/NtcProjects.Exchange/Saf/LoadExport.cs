using NtcProjects.Calculation.Actions;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using Vec3 = NtcProjects.Statics.Vec3;

namespace NtcProjects.Exchange.Saf;

/// <summary>The sheets of a structure's load cases, loads and combinations.</summary>
internal sealed class LoadExport(Structure frame, PanelLoads panels, ImportLog log)
{
    private static readonly string[] Placing =
    [
        "Force action", "Reference node", "Reference member", "Coordinate system", "Origin", "Coordinate definition", "Position x [m]",
        "Repeat (n)", "Delta x [m]",
    ];

    private static readonly string[] Stretch = ["Coordinate definition", "Origin", "Start point [m]", "End point [m]"];

    private readonly SafTable forces =
        new(SafSheet.Forces, ["Name", "Load case", "Direction", "Value [kN]", "Vector (X;Y;Z) [kN]", .. Placing]);
    private readonly SafTable moments = new(SafSheet.Moments, ["Name", "Load case", "Direction", "Value [kNm]", .. Placing]);

    private readonly SafTable lines = new(SafSheet.LineLoads,
    [
        "Name", "Load case", "Force action", "Member", "Distribution", "Direction", "Value 1 [kN/m]", "Value 2 [kN/m]",
        "Vector 1(X;Y;Z) [kN/m]",
        "Vector 2(X;Y;Z) [kN/m]", "Coordinate system", "Location", "Extent", .. Stretch, "Eccentricity ey [mm]", "Eccentricity ez [mm]",
    ]);

    private readonly SafTable temperatures = new(SafSheet.Temperatures,
        ["Name", "Load case", "Force action", "Member", "Variation", "deltaT [°C]", "TempL [°C]", "TempR [°C]", "TempT [°C]", "TempB [°C]",
            .. Stretch]);

    private readonly SafTable settlements =
        new(SafSheet.Settlements, "Name", "Load case", "Point support", "Direction", "Translation value [mm]", "Rotation value [mrad]");

    private readonly IdAllocator naming = new();

    /// <summary>The load behind each row, by the row's name.</summary>
    public Dictionary<string, (string Case, string Load)> Origins { get; } = [];

    public SafTable[] Tables()
    {
        foreach (var (loadCase, held) in frame.LoadCases)
        {
            if (held.Patterned)
            {
                log.Count(NoteKind.Assumed, new(
                    "Patterned cases, written with every span loaded: SAF has no patterns",
                    "Casi a scacchiera, scritti con tutte le campate cariche: SAF non ha disposizioni di carico"), loadCase);
            }
            foreach (var (id, load) in held.Loads)
            {
                var rows = Rows(load).ToList();
                foreach (var (i, (table, cells)) in rows.Index())
                {
                    var name = naming.Take(rows.Count == 1 ? id : $"{id}.{i + 1}");
                    Origins[name] = (loadCase, id);
                    table.Add([name, loadCase, .. cells]);
                }
            }
        }
        return [.. Cases(), Combinations(), forces, moments, lines, temperatures, settlements];
    }

    private IEnumerable<(SafTable Table, Cell[] Cells)> Rows(Load load) => load switch
    {
        NodeLoad n => n.Node.All.SelectMany(node => Point(new(n.Fx, n.Fy, n.Fz), new(n.Mx, n.My, n.Mz), ["In node", node, "", "Global"])),
        PointLoad p => p.Member.All.SelectMany(member =>
            Point(new(p.Fx, p.Fy, p.Fz), new(p.Mx, p.My, p.Mz),
                ["On beam", "", member, p.Axes.ToString(), "From start", "Absolute", Within(member, p.At), 1, 0])),
        PanelLoad area => panels.Pieces(area).SelectMany(Rows),
        LineLoad line => line.Member.All.SelectMany(member => Line(line, member)),
        TemperatureLoad heat => heat.Member.All.Select(member => (temperatures, Temperature(heat, member))),
        _ => Settlement((Settlement)load),
    };

    private double Within(string member, double position) => Math.Min(position, frame.LengthOf(frame.Members[member]));

    private static List<int> Components(Vec3 v) => [.. Enumerable.Range(0, 3).Where(axis => v[axis] != 0)];

    private static string Vector(Vec3 v) => $"({SectionExport.Listed(v.X, v.Y, v.Z)})";

    private IEnumerable<(SafTable, Cell[])> Point(Vec3 force, Vec3 moment, Cell[] place)
    {
        if (Components(force) is [_, _, ..]) yield return (forces, ["Vector", "", Vector(force), .. place]);
        else if (force != default || moment == default)
            yield return (forces, [$"{"XYZ"[SafAxes.Nearest(force)]}", force[SafAxes.Nearest(force)], "", .. place]);
        foreach (var axis in Components(moment)) yield return (moments, [$"M{"xyz"[axis]}", moment[axis], .. place]);
    }

    private IEnumerable<(SafTable, Cell[])> Line(LineLoad load, string member)
    {
        var (start, end) = (new Vec3(load.Qx.Start, load.Qy.Start, load.Qz.Start), new Vec3(load.Qx.End, load.Qy.End, load.Qz.End));
        var axes = Components(start).Union(Components(end)).Order().DefaultIfEmpty(2).ToList();
        Cell[] head = ["On beam", member, start == end ? "Uniform" : "Trapez"];
        Cell[] stretch = load is { From: 0, To: null }
            ? ["Relative", "From start", 0, 1]
            : ["Absolute", "From start", load.From, Within(member, load.To ?? double.MaxValue)];
        Cell[] tail = [load.Axes == LoadAxes.Local ? "Local" : "Global", load.Axes == LoadAxes.Projected ? "Projection" : "Length", "Full",
            .. stretch, 0, 0];
        // A trapezium's two vectors must be parallel, so one with several components takes a row for each.
        if (axes.Count > 1 && start == end) return [(lines, [.. head, "Vector", "", "", Vector(start), "", .. tail])];
        return axes.Select(
            axis => (lines, (Cell[])[.. head, $"{"XYZ"[axis]}", start[axis], start == end ? "" : end[axis], "", "", .. tail]));
    }

    private static Cell[] Temperature(TemperatureLoad heat, string member)
    {
        Cell[] values = heat.DTz == 0
            ? ["Constant", heat.DT, "", "", "", ""]
            : ["Linear", "", heat.DT, heat.DT, heat.DT + heat.DTz / 2, heat.DT - heat.DTz / 2];
        return ["On beam", member, .. values, "Relative", "From start", 0, 1];
    }

    private IEnumerable<(SafTable, Cell[])> Settlement(Settlement load)
    {
        double[] moves = [load.Ux, load.Uy, load.Uz, load.Rx, load.Ry, load.Rz];
        string[] directions = ["X", "Y", "Z", "Rx", "Ry", "Rz"];
        return from support in load.Support.All
               from i in Enumerable.Range(0, 6).Where(i => moves[i] != 0).DefaultIfEmpty(2)
               select (settlements, (Cell[])[support, directions[i], i < 3 ? moves[i] : "", i < 3 ? "" : 1000 * moves[i]]);
    }

    private SafTable[] Cases()
    {
        var groups = new SafTable(SafSheet.Groups, "Name", "Load group type", "Relation", "Load type");
        var cases = new SafTable(SafSheet.Cases, "Name", "Description", "Action type", "Load group", "Load type", "Duration");
        var groupNames = new IdAllocator(frame.LoadCases.Values.Select(loadCase => loadCase.Group).OfType<string>());
        foreach (var group in frame.LoadCases.GroupBy(loadCase => loadCase.Value.Group ?? (object)loadCase.Value.Category))
        {
            var (_, kind, use, _) = Words(group.First().Value.Category);
            var name = group.Key as string ?? groupNames.Take(group.First().Value.Category.Keyword());
            // In a group of unlike cases, each case's own action type says what it is.
            if (group.Any(other => Words(other.Value.Category).Group != kind)) kind = "Variable";
            groups.Add(name, kind, group.Key is string ? "Exclusive" : "Standard", use);
            foreach (var (id, loadCase) in group)
            {
                var (action, _, _, type) = Words(loadCase.Category);
                cases.Add(id, SafCases.CategoryMark + loadCase.Category.Keyword(), action, name, loadCase.SelfWeight ? "Self weight" : type,
                    action == "Variable" ? "Short" : "");
            }
        }
        return [groups, cases];
    }

    private static (string Action, string Group, string Use, string Type) Words(Category category) => category switch
    {
        Category.G1 or Category.G2 => ("Permanent", "Permanent", "", "Others"),
        Category.Seismic => ("Variable", "Seismic", "", "Seismic"),
        Category.Accidental => ("Accidental", "Accidental", "", "Others"),
        Category.Wind => ("Variable", "Variable", "Wind", "Wind"),
        Category.Snow or Category.SnowHigh => ("Variable", "Variable", "Snow", "Snow"),
        Category.Thermal => ("Variable", "Variable", "Temperature", "Temperature"),
        _ => ("Variable", "Variable", new[] { "Domestic", "Offices", "Congregation", "Shopping", "Storage", "Vehicle", "Vehicle",
            "Roofs" }[category - Category.A], "Static"),
    };

    private SafTable Combinations()
    {
        var most = frame.Combinations.Values.Select(combination => combination.Factors.Count).DefaultIfEmpty(frame.LoadCases.Count).Max();
        var table = new SafTable(SafSheet.Combinations,
        [
            "Name", "Description", "Category", "National standard", "Type",
            .. Enumerable.Range(1, most).SelectMany(n => new[] { $"Load factor {n}", $"Multiplier {n}", $"Load case name {n}" }),
        ]);
        foreach (var (id, combination) in frame.Combinations)
        {
            var category = combination.Type == LimitState.Accidental ? "ALS (Accidental Limit State)"
                : combination.Type.IsUltimate() ? "ULS (Ultimate Limit State)" : "SLS (Serviceability Limit State)";
            table.Add([id, combination.Type.Keyword(), category, "", "Linear",
                .. combination.Factors.SelectMany(f => new Cell[] { f.Value, 1, f.Key })]);
        }
        if (frame.Combinations.Count > 0 || frame.LoadCases.Count == 0) return table;

        log.Say(NoteKind.Assumed,
            $"The generated combinations are written as \"according national standard\": the other program supplies its own factors.",
            $"Le combinazioni generate sono scritte come \"according national standard\": l'altro programma usa i propri coefficienti.");
        var names = new IdAllocator(frame.LoadCases.Keys);
        foreach (var standard in Standards())
        {
            table.Add([names.Take(standard.Replace("/", "-")), "", "According national standard", standard, "",
                .. frame.LoadCases.Keys.SelectMany(id => new Cell[] { 1, 1, id })]);
        }
        return table;
    }

    private IEnumerable<string> Standards()
    {
        yield return "EN-ULS (STR/GEO) Set B";
        if (frame.LoadCases.Values.Any(loadCase => loadCase.Category == Category.Seismic)) yield return "EN-Seismic";
        if (frame.LoadCases.Values.Any(loadCase => loadCase.Category == Category.Accidental)) yield return "EN-Accidental 2";
        foreach (var service in (string[])["Characteristic", "Frequent", "Quasi-permanent"]) yield return $"EN-SLS {service}";
    }
}
