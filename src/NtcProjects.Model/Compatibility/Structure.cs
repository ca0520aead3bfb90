using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Model.Structures;

// The constructor and deconstruction of release 1.0.0.
public sealed partial record Structure
{
    public Structure(
        Plane? Plane, Map<Node> Nodes, Map<Support> Supports, Map<Member> Members, Map<LoadCase> LoadCases,
        Map<Combination> Combinations, Map<Omission> Omissions)
        : this(Plane, Nodes, Supports, Members, LoadCases, Combinations, Omissions, Analysis: default)
    {
    }

    public void Deconstruct(
        out Plane? Plane, out Map<Node> Nodes, out Map<Support> Supports, out Map<Member> Members, out Map<LoadCase> LoadCases,
        out Map<Combination> Combinations, out Map<Omission> Omissions)
    {
        (Plane, Nodes, Supports, Members) = (this.Plane, this.Nodes, this.Supports, this.Members);
        (LoadCases, Combinations, Omissions) = (this.LoadCases, this.Combinations, this.Omissions);
    }
}
