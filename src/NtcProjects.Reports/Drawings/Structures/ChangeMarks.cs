using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>
/// Highlights where two versions of a structure differ in their inputs: members, panels, their loads, supports and loads at nodes.
/// </summary>
internal sealed class ChangeMarks(Design before, VisibleFrame was, Design after, VisibleFrame now)
{
    private readonly ILookup<string, object> loadsBefore = LoadsOf(was.Structure);
    private readonly ILookup<string, object> loadsAfter = LoadsOf(now.Structure);

    public static Phrase Meaning(Pen pen) => pen switch
    {
        Pen.Changed => new("changed", "modificata"),
        Pen.Reloaded => new("loads changed", "carichi modificati"),
        Pen.Added => new("added", "aggiunta"),
        _ => new("removed or moved", "rimossa o spostata"),
    };

    public IReadOnlyList<Trace> Marks()
    {
        var weight = Math.Max(now.Weight, 0.5);
        var members = now.Bars.Select(bar => new Trace(new(PenOf(bar), Weight: weight), [bar.Start, bar.End]));
        var gone = was.Bars.Where(bar => now.Find(bar.Id) is not { } kept || (kept.Start, kept.End) != (bar.Start, bar.End))
            .Select(bar => new Trace(new(Pen.Removed), [bar.Start, bar.End]));
        // A line of no length, with a round end, is a spot.
        var nodes = now.Nodes.Select(node => new Trace(new(PenOf(node.Key), Weight: 2.4 * weight), [node.Value, node.Value]));
        var panels = now.Panels.Select(panel => new Trace(new(PenOf(panel), Closed: true, Weight: 0.5 * weight), panel.Outline));
        return [.. members.Concat(panels).Concat(nodes).Concat(gone).Where(trace => trace.Look.Pen != Pen.None)
            .OrderByDescending(trace => trace.Look.Pen)];
    }

    /// <summary>By what they act on. A load is taken with its case's kind, and without the list of its other targets.</summary>
    private static ILookup<string, object> LoadsOf(Structure structure) => structure.LoadCases
        .SelectMany(loadCase => loadCase.Value.Loads.Values.SelectMany(Targets)
            .Concat(loadCase.Value.SelfWeight ? structure.Members.Keys.Select(id => (On: OnMember(id), Load: (Load?)null)) : [])
            .Select(item => (item.On, Load: (object)(loadCase.Key, loadCase.Value.Category, loadCase.Value.Group,
                loadCase.Value.Patterned, item.Load))))
        .ToLookup(item => item.On, item => item.Load);

    private static IEnumerable<(string On, Load? Load)> Targets(Load load) => load switch
    {
        MemberLoad on => on.Member.All.Select(id => (OnMember(id), (Load?)(on with { Member = default }))),
        PanelLoad on => on.Panel.All.Select(id => (OnPanel(id), (Load?)(on with { Panel = default }))),
        NodeLoad on => on.Node.All.Select(id => (id, (Load?)(on with { Node = default }))),
        Settlement on => on.Support.All.Select(id => (id, (Load?)(on with { Support = default }))),
        _ => [],
    };

    // No node's id holds a slash.
    private static string OnMember(string id) => "/" + id;

    private static string OnPanel(string id) => "//" + id;

    private Pen PenOf(DrawnPanel panel) =>
        was.Structure.Panels.Find(panel.Id) is not { } old ? Pen.Added
        : old != panel.Panel ? Pen.Changed
        : LoadsDiffer(OnPanel(panel.Id)) ? Pen.Reloaded
        : Pen.None;

    private Pen PenOf(DrawnMember bar) =>
        was.Find(bar.Id) is not { } old ? Pen.Added
        : old != bar || bar.Member.Zones.Values.Select(zone => zone.Section).Append(bar.Member.Section).OfType<string>().Any(SectionDiffers)
            ? Pen.Changed
        : LoadsDiffer(OnMember(bar.Id)) ? Pen.Reloaded
        : Pen.None;

    private Pen PenOf(string node) =>
        was.Structure.Supports.Find(node) != now.Structure.Supports.Find(node) ? Pen.Changed : LoadsDiffer(node) ? Pen.Reloaded : Pen.None;

    private bool LoadsDiffer(string on) => !loadsBefore[on].SequenceEqual(loadsAfter[on]);

    private bool SectionDiffers(string id) => after.Sections.Find(id) is var section && (before.Sections.Find(id) != section
        || new[] { section?.Material, (section as Model.Sections.SolidSection)?.Reinforcement?.Material }.OfType<string>()
            .Any(material => before.Materials.Find(material) != after.Materials.Find(material)));
}
