using NtcProjects.Calculation.Comparing;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Demo;

/// <summary>
/// A small office: a beam that is approved, a building in the middle of a review, a portal that a load has just broken,
/// and a house that its soil has.
/// </summary>
internal sealed class DemoOffice(IServiceProvider services) : IDemo
{
    public async Task Run(TextWriter output, CancellationToken cancel)
    {
        (string Key, Func<DemoProject, TextWriter, Task> Story)[] examples =
            [("portal", Portal), ("beam", Beam), ("building", Building), ("house", DemoHouse.Tell)];
        foreach (var (key, story) in examples)
        {
            try
            {
                await story(new DemoProject(services, key, cancel), output);
            }
            catch (DemoStoppedException stopped)
            {
                await output.WriteLineAsync($"{key}: the example stops here. {stopped.Message}");
            }
        }
    }

    private static async Task Portal(DemoProject portal, TextWriter output)
    {
        await portal.Begin("portal", "First issue");
        await portal.Change("Heavier side load", "structures: { frame: { loadCases: { design: { loads: { side: { qx: -60 } } } } } }");

        var comparison = (await portal.Comparison()).Comparison;
        await output.WriteLineAsync("portal, revision 1 → 2:");
        foreach (var text in comparison.Changes.Select(change => change.Text).Concat(
            comparison[ShiftKind.NewlyFailing].Select(shift => shift.Text)))
            await output.WriteLineAsync($"  {text}");
    }

    private static async Task Beam(DemoProject beam, TextWriter output)
    {
        await beam.Begin("continuous-beam", "Floor beam on axis 2");
        await beam.Submit("Rev. A", "issued for construction", "Imposed load is patterned span by span.");
        await beam.Query("beam/BC", "Top bars run 1.8 m each side of B and C: carry that length onto the drawing.");
        await beam.Approve();
        await output.WriteLineAsync("beam: revision 1 is approved.");
    }

    private static async Task Building(DemoProject building, TextWriter output)
    {
        await building.Begin("building", "Frame for the tender");
        await building.Submit("Rev. A", "issued for tender", "Gravity, snow and wind.");
        await building.Approve();

        await building.Change("Archive of 6 kN/m² on the first floor, between axes 1 and 3", """
            structures:
              building:
                loadCases:
                  archive: { category: E, loads: { shelving: { member: [B1-2.1, B2-3.1], qz: -33 } } }
            """);
        var broken = (await building.Comparison()).Comparison[ShiftKind.NewlyFailing].Count();
        await building.Submit("Rev. B", "for comment", "The archive's load on the frame as tendered.");
        await building.Query(
            "building/B1-2.1", "The tendered beam cannot carry the archive. Deepen it, and keep its width for the formwork.");
        await building.Return("The beams under the archive fail.");

        await building.Change("Deeper beams under the archive", """
            sections:
              archive-beam:
                shape: rectangle
                material: C28/35
                b: 300
                h: 650
                reinforcement: { axis: 55, top: 5φ20, bottom: 4φ20, stirrups: { diameter: 10, spacing: 125 } }
            structures:
              building:
                members: { B1-2.1: { section: archive-beam }, B2-3.1: { section: archive-beam } }
            """);
        await building.Answer("building/B1-2.1", "Now 300 × 650, with more top bars and closer stirrups. The width is unchanged.");
        await building.Submit("Rev. C", "issued for construction", "Only the two beams under the archive are new since Rev. A.");
        await output.WriteLineAsync(
            $"building: an archive breaks {broken} members in revision 2; the repair, revision 3, was submitted for review.");
    }
}
