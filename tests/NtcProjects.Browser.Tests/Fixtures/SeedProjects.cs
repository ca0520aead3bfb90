using System.Text;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests.Fixtures;

/// <summary>Projects for the walks to start from.</summary>
internal static class SeedProjects
{
    /// <summary>The worked example: its column BA carries 90 kNm, and twice the side load breaks it.</summary>
    public static ProposedDesign Portal { get; } = Example("portal");

    public static ProposedDesign DoubledSideLoad { get; } = SideLoad(-60);

    public static ProposedDesign SideLoad(int qx) =>
        Patch($$"""{ structures: { frame: { loadCases: { design: { loads: { side: { qx: {{qx}} } } } } } } }""");

    public static ProposedDesign Patch(string yaml) => new ProposedDesign.Patch(Encoding.UTF8.GetBytes(yaml));

    public static ProposedDesign Whole(Design design) => new ProposedDesign.Whole(design);

    public static ProposedDesign Example(string name)
    {
        using var file = new StreamReader(typeof(ProposedDesign).Assembly.GetManifestResourceStream($"examples/{name}.yaml")!);
        return new ProposedDesign.File(Encoding.UTF8.GetBytes(file.ReadToEnd()));
    }

    /// <summary>Makes a project of these revisions, by "designer" unless another is named, and waits for the last one's results.</summary>
    public static async Task Commit(this TestServer server, string key, (string Message, ProposedDesign Proposal)[] revisions, string? by =
        null)
    {
        foreach (var (index, (message, proposal)) in revisions.Index())
        {
            var reply = await server.Send(new CommitRevision(key, index, message, proposal), by);
            Assert.False(reply.IsRefused, string.Join("; ", reply.Refusal?.Errors.Select(error => error.Message.En) ?? []));
            Assert.False((await server.Send(new GetResults(key, Wait: TimeSpan.FromMinutes(1)))).Value.IsPending);
        }
    }
}
