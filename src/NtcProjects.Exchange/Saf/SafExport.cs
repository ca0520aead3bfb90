using NtcProjects.Calculation;
using NtcProjects.Calculation.Actions;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

/// <summary>One structure as the sheets of SAF 2.2, metric and with Z up.</summary>
internal sealed class SafExport
{
    private readonly Structure frame;
    private readonly ImportLog log;

    public SafExport(Design design, string id, ImportLog log)
    {
        (frame, this.log) = (StructureActions.WithClimate(design, id), log);
        var loads = new LoadExport(frame, new(design, frame), log);
        BuildingNotes.Say(frame, id, log);
        SafTable[] tables = [.. SectionExport.Tables(design, frame), Nodes(), Members(), Supports(), Hinges(), .. loads.Tables()];
        Sheets = [Settings(SafSheet.Project, ("Name", design.Name)), Model(id), .. tables.Where(table => !table.IsEmpty)
            .Select(table => table.Sheet)];
        LoadOrigins = loads.Origins;
        if (frame.Analysis != default)
        {
            log.Say(NoteKind.Omitted, $"SAF cannot hold the order of the analysis, its imperfections or shear deformation.",
                $"SAF non può contenere l'ordine dell'analisi, le imperfezioni o la deformabilità a taglio.");
        }
        foreach (var section in frame.Members.Values.Select(member => member.Section).Distinct())
        {
            if (design.Sections[section] is Generic given && (given.Az ?? given.Ay) is not null)
            {
                log.Count(NoteKind.Omitted, new(
                    "Sections with shear areas, written without", "Sezioni con aree di taglio, scritte senza"), section);
            }
        }
    }

    public IReadOnlyList<Worksheet> Sheets { get; }

    /// <summary>The design's load behind each row, by the row's name.</summary>
    public IReadOnlyDictionary<string, (string Case, string Load)> LoadOrigins { get; }

    private static IEnumerable<string> FreedomHeadings =>
        SafSheet.Freedoms.Select(f => f.Freedom)
            .Concat(SafSheet.Freedoms.Select((f, i) => f.Stiffness + (i < 3 ? " [MN/m]" : " [MNm/rad]")));

    private static Worksheet Settings(string name, params (string Key, string Value)[] settings) =>
        new(name, [.. settings.Select((setting, i) => new Row(i + 1, [setting.Key, setting.Value]))]);

    private static Worksheet Model(string id) => Settings(SafSheet.Model,
        ("Name", id), ("Source application", $"NtcProjects {Engine.Version}"), ("SAF Version", "2.2.0"),
        ("Global coordinate system", "Z vertical"), ("LCS of cross-section", "ZYX"), ("System of units", "Metric"),
        ("National code", "EC-UNI-EN (Italian NA)"));

    private SafTable Nodes()
    {
        var table = new SafTable(SafSheet.Nodes, "Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]");
        foreach (var (id, node) in frame.Nodes) table.Add(id, node.X, node.Y, node.Z);
        return table;
    }

    private SafTable Members()
    {
        var table = new SafTable(SafSheet.Members,
        [
            "Name", "Type", "Cross section", "Nodes", "Segments", "Begin node", "End node", "Length [m]", "Geometrical shape", "LCS",
            "LCS Rotation [deg]", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]", "System line", "Behaviour in analysis",
            .. from axis in "YZ" from end in (string[])["Beg", "End"] select $"Analysis {axis} Eccentricity of {end} Node [mm]",
        ]);
        foreach (var (id, member) in frame.Members)
        {
            var z = SafAxes.Of(frame.Nodes[member.From], frame.Nodes[member.To], member.Roll).Z;
            table.Add(
                id, frame.RoleOf(member).ToString(), member.Section, $"{member.From};{member.To}", "Line", member.From, member.To,
                frame.LengthOf(member), "Line", "z by vector", 0,
                NoiseRounding.Figure(z.X), NoiseRounding.Figure(z.Y), NoiseRounding.Figure(z.Z),
                "Centre", Behaviour(member), 0, 0, 0, 0);
            if (member.RigidEnds != default)
                log.Count(NoteKind.Omitted, new("Members with rigid ends, written without", "Aste con tratti rigidi, scritte senza"), id);
            if (member is { Only: not null, Truss: false })
            {
                log.Count(NoteKind.Omitted, new(
                    "One-way members that also bend, written as acting both ways",
                    "Aste unilatere anche inflesse, scritte come reagenti nei due versi"), id);
            }
            if (member.Stiffness != 1)
            {
                log.Count(NoteKind.Omitted, new(
                    "Members with a stiffness factor, written without it", "Aste con un fattore di rigidezza, scritte senza"), id);
            }
        }
        return table;
    }

    // In SAF a one-way member is a truss bar.
    private static string Behaviour(Member member) => !member.Truss ? "Standard" : member.Only switch
    {
        AxialSense.Tension => "Tension only",
        AxialSense.Compression => "Compression only",
        _ => "Axial force only",
    };

    private SafTable Supports()
    {
        var table = new SafTable(SafSheet.Supports, ["Name", "Type", "Boundary condition", "Node", .. FreedomHeadings]);
        if (frame.Plane is not null)
        {
            log.Say(NoteKind.Assumed, $"SAF has no plane frames, so every node is held out of the plane.",
                $"SAF non ha telai piani, quindi ogni nodo è vincolato fuori dal piano.");
        }
        foreach (var node in frame.Plane is null ? frame.Supports.Keys : frame.Nodes.Keys)
        {
            var support = frame.Supports.Find(node) ?? new();
            var held = support.Restrain | (frame.Plane is null ? Freedoms.None : SafAxes.OutOfPlane);
            var springs = SafAxes.ByFreedom(support.Springs).Select((k, i) => held.HasFlag(SafAxes.Freedom(i)) ? 0 : k).ToArray();
            table.Add(
            [
                node, support == Support.Fixed ? "Fixed" : held == Support.Pinned.Restrain ? "Hinged" : "Custom", "In node", node,
                .. springs.Select((k, i) => (Cell)(held.HasFlag(SafAxes.Freedom(i)) ? "Rigid" : k > 0 ? "Flexible" : "Free")),
                .. springs.Select(k => k > 0 ? k / 1000 : default(Cell)),
            ]);
            if (support.Slope != 0)
            {
                log.Count(NoteKind.Omitted, new(
                    "Sloping supports, written in global axes", "Vincoli inclinati, scritti negli assi globali"), node);
            }
        }
        return table;
    }

    private SafTable Hinges()
    {
        var (table, naming) = (new SafTable(SafSheet.Hinges, ["Name", "Member", "Position", .. FreedomHeadings]), new IdAllocator());
        foreach (var (id, member) in frame.Members)
        {
            var ends = new[] { ("Begin", member.Releases.Start, member.Springs.Start), ("End", member.Releases.End, member.Springs.End) };
            foreach (var (position, free, k) in ends)
            {
                if (free == Freedoms.None && k == default) continue;
                double?[] springs = [k.Ux, k.Uy, k.Uz, k.Rx, k.Ry, k.Rz];
                table.Add([naming.Take($"{id} {position}"), id, position,
                    .. springs.Select((spring, i) =>
                        (Cell)(free.HasFlag(SafAxes.Freedom(i)) ? "Free" : spring is null ? "Rigid" : "Flexible")),
                    .. springs.Select(spring => spring is { } given ? given / 1000 : default(Cell))]);
            }
        }
        return table;
    }
}
