using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Calculation;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Reviews;

namespace NtcProjects.Testing;

/// <summary>An older engine that takes all steel for S355, under which the portal's column passes with a doubled side load.</summary>
internal static class FaultyEngine
{
    public static CalculationEngine Of(string version) => new(
        version,
        design => [.. Calculator.Parts(design).Zip(new PartKeys().Of(design, version), (part, key) => part with { Key = key })],
        (design, effort) =>
        {
            var stronger = design with { Sections = design.Sections.Convert((_, section) => section with { Material = "S355" }) };
            return Calculator.Check(stronger, effort) with { Engine = version };
        });

    /// <summary>
    /// Today's server, on what it stored as 1.0.0. In "portal", 2 is approved and wrongly passes, 3 wrongly passes, and 4 is sound.
    /// "built" is archived, and wrongly passes.
    /// </summary>
    public static async Task<TestServer> UpgradedOffice()
    {
        string database;
        await using (var old = await TestServer.Start(amend: services => services.AddSingleton(Of("1.0.0"))))
        {
            var portal = await old.Http.Portal("portal", PortalFrame.Side(-60), PortalFrame.Side(-61), PortalFrame.Side(-31));
            await portal.Post("revisions/2/submit");
            Assert.False((await old.Send(new ApproveRevision("portal", 2), by: "checker")).IsRefused);
            await old.Http.Portal("built", PortalFrame.Side(-60));
            await old.Send(new Server.Projects.ArchiveProject("built"));
            database = old.Database;
        }
        return await TestServer.Start(settings => settings with { Database = database });
    }
}
