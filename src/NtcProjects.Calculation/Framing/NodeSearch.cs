using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>A k-d tree of named points.</summary>
internal sealed class NodeSearch
{
    private readonly (string Name, Vec3 At)[] points;

    public NodeSearch(IReadOnlyDictionary<string, Vec3> nodes)
    {
        points = [.. nodes.Select(node => (node.Key, node.Value))];
        Arrange(0, points.Length, 0);
    }

    /// <summary>The points within a distance of a straight segment, in order of name.</summary>
    public List<string> Near(Vec3 start, Vec3 end, double distance)
    {
        List<string> found = [];
        Visit(0, points.Length, 0);
        found.Sort(StringComparer.Ordinal);
        return found;

        void Visit(int from, int to, int axis)
        {
            if (from >= to) return;
            var (middle, along) = ((from + to) / 2, end - start);
            var (name, at) = points[middle];
            if ((at - start - Math.Clamp((at - start).Dot(along) / along.Dot(along), 0, 1) * along).Length <= distance) found.Add(name);
            if (Math.Min(start[axis], end[axis]) - distance <= at[axis]) Visit(from, middle, (axis + 1) % 3);
            if (Math.Max(start[axis], end[axis]) + distance >= at[axis]) Visit(middle + 1, to, (axis + 1) % 3);
        }
    }

    private void Arrange(int from, int to, int axis)
    {
        if (to - from < 2) return;
        points.AsSpan(from, to - from).Sort((a, b) => a.At[axis].CompareTo(b.At[axis]));
        Arrange(from, (from + to) / 2, (axis + 1) % 3);
        Arrange((from + to) / 2 + 1, to, (axis + 1) % 3);
    }
}
