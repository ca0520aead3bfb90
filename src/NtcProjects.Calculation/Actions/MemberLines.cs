using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Actions;

/// <summary>Members end to end that carry on from one another, as a continuous beam, a stair or a pitched roof does.</summary>
/// <param name="Nodes">One more than the members. They run the way of the greater coordinates, however the members point.</param>
internal sealed record MemberLine(string[] Nodes, string[] Members, bool IsColumn);

/// <summary>A structure as lines of members. It goes by geometry alone, since loads are arranged before anything is solved.</summary>
internal sealed class MemberLines
{
    // A line turns by up to 30°. Beams that meet alone, or as rafters do, may turn by 90° in all: on plan, by 45° and by 30°.
    private const double Straight = 0.866, StraightOnPlan = 0.707;

    // The cosine of 0.3°, which takes in coordinates that were rounded to a millimetre.
    private const double NoTurn = 0.999986;

    private readonly Structure structure;
    private readonly Dictionary<string, Vec3> places;
    private readonly Dictionary<string, (string From, string To, bool IsColumn)> members;
    private readonly ILookup<string, string> membersAt;
    private readonly Dictionary<(string Member, string Node), string> next = [];
    private readonly HashSet<string> grounded = [];

    public MemberLines(Structure structure)
    {
        this.structure = structure;
        places = structure.Nodes.ToDictionary(node => node.Key, node => new Vec3(node.Value.X, node.Value.Y, node.Value.Z));
        members = structure.Members.ToDictionary(m => m.Key, m => (m.Value.From, m.Value.To, structure.RoleOf(m.Value) == Role.Column));
        membersAt = members.SelectMany(m => new[] { (m.Value.From, m.Key), (m.Value.To, m.Key) })
            .ToLookup(end => end.Item1, end => end.Key);
        foreach (var joint in membersAt) Pair(joint.Key, [.. joint]);
        var reached = new Stack<string>(structure.Supports.Keys.Where(node => IsSupported(node, isColumn: false)));
        while (reached.TryPop(out var node))
        {
            if (!grounded.Add(node)) continue;
            foreach (var column in membersAt[node].Where(member => members[member].IsColumn)) reached.Push(FarEnd(column, node));
        }
        All = [.. Walk()];
    }

    public MemberLine[] All { get; }

    public Vec3 PlaceOf(string node) => places[node];

    /// <summary>On a vertical support, or on columns that stand on one.</summary>
    public bool IsGrounded(string node) => grounded.Contains(node);

    /// <summary>Whether a line turns at one of its nodes, as an arch does, or anything meets it there besides its own members.</summary>
    /// <param name="at">The node's place in the line.</param>
    public bool IsJoint(MemberLine line, int at) => IsSupported(line.Nodes[at], line.IsColumn)
        || membersAt[line.Nodes[at]].Count() > (at == 0 || at == line.Members.Length ? 1 : 2)
        || (at > 0 && at < line.Members.Length && Along(line, at - 1).Dot(Along(line, at)) < NoTurn);

    /// <summary>Whether a line passes its bending moment on through one of its inner nodes.</summary>
    public bool IsContinuous(MemberLine line, int at) => line.Members[(at - 1)..(at + 1)].Select(id => structure.Members[id]).All(member =>
        !member.Truss
            && !(member.From == line.Nodes[at] ? member.Releases.Start : member.Releases.End).HasFlag(Model.Structures.Freedoms.Ry));

    private Vec3 Along(MemberLine line, int member) => Unit(places[line.Nodes[member + 1]] - places[line.Nodes[member]]);

    private bool IsSupported(string node, bool isColumn) => structure.Supports.Find(node) is { } support && (isColumn || support.Slope != 0
        || support.Restrain.HasFlag(Model.Structures.Freedoms.Uz) || support.Springs.Uz > 0);

    private void Pair(string node, string[] here)
    {
        var away = Array.ConvertAll(here, member => Unit(places[FarEnd(member, node)] - places[node]));
        var areAlone = here.Count(member => !members[member].IsColumn) == 2;
        var pairs =
            from i in Enumerable.Range(0, here.Length)
            from j in Enumerable.Range(0, i)
            let isColumn = members[here[i]].IsColumn
            let straightness = -away[i].Dot(away[j])
            let mayTurn = areAlone || !(structure.Members[here[i]].Truss || structure.Members[here[j]].Truss)
            where isColumn == members[here[j]].IsColumn && (straightness > Straight || (mayTurn && !isColumn && straightness > 0
                && -Unit(away[i] with { Z = 0 }).Dot(Unit(away[j] with { Z = 0 })) > (areAlone ? StraightOnPlan : Straight)))
            orderby straightness descending
            select (here[i], here[j]);
        foreach (var (one, other) in pairs)
        {
            if (next.ContainsKey((one, node)) || next.ContainsKey((other, node))) continue;
            (next[(one, node)], next[(other, node)]) = (other, one);
        }
    }

    // From the lines' ends first; what is then left are rings, which start at a joint.
    private IEnumerable<MemberLine> Walk()
    {
        HashSet<string> taken = [];
        var starts = membersAt.SelectMany(joint => joint.Select(member => (Member: member, Node: joint.Key)))
            .OrderBy(start => !next.ContainsKey(start) ? 0 : IsGrounded(start.Node) || membersAt[start.Node].Count() > 2 ? 1 : 2)
            .ThenBy(start => Rank(places[start.Node]))
            .ThenBy(start => Rank(Unit(places[FarEnd(start.Member, start.Node)] - places[start.Node])));
        foreach (var start in starts.Where(start => !taken.Contains(start.Member)))
        {
            List<string> nodes = [start.Node], line = [];
            for (var member = start.Member; member is not null && taken.Add(member); member = next.GetValueOrDefault((member, nodes[^1])))
            {
                line.Add(member);
                nodes.Add(FarEnd(member, nodes[^1]));
            }
            yield return new([.. nodes], [.. line], members[start.Member].IsColumn);
        }
    }

    // Along a direction that no ordinary beam is square to.
    private static double Rank(Vec3 place) => place.Dot(new(1, 0.87, 0.013));

    private static Vec3 Unit(Vec3 direction) => direction / direction.Length;

    private string FarEnd(string member, string node) => members[member].From == node ? members[member].To : members[member].From;
}
