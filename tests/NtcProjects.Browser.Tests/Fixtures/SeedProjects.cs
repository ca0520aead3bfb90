using System.Text;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Browser.Tests.Fixtures;

/// <summary>Projects for the walks to start from.</summary>
internal static class SeedProjects
{
    /// <summary>The worked example: its column BA carries 90 kNm, and twice the side load breaks it.</summary>
    public static Proposal Portal { get; } = Example("portal");

    public static Proposal DoubledSideLoad { get; } = SideLoad(-60);

    public static Proposal SideLoad(int qx) =>
        Patch($$"""{ structures: { frame: { loadCases: { design: { loads: { side: { qx: {{qx}} } } } } } } }""");

    public static Proposal Patch(string yaml) => new Proposal.Patch(Encoding.UTF8.GetBytes(yaml));

    public static Proposal Whole(Design design) => new Proposal.Whole(design);

    public static Proposal Example(string name)
    {
        using var file = new StreamReader(typeof(Proposal).Assembly.GetManifestResourceStream($"examples/{name}.yaml")!);
        return new Proposal.File(Encoding.UTF8.GetBytes(file.ReadToEnd()));
    }

    /// <summary>Makes a project of these revisions, by "designer" unless another is named, and waits for the last one's results.</summary>
    public static async Task Commit(this TestServer server, string key, (string Message, Proposal Proposal)[] revisions, string? by = null)
    {
        foreach (var (index, (message, proposal)) in revisions.Index())
        {
            var reply = await server.Send(new CommitRevision(key, index, message, proposal), by);
            Assert.False(reply.IsRefused, string.Join("; ", reply.Refusal?.Errors.Select(error => error.Message.En) ?? []));
            Assert.False((await server.Send(new GetResults(key, Wait: TimeSpan.FromMinutes(1)))).Value.IsPending);
        }
    }
}
