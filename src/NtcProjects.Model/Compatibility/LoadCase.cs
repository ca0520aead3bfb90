using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Loads;

// The constructor and deconstruction of release 1.0.0.
public sealed partial record LoadCase
{
    public LoadCase(Category Category, bool SelfWeight, string? Group, Map<Load> Loads)
        : this(Category, SelfWeight, Group, Loads, Patterned: false)
    {
    }

    public void Deconstruct(out Category Category, out bool SelfWeight, out string? Group, out Map<Load> Loads) =>
        (Category, SelfWeight, Group, Loads) = (this.Category, this.SelfWeight, this.Group, this.Loads);
}
