using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model;

// The constructor and deconstruction of release 1.0.0.
public sealed partial record Design
{
    public Design(
        string Name, Code Code, Settings Settings, Map<Material> Materials, Map<Section> Sections, Map<Structure> Structures,
        Map<SectionCheck> SectionChecks, Map<Connection> Connections)
        : this(Name, Code, Settings, Materials, Sections, Structures, SectionChecks, Connections, Site: null)
    {
    }

    public void Deconstruct(
        out string Name, out Code Code, out Settings Settings, out Map<Material> Materials, out Map<Section> Sections,
        out Map<Structure> Structures, out Map<SectionCheck> SectionChecks, out Map<Connection> Connections)
    {
        (Name, Code, Settings, Materials, Sections) = (this.Name, this.Code, this.Settings, this.Materials, this.Sections);
        (Structures, SectionChecks, Connections) = (this.Structures, this.SectionChecks, this.Connections);
    }
}
