using System.Text;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Tests;

namespace NtcProjects.Exchange.Tests;

public class WritingTests
{
    [Fact]
    public void Any_design_reads_back_equal_from_its_yaml_and_its_json()
    {
        foreach (var design in RandomDesigns.Seeded(150))
        {
            Assert.Equal(design, ProjectFile.ReadUnvalidated(Encoding.UTF8.GetBytes(ProjectFile.WriteYaml(design))));
            Assert.Equal(design, ProjectFile.ReadUnvalidated(Encoding.UTF8.GetBytes(ProjectFile.WriteJson(design))));
        }
    }

    [Fact]
    public void Any_id_is_written_so_that_both_parsers_read_it_back()
    {
        const string Signs = "a1E0 .-+_()=*&!|>'\"%@`#:,[]{}?<~\\é\u00A0";
        var random = new Random(64);
        for (var i = 0; i < 400; i++)
        {
            var id = $"{random.GetString(Signs, 1 + i % 5).Trim()}{(i % 2 == 0 ? "" : "1")}";
            var design = new Design(SectionChecks: Map.Of((id, new SectionCheck(id))));
            var yaml = ProjectFile.WriteYaml(design);

            Assert.Equal(design, ProjectFile.ReadUnvalidated(Encoding.UTF8.GetBytes(yaml)));
            Assert.Equal(design, ProjectFile.ReadUnvalidated(Encoding.UTF8.GetBytes("---\n" + yaml)));
        }
    }

    [Fact]
    public void The_reader_and_the_stored_form_agree() =>
        Assert.Equal(Samples.Design, Samples.Valid(ProjectFile.Read(DesignJson.Write(Samples.Design))));

    [Fact]
    public void Small_things_are_written_on_one_line_each()
    {
        var yaml = ProjectFile.WriteYaml(Samples.Design);

        Assert.StartsWith("format: 1\nname: \"Capannone, duttilità\"\ncode: NTC2008\nsettings: { concreteLaw: stress-block }\n", yaml);
        Assert.Contains("    nodes:\n      A: [0, 0, 0]\n      B: [0, 0, 4]\n", yaml);
        Assert.Contains("      DC: { from: D, to: C, section: post, releases: { end: [ry] } }\n", yaml);
        Assert.Contains("      top: 2φ14+2φ16\n", yaml);
        Assert.All(yaml.Split('\n'), line => Assert.True(line.Length <= 120));
    }
}
