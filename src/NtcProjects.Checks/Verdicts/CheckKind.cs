using System.Reflection;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Verdicts;

/// <summary>A check that the engine knows, with its clause in each edition.</summary>
/// <param name="Name">In lower case, to follow "fails in" and "non verifica a": bending, flessione.</param>
public sealed record CheckKind(string Id, Phrase Name, string Clause2018, string Clause2008)
{
    private static readonly Lazy<Dictionary<string, CheckKind>> Catalogue = new(() => typeof(CheckKind).Assembly.GetTypes()
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(field => field.FieldType == typeof(CheckKind))
        .Select(field => (CheckKind)field.GetValue(null)!)
        .ToDictionary(kind => kind.Id));

    /// <summary>Stands for all the checks of an element that could not be analysed, or whose forces cannot be trusted.</summary>
    public static readonly CheckKind Analysis = new("analysis", new("analysis", "analisi"), "2.3", "2.3");

    /// <summary>Stands for the checks under a combination that needs second order and did not get it, or that buckles the frame.</summary>
    public static readonly CheckKind FrameStability =
        new("frame.stability", new("stability of the frame", "stabilità del telaio"), "4.2.3.4", "4.2.3.4");

    /// <summary>Stands for all the checks of a section that no rule here covers.</summary>
    public static readonly CheckKind Section = new("section", new("section resistance", "resistenza della sezione"), "2.3", "2.3");

    /// <summary>Every static field of this type in the project.</summary>
    public static IEnumerable<CheckKind> All => Catalogue.Value.Values;

    /// <summary>A check that this engine does not know goes by its id.</summary>
    public static Phrase NameOf(string id) => Catalogue.Value.GetValueOrDefault(id)?.Name ?? new(id, id);

    public string ClauseIn(Code code) => code == Code.Ntc2008 ? Clause2008 : Clause2018;

    public CheckResult Unchecked(Code code, Phrase reason) => new(Id, Status.Unchecked, ClauseIn(code), Reason: reason);
}
