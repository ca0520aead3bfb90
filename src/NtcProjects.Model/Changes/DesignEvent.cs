using System.Reflection;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Changes;

/// <summary>One thing changed in a design. Names and shapes are a stored format: add to them, never edit them.</summary>
public abstract record DesignEvent
{
    /// <summary>Every kind of event, by the name that it is stored under.</summary>
    public static IReadOnlyDictionary<string, Type> Kinds { get; } = typeof(DesignEvent).Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(StoredAsAttribute)))
        .ToDictionary(type => type.GetCustomAttribute<StoredAsAttribute>()!.Name);
}

[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredAsAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

[StoredAs("project_named")] public sealed record ProjectNamed(string Name) : DesignEvent;
[StoredAs("code_chosen")] public sealed record CodeChosen(Code Code) : DesignEvent;
[StoredAs("settings_changed")] public sealed record SettingsChanged(Settings Settings) : DesignEvent;
[StoredAs("site_changed")] public sealed record SiteChanged(Site? Site = null) : DesignEvent;
[StoredAs("build_up_defined")] public sealed record BuildUpDefined(string Id, BuildUp BuildUp) : DesignEvent;
[StoredAs("build_up_removed")] public sealed record BuildUpRemoved(string Id) : DesignEvent;
[StoredAs("material_defined")] public sealed record MaterialDefined(string Id, Material Material) : DesignEvent;
[StoredAs("material_removed")] public sealed record MaterialRemoved(string Id) : DesignEvent;
[StoredAs("section_defined")] public sealed record SectionDefined(string Id, Section Section) : DesignEvent;
[StoredAs("section_removed")] public sealed record SectionRemoved(string Id) : DesignEvent;
[StoredAs("section_check_defined")] public sealed record SectionCheckDefined(string Id, SectionCheck Check) : DesignEvent;
[StoredAs("section_check_removed")] public sealed record SectionCheckRemoved(string Id) : DesignEvent;
[StoredAs("connection_defined")] public sealed record ConnectionDefined(string Id, Connection Connection) : DesignEvent;
[StoredAs("connection_removed")] public sealed record ConnectionRemoved(string Id) : DesignEvent;
[StoredAs("structure_defined")] public sealed record StructureDefined(string Id, Plane? Plane = null) : DesignEvent;
[StoredAs("structure_removed")] public sealed record StructureRemoved(string Id) : DesignEvent;

/// <summary>A change inside a structure that exists.</summary>
public abstract record StructureEvent(string Structure) : DesignEvent;

[StoredAs("analysis_chosen")] public sealed record AnalysisChosen(string Structure, AnalysisOptions Analysis) : StructureEvent(Structure);
[StoredAs("node_placed")] public sealed record NodePlaced(string Structure, string Id, Node Node) : StructureEvent(Structure);
[StoredAs("node_removed")] public sealed record NodeRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("support_set")] public sealed record SupportSet(string Structure, string Id, Support Support) : StructureEvent(Structure);
[StoredAs("support_removed")] public sealed record SupportRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("member_defined")] public sealed record MemberDefined(string Structure, string Id, Member Member) : StructureEvent(Structure);
[StoredAs("member_removed")] public sealed record MemberRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("floor_defined")] public sealed record FloorDefined(string Structure, string Id, Floor Floor) : StructureEvent(Structure);
[StoredAs("floor_removed")] public sealed record FloorRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("panel_defined")] public sealed record PanelDefined(string Structure, string Id, Panel Panel) : StructureEvent(Structure);
[StoredAs("panel_removed")] public sealed record PanelRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("seismic_chosen")] public sealed record SeismicChosen(string Structure, Seismic? Seismic = null) : StructureEvent(Structure);

[StoredAs("load_case_defined")]
public sealed record LoadCaseDefined(string Structure, string Id, Category Category, bool SelfWeight = false, string? Group = null)
    : StructureEvent(Structure);

[StoredAs("patterning_set")]
public sealed record PatterningSet(string Structure, string Case, bool Patterned = false) : StructureEvent(Structure);

[StoredAs("load_case_removed")] public sealed record LoadCaseRemoved(string Structure, string Id) : StructureEvent(Structure);
[StoredAs("load_set")] public sealed record LoadSet(string Structure, string Case, string Id, Load Load) : StructureEvent(Structure);
[StoredAs("load_removed")] public sealed record LoadRemoved(string Structure, string Case, string Id) : StructureEvent(Structure);

[StoredAs("combination_defined")]
public sealed record CombinationDefined(string Structure, string Id, Combination Combination) : StructureEvent(Structure);

[StoredAs("combination_removed")] public sealed record CombinationRemoved(string Structure, string Id) : StructureEvent(Structure);

[StoredAs("omission_recorded")]
public sealed record OmissionRecorded(string Structure, string Id, Omission Omission) : StructureEvent(Structure);

[StoredAs("omission_removed")] public sealed record OmissionRemoved(string Structure, string Id) : StructureEvent(Structure);
