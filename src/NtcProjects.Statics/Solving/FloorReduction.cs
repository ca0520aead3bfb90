using System.Numerics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// Tᵀ·K·T: from a matrix over the nodes' freedoms to one over those that are their own, followed by each floor's unknowns.
/// </summary>
internal static class FloorReduction
{
    public static BlockMatrix Of(BlockMatrix nodal, Joint[] joints, RigidFloor[] floors)
    {
        var terms = Terms(nodal, joints, floors);
        var floorOf = Enumerable.Range(0, joints.Length).ToArray();
        foreach (var (index, floor) in floors.Index())
            foreach (var node in floor.Nodes) floorOf[node] = joints.Length + index;
        List<(int, int)> edges = [];
        for (var a = 0; a < joints.Length; a++)
        {
            edges.Add((a, floorOf[a]));
            foreach (var b in nodal.Graph.Around(a)) edges.AddRange((a, b), (a, floorOf[b]), (floorOf[a], floorOf[b]));
        }

        var reduced = new BlockMatrix(
            [.. joints.Select(joint => BitOperations.PopCount((uint)joint.Own)), .. floors.Select(floor => floor.Free.Length)], [.. edges]);
        for (var a = 0; a < joints.Length; a++)
        {
            Add(a, a);
            foreach (var b in nodal.Graph.Around(a)) Add(a, b);
        }

        return reduced;

        void Add(int a, int b)
        {
            var block = nodal.Block(a, b);
            var width = nodal.Graph.Weights[b];
            foreach (var rows in terms[a])
            {
                foreach (var columns in terms[b])
                {
                    var target = reduced.Block(rows.Vertex, columns.Vertex);
                    var pitch = reduced.Graph.Weights[columns.Vertex];
                    foreach (var row in rows.Terms)
                    {
                        foreach (var column in columns.Terms)
                            target[row.To * pitch + column.To] += row.Factor * column.Factor * block[row.From * width + column.From];
                    }
                }
            }
        }
    }

    // The entries of T, by node and by the vertex that they lead to.
    private static (int Vertex, Term[] Terms)[][] Terms(BlockMatrix nodal, Joint[] joints, RigidFloor[] floors)
    {
        static int Place(Freedoms among, int freedom) => BitOperations.PopCount((uint)among & ((1u << freedom) - 1));
        var terms = new (int, Term[])[nodal.Graph.Count][];
        foreach (var (node, joint) in joints.Index())
        {
            terms[node] = [(node, [.. Enumerable.Range(0, 6).Where(freedom => Joint.Has(joint.Own, freedom))
                .Select(freedom => new Term(Place(joint.Unknown, freedom), Place(joint.Own, freedom), 1))])];
        }

        foreach (var (index, floor) in floors.Index())
        {
            foreach (var ties in floor.Ties.ToArray().Where(tie => !tie.IsRestrained).GroupBy(tie => tie.Node))
            {
                terms[ties.Key] = [terms[ties.Key][0], (joints.Length + index, [.. ties.SelectMany(tie =>
                    floor.Free.Select((way, k) => new Term(Place(joints[tie.Node].Unknown, tie.Freedom), k, tie.Row.Dot(way))))])];
            }
        }

        return terms;
    }

    private readonly record struct Term(int From, int To, double Factor);
}
