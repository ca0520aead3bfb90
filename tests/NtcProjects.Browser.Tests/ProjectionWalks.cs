using NtcProjects.Browser.Tests.Fixtures;
using NtcProjects.Fixtures;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Drawings.Structures;

namespace NtcProjects.Browser.Tests;

/// <summary>Paper is projected in C# and the moving view in JavaScript. From the same camera, the two must draw the same.</summary>
public sealed class ProjectionWalks(Chromium chromium, ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private const string Project = """
        async ([json, width, height, texts, widths]) => {
          const { fit, Projection } = await import("/js/projection.js");
          const figure = JSON.parse(json), view = { yaw: figure.yaw, pitch: figure.pitch, zoom: 1, panX: 0, panY: 0 };
          const projection = new Projection(figure, view, fit(figure, view.yaw, view.pitch, width, height), width, height);
          const points = [];
          for (const layer of figure.layers) projection.runs(layer, run => points.push(...run));
          const labels = projection.labels(figure.mostNotes, text => widths[texts.indexOf(text)] ?? width);
          return [points, labels.flatMap(label => [label.x, label.y + 0.35 * figure.noteSize])];
        }
        """;

    [Fact]
    public async Task The_script_puts_every_line_and_label_where_the_server_does()
    {
        await using var user = await chromium.Visit(fixture.Server.Url);
        await user.Open("/");
        var figure = new StructureDrawing(Tower.Of(1, 1, 1), "tower", Language.En).Outline("W");
        var scene = figure.Project(900, 500, withLegend: false);
        var labels = scene.Shapes.OfType<Label>().ToList();

        var drawn = await user.Page.EvaluateAsync<double[][]>(Project, new object[]
        {
            figure.ToJson(), scene.Width, scene.Height,
            labels.Select(label => label.Text).ToArray(), labels.Select(label => label.Width).ToArray(),
        });

        Same([.. scene.Shapes.OfType<Polyline>().SelectMany(line => line.Runs).SelectMany(run => run)], drawn[0]);
        Same([.. labels.Select(label => label.At)], drawn[1]);
    }

    // The script gets directions to two digits, and the server rounds its height up to a pixel.
    private static void Same(List<Xy> expected, double[] coordinates)
    {
        var actual = coordinates.Chunk(2).Select(pair => new Xy(pair[0], pair[1])).ToList();
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Count, actual.Count);
        Assert.All(expected, point => Assert.InRange(actual.Min(other => (other - point).Length), 0, 1));
    }
}
