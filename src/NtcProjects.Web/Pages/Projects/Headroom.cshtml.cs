using Microsoft.AspNetCore.Mvc;
using NtcProjects.Calculation.Questions;
using NtcProjects.Model.Loads;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Drawing;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class HeadroomModel : ReviewPage
{
    public const string Part = "headroom";

    /// <summary>Null where there is no load case.</summary>
    public Choices? Cases { get; private set; }

    /// <summary>Null until it is asked for.</summary>
    public Reply<CaseHeadroom>? Found { get; private set; }

    protected override async Task<IActionResult> Show()
    {
        (Revision, var design) = await Ask(new GetDesign(Key, Wanted));
        var cases = design.Structures.SelectMany(structure => Headroom.CasesOf(design, structure.Key).Select(name => (
            Option: new Option($"{structure.Key}/{name}", design.Structures.Count > 1 ? $"{structure.Key}/{name}" : name),
            IsPermanent: structure.Value.LoadCases.Find(name)?.Category.IsPermanent() == true))).ToList();
        if (cases.Count == 0) return Page();

        var variable = cases.Find(item => !item.IsPermanent).Option;
        Cases = Choices.Of(
            "case", Text["Load case", "Caso di carico"], [.. cases.Select(item => item.Option)], Query("case"), variable?.Key);
        if (IsAskedFor(Part)) Found = await Try(new GetHeadroom(Key, Cases.Chosen.Key, Number, Ticket: Ticket));
        return Page();
    }
}
