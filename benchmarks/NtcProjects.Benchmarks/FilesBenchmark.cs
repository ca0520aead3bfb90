using System.Globalization;
using System.Text;
using NtcProjects.Exchange;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Saf;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Benchmarks;

/// <summary>Reading, validating and writing a large model, and importing a long table of forces. Each step runs once, cold.</summary>
internal static class FilesBenchmark
{
    public const string Usage = "[MEMBERS ROWS]";

    public static int Run(string[] arguments)
    {
        var sizes = Array.ConvertAll(arguments, argument => int.Parse(argument, CultureInfo.InvariantCulture));
        var (members, rows) = sizes is [var m, var r] ? (m, r) : (150_000, 1_000_000);
        var design = Beam(members);
        var yaml = Step($"write YAML, {members} members", () => Encoding.UTF8.GetBytes(ProjectFile.WriteYaml(design)));
        var read = Step($"read and validate it, {yaml.Length >> 20} MB", () => ProjectFile.Read(yaml).Design);
        var workbook = Step("export SAF", () => SafFile.Write(design).Bytes);
        var back = Step($"import it again, {workbook.Length >> 20} MB", () => Importer.Import(workbook, new()).Design);

        var table = Table(rows);
        var checks = Step($"import CSV, {rows} rows", () => Importer.Import(table, new()).Design!);
        var file = Step("write its YAML", () => Encoding.UTF8.GetBytes(ProjectFile.WriteYaml(checks)));
        var reread = Step($"read and validate it, {file.Length >> 20} MB", () => ProjectFile.Read(file).Design);
        var isIntact = read == design && back == design && reread == checks;
        Console.WriteLine(isIntact ? "Everything came back equal." : "Something came back changed.");
        return isIntact ? 0 : 1;
    }

    private static T Step<T>(string name, Func<T> action)
    {
        var (result, time) = Timing.Of(action);
        Console.WriteLine($"{name,-34}{time}");
        return result;
    }

    /// <summary>A beam of many spans, with a node and a load for each.</summary>
    private static Design Beam(int members)
    {
        var spans = Enumerable.Range(1, members);
        var loads = spans.ToMap(i => $"q{i}", Load (i) => new LineLoad($"B{i}", Qz: -25));
        var beam = new Structure(
            Nodes: spans.Prepend(0).ToMap(i => $"N{i}", i => new Node(5 * i, 0, 3.2)),
            Members: spans.ToMap(i => $"B{i}", i => new Member($"N{i - 1}", $"N{i}", "beam")),
            LoadCases: Map.Of(("G", new LoadCase(Category.G1, Loads: loads))));
        return new(Sections: Map.Of<Section>(("beam", new Rectangle("C25/30", 300, 500))), Structures: Map.Of(("beam", beam)));
    }

    /// <summary>In SAP2000's layout: twenty combinations at five stations of each frame.</summary>
    private static byte[] Table(int rows)
    {
        var random = new Random(1);
        var text = new StringBuilder("Frame,Station,OutputCase,P,V2,V3,T,M2,M3\nText,m,Text,KN,KN,KN,KN-m,KN-m,KN-m\n");
        for (var row = 0; row < rows; row++)
        {
            text.Append(CultureInfo.InvariantCulture, $"{row / 100},{row % 5 * 1.25},SLU{row / 5 % 20}");
            for (var force = 0; force < 6; force++) text.Append(CultureInfo.InvariantCulture, $",{random.Next(-200_000, 200_000) / 1e3}");
            text.Append('\n');
        }
        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
