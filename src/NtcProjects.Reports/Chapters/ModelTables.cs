using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>A structure's nodes, supports and members, with all that it takes to build the model again.</summary>
internal static class ModelTables
{
    public static void Write(DocumentBuilder m, string id, Structure structure)
    {
        m.Listing(m[$"Nodes of {id}", $"Nodi di {id}"],
            [
                m.Words("Node", "Nodo"), Localiser.Figures("X [m]"), Localiser.Figures("Y [m]"), Localiser.Figures("Z [m]"),
                m.Words("Support", "Vincolo"),
            ],
            structure.Nodes.Select(node => new RichText[]
            {
                node.Key, m.Exact(node.Value.X), structure.Plane is null || node.Value.Y != 0 ? m.Exact(node.Value.Y) : "",
                m.Exact(node.Value.Z),
                structure.Supports.Find(node.Key) is { } support ? Describe(support, m) : "",
            }));
        m.Listing(m[$"Members of {id}", $"Aste di {id}"],
            [
                m.Words("Member", "Asta"), m.Words("From", "Da"), m.Words("To", "A"), Localiser.Figures("L [m]"),
                m.Words("Section", "Sezione"),
                m.Words("Role", "Ruolo"), m.Words("Further data", "Altri dati"),
            ],
            structure.Members.Select(member => new RichText[]
            {
                member.Key, member.Value.From, member.Value.To, m.Fixed(structure.LengthOf(member.Value), 3), member.Value.Section,
                m[Terms.Of(structure.RoleOf(member.Value))], string.Join("; ", Particulars(member.Value, m)),
            }));
    }

    /// <summary>Whatever differs from the defaults.</summary>
    public static IEnumerable<string> Particulars(Member member, Localiser t)
    {
        if (member.Truss) yield return t["truss bar", "biella"];
        if (member.Releases.Start != Freedoms.None)
            yield return $"{t["released at the start", "svincolo iniziale"]} {Names(member.Releases.Start)}";
        if (member.Releases.End != Freedoms.None)
            yield return $"{t["released at the end", "svincolo finale"]} {Names(member.Releases.End)}";
        if (member.Only is { } sense)
            yield return sense == AxialSense.Tension ? t["tension only", "solo trazione"] : t["compression only", "solo compressione"];
        if (member.RigidEnds != default)
            yield return $"{t["rigid ends", "tratti rigidi"]} {t.Exact(member.RigidEnds.Start)} + {t.Exact(member.RigidEnds.End)} m";
        if (member.Springs.Start != default)
            yield return $"{t["springs at the start", "molle all'inizio"]} {Describe(member.Springs.Start, t)}";
        if (member.Springs.End != default) yield return $"{t["springs at the end", "molle alla fine"]} {Describe(member.Springs.End, t)}";
        if (member.Roll != 0) yield return $"{t["turned by", "ruotata di"]} {t.Exact(member.Roll)}°";
        if (member.Stiffness != 1) yield return $"{t["bending stiffness", "rigidezza flessionale"]} × {t.Exact(member.Stiffness)}";
        foreach (var length in Particulars(member.Buckling, t)) yield return length;
        if (member.Deflection.Total is { } total) yield return $"{t["total deflection", "freccia totale"]} ≤ L/{t.Exact(total)}";
        if (member.Deflection.Variable is { } variable)
            yield return $"{t["deflection under variable loads", "freccia per i carichi variabili"]} ≤ L/{t.Exact(variable)}";
        if (member.Deflection.Sway is { } sway) yield return $"{t["sway", "spostamento laterale"]} ≤ h/{t.Exact(sway)}";
        foreach (var zone in member.Zones.Values)
        {
            var critical = zone.Critical switch
            {
                true => t["critical", "critica"],
                false => t["not critical", "non critica"],
                null => null,
            };
            yield return $"{t["zone", "zona"]} {t.Exact(zone.From)}–{t.Exact(zone.To)} m: "
                + $"{string.Join(", ", new[] { zone.Section, critical }.OfType<string>())}";
        }
    }

    public static IEnumerable<string> Particulars(Buckling? buckling, Localiser t)
    {
        if (buckling is null) yield break;
        (double? Length, string Mode)[] lengths =
        [
            (buckling.Ly, t["buckling about y", "instabilità attorno a y"]),
            (buckling.Lz, t["buckling about z", "instabilità attorno a z"]),
            (buckling.Lt, t["lateral-torsional buckling", "instabilità flesso-torsionale"]),
        ];
        foreach (var (length, mode) in lengths)
        {
            if (length is { } metres)
                yield return metres == 0 ? $"{mode} {t["prevented", "impedita"]}" : $"{mode} {t["over", "su"]} {t.Exact(metres)} m";
        }
        if (buckling.C1 is { } gradient) yield return $"C1 = {t.Exact(gradient)}";
        if (buckling.Destabilising) yield return t["destabilising loads", "carichi instabilizzanti"];
    }

    /// <summary>Those that are not zero, as "fz = −30 kN".</summary>
    public static IEnumerable<string> Components(Localiser t, params IEnumerable<(string Name, double Value, string Unit)> components) =>
        components.Where(part => part.Value != 0).Select(part => $"{part.Name}\u00A0=\u00A0{t.Exact(part.Value)}\u00A0{part.Unit}");

    private static string Describe(JointSprings springs, Localiser t) => string.Join("; ", Components(t,
        springs.Given()
            .Select(spring => (spring.Freedom.Keyword(), spring.Stiffness, spring.Freedom <= Freedoms.Uz ? "kN/m" : "kNm/rad"))));

    private static string Describe(Support support, Localiser t)
    {
        var k = support.Springs;
        var springs = string.Join("; ", Components(t,
            ("ux", k.Ux, "kN/m"), ("uy", k.Uy, "kN/m"), ("uz", k.Uz, "kN/m"), ("rx", k.Rx, "kNm/rad"), ("ry", k.Ry, "kNm/rad"),
            ("rz", k.Rz, "kNm/rad")));
        string[] parts =
        [
            support.Restrain == Support.Fixed.Restrain ? t["fixed", "incastro"]
                : support.Restrain == Support.Pinned.Restrain ? t["pinned", "cerniera"]
                : support.Restrain == Freedoms.None ? "" : $"{t["held in", "bloccato in"]} {Names(support.Restrain)}",
            springs == "" ? "" : $"{t["springs", "molle"]} {springs}",
            support.Slope == 0 ? "" : $"{t["on a slope of", "inclinato di"]} {t.Exact(support.Slope)}°",
        ];
        return string.Join("; ", parts.Where(part => part != ""));
    }

    private static string Names(Freedoms freedoms) =>
        string.Join(", ", Enum.GetValues<Freedoms>().Where(freedom => (freedoms & freedom) != 0).Select(freedom => freedom.Keyword()));
}
