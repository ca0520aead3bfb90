using System.Text;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Drawing;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class RevisionModel : ReviewPage
{
    private const int RevisionsListed = 6;

    public Design Design { get; private set; } = null!;

    /// <summary>Null while the calculation is pending.</summary>
    public Results? Results { get; private set; }

    public ElementTable? Table { get; private set; }

    /// <summary>This one and its neighbours, newest first.</summary>
    public IReadOnlyList<RevisionInfo> Nearby { get; private set; } = [];

    public async Task<IActionResult> OnGetFile([FromQuery] int number)
    {
        var (_, design) = await Ask(new GetDesign(Key, number));
        return File(Encoding.UTF8.GetBytes(ProjectFile.WriteYaml(design)), "application/yaml", $"{Key}-r{number}.yaml");
    }

    protected override async Task<IActionResult> Show()
    {
        var calculated = await Ask(new GetResults(Key, Wanted, Moment));
        (Pending, Results) = (calculated.Pending, calculated.Ready?.Results);
        (Revision, Design) = calculated.IsPending
            ? await Ask(new GetDesign(Key, calculated.Pending.Revision))
            : new(calculated.Ready.Revision, calculated.Ready.Design);

        await Draw(new Drawn(Number, Design, Results));
        await ReadStanding();
        await ReadComments();
        Table = Shows(ElementTable.Part) ? new(this, Design, Results) : null;
        Nearby = (await Ask(new ListRevisions(Key, new($"{Math.Max(Number + 2, RevisionsListed)}", RevisionsListed)))).Items;
        return Page();
    }
}
