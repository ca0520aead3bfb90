namespace NtcProjects.Statics;

/// <summary>
/// Nodes that share ux, uy and rz as one rigid body. Its movement is a vector p = (ux, uy, rz·radius) at its centre, and each tied
/// freedom of a node is a row a with u = a·p. Supports hold some directions of p; its unknowns are the others.
/// </summary>
internal sealed class RigidFloor
{
    public const Freedoms Tied = Freedoms.Ux | Freedoms.Uy | Freedoms.Rz;

    /// <summary>Rows that differ by less than this hold the same direction.</summary>
    private const double Alike = 1e-7;

    private readonly Tie[] ties;

    /// <summary>The directions that supports hold, orthonormal over the restrained rows.</summary>
    private readonly Vec3[] held;

    public RigidFloor(int[] nodes, Frame frame, Joint[] joints)
    {
        var first = frame.Nodes[nodes[0]];
        var centre = first + nodes.Aggregate(default(Vec3), (sum, node) => sum + (frame.Nodes[node] - first)) / nodes.Length;
        var radius = Math.Max(1e-3, nodes.Max(node => (frame.Nodes[node] - centre).Length));
        Nodes = nodes;
        ties =
        [
            .. from node in nodes
               let arm = (frame.Nodes[node] - centre) / radius
               from tie in new (int Freedom, Vec3 Row)[] { (0, new(1, 0, -arm.Y)), (1, new(0, 1, arm.X)), (5, new(0, 0, 1 / radius)) }
               select new Tie(node, tie.Freedom, tie.Row, Joint.Has(joints[node].Restrained, tie.Freedom)),
        ];
        var restrained = Array.FindAll(ties, tie => tie.IsRestrained);
        var fixedWays = Independent([], restrained.Select(tie => tie.Row / tie.Row.Length));
        held = Orthonormal(fixedWays, restrained);
        Free = Orthonormal(Independent(fixedWays, [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)])[fixedWays.Length..], ties);
    }

    public int[] Nodes { get; }

    /// <summary>The movement p of each unknown. They are orthonormal over all the rows.</summary>
    public Vec3[] Free { get; }

    /// <summary>Three for each node.</summary>
    public ReadOnlySpan<Tie> Ties => ties;

    public void Gather(Wrench[] forces, Span<double> vector, int at, int stride)
    {
        var resultant = Resultant(forces);
        for (var k = 0; k < Free.Length; k++) vector[at + k * stride] = Free[k].Dot(resultant);
    }

    public void Scatter(ReadOnlySpan<double> vector, int at, int stride, Movement[] movements)
    {
        var p = default(Vec3);
        for (var k = 0; k < Free.Length; k++) p += vector[at + k * stride] * Free[k];
        foreach (var tie in ties)
            if (!tie.IsRestrained) movements[tie.Node] += tie.Row.Dot(p) * tie.Unit;
    }

    /// <summary>
    /// Does what the floor does to the forces on its nodes: what its supports can take goes to them, shared as by equal springs, and
    /// the rest, which is out of balance, is spread over the nodes.
    /// </summary>
    public void Carry(Wrench[] forces)
    {
        var resultant = Resultant(forces);
        var (toSupports, left) = (Project(held, resultant), Project(Free, resultant));
        foreach (var tie in ties)
        {
            var change = tie.IsRestrained ? tie.Row.Dot(toSupports) : tie.Row.Dot(left) - tie.Of(forces[tie.Node]);
            forces[tie.Node] += change * new Wrench(tie.Unit.Translation, tie.Unit.Rotation);
        }
    }

    /// <summary>Moves the floor with the settlements of its supports. Returns a node whose own settlement it cannot follow.</summary>
    public int? Follow(Movement[] movements)
    {
        var sum = default(Vec3);
        foreach (var tie in ties)
            if (tie.IsRestrained) sum += tie.Of(movements[tie.Node]) * tie.Row;
        var p = Project(held, sum);
        int? apart = null;
        foreach (var tie in ties)
        {
            var gap = tie.Row.Dot(p) - tie.Of(movements[tie.Node]);
            if (!tie.IsRestrained) movements[tie.Node] += gap * tie.Unit;
            else if (Math.Abs(gap) > 1e-9) apart ??= tie.Node;
        }

        return apart;
    }

    private Vec3 Resultant(Wrench[] forces)
    {
        var sum = default(Vec3);
        foreach (var tie in ties)
            if (!tie.IsRestrained) sum += tie.Of(forces[tie.Node]) * tie.Row;
        return sum;
    }

    private static Vec3 Project(Vec3[] basis, Vec3 vector) => basis.Aggregate(default(Vec3), (sum, way) => sum + way.Dot(vector) * way);

    // Gram-Schmidt, taking the most independent candidate first.
    private static Vec3[] Independent(Vec3[] found, IEnumerable<Vec3> candidates)
    {
        while (found.Length < 3
            && candidates.Select(way => way - Project(found, way)).DefaultIfEmpty().MaxBy(way => way.Length) is { Length: > Alike } rest)
        {
            found = [.. found, rest / rest.Length];
        }

        return found;
    }

    private static Vec3[] Orthonormal(Vec3[] ways, Tie[] rows)
    {
        double Dot(Vec3 a, Vec3 b) => rows.Sum(tie => tie.Row.Dot(a) * tie.Row.Dot(b));
        List<Vec3> done = [];
        foreach (var way in ways)
        {
            var rest = done.Aggregate(way, (left, earlier) => left - Dot(left, earlier) * earlier);
            done.Add(rest / Math.Sqrt(Dot(rest, rest)));
        }

        return [.. done];
    }

    /// <param name="Freedom">0, 1 or 5, in global axes.</param>
    public readonly record struct Tie(int Node, int Freedom, Vec3 Row, bool IsRestrained)
    {
        public Movement Unit => Freedom == 0 ? new(new(1, 0, 0)) : Freedom == 1 ? new(new(0, 1, 0)) : new(default, new(0, 0, 1));

        public double Of(in Wrench force) => Freedom == 5 ? force.Moment.Z : force.Force[Freedom];

        public double Of(in Movement movement) => Freedom == 5 ? movement.Rotation.Z : movement.Translation[Freedom];
    }
}
