using System.IO.Compression;
using System.Text.Json;
using NtcProjects.Model;
using NtcProjects.Model.Json;

namespace NtcProjects.Server.Ledger;

/// <summary>A whole design, kept now and then so that no revision is far from one.</summary>
internal static class Snapshots
{
    private const int FewestEvents = 48;

    /// <summary>
    /// Once replaying the events would add a good part to the cost of reading the design, which keeps their space in step.
    /// </summary>
    public static bool AreDue(long eventsSinceLast, Design design) => eventsSinceLast >= Math.Max(FewestEvents, design.ElementCount() / 4);

    public static byte[] Pack(Design design)
    {
        using var bytes = new MemoryStream();
        using (var packing = new BrotliStream(bytes, CompressionLevel.Optimal))
            JsonSerializer.Serialize(packing, design, DesignJson.Options);
        return bytes.ToArray();
    }

    public static Design Unpack(byte[] packed)
    {
        using var unpacking = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<Design>(unpacking, DesignJson.Options)!;
    }

    /// <summary>Members, section checks and connections.</summary>
    public static int ElementCount(this Design design) =>
        design.Structures.Values.Sum(structure => structure.Members.Count) + design.SectionChecks.Count + design.Connections.Count;
}
