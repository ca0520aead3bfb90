namespace NtcProjects.Statics;

/// <summary>Groups of the numbers 0 to count − 1, each named by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int Find(int item)
    {
        while (parent[item] != item) item = parent[item] = parent[parent[item]];
        return item;
    }

    public void Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        parent[Math.Max(first, second)] = Math.Min(first, second);
    }
}
