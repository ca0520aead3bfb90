using NtcProjects.Reports.Drawings;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;
using Label = NtcProjects.Reports.Drawings.Label;

namespace NtcProjects.Web.Pages.Drawing;

/// <summary>
/// An element's utilisation in each revision, against the limit of 1. A pass is a disc, a failure a square, the rest a triangle.
/// </summary>
internal static class UtilisationChart
{
    private const double Width = 400;
    private const double Left = 34;
    private const double Right = Width - 12;
    private const double Top = 22;
    private const double Bottom = 126;

    // A gross failure would flatten all the rest, so it is drawn at the top with its figure.
    private const double Highest = 2.5;
    private const int MostLabelled = 10;

    public static Scene Of(string project, string element, IEnumerable<ElementMoment> history, PageText words)
    {
        var moments = history.OrderBy(moment => moment.Revision).SkipWhile(moment => moment.Status is null).ToList();
        var ceiling = Math.Clamp(moments.Max(moment => moment.Utilisation) ?? 0, 1.1, Highest);
        double Y(double utilisation) => double.Lerp(Bottom, Top, Math.Min(utilisation, ceiling) / ceiling);
        Xy At(int index) => new(
            double.Lerp(Left, Right, (index + 0.5) / moments.Count),
            Y(moments[index].Utilisation ?? (moments[index].Status == RevisionStatus.Fail ? ceiling : 0)));
        var every = (moments.Count + MostLabelled - 1) / MostLabelled;

        var shapes = new List<Shape>();
        foreach (var (level, pen) in new[] { (0, Pen.Faint), (0.5, Pen.Grid), (1, Pen.Hidden) })
        {
            shapes.Add(Polyline.Line(pen, new(Left, Y(level)), new(Right, Y(level))));
            shapes.Add(new Label(new(Left - 6, Y(level) + 3.5), words.Number(level), Anchor.End) { Size = 10, Ink = Pen.Faint });
        }
        shapes.AddRange(Enumerable.Range(1, Math.Max(0, moments.Count - 1))
            .Where(i => moments[i - 1].Utilisation is not null && moments[i].Utilisation is not null)
            .Select(i => Polyline.Line(Pen.Thin, At(i - 1), At(i))));
        foreach (var (index, moment) in moments.Index().Where(item => item.Item.Status is not null))
        {
            var (at, figure) = (At(index), words.Utilisation(moment.Utilisation));
            Shape[] labels = (moments.Count - 1 - index) % every > 0 ? [] :
            [
                new Label(new(at.X, Bottom + 15), $"{moment.Revision}", Anchor.Middle) { Size = 10, Ink = Pen.Faint },
                new Label(at - new Xy(0, 8), figure, Anchor.Middle) { Halo = true,
                    Ink = moment.Status == RevisionStatus.Fail ? Pen.Fail : Pen.Outline },
            ];
            shapes.Add(new Group([Marker(at, moment.Status), .. labels], $"{moment.Revision} · {moment.Message}: {figure}",
                Links.Element(project, moment.Revision, element)));
        }
        return new(Width, Bottom + 24, words["Utilisation in each revision", "Sfruttamento in ogni revisione"], shapes);
    }

    private static Shape Marker(Xy at, RevisionStatus? status) => status switch
    {
        RevisionStatus.Pass => new Disc(at, 3.6, Pen.None, Fill.Pass),
        RevisionStatus.Fail =>
            Polyline.Polygon(Pen.None, Fill.Fail, at + new Xy(-4, -4), at + new Xy(4, -4), at + new Xy(4, 4), at + new Xy(-4, 4)),
        RevisionStatus.Pending => new Disc(at, 3.6, Pen.Faint, Fill.Paper),
        _ => Polyline.Polygon(Pen.None, Fill.Unchecked, at + new Xy(0, -5), at + new Xy(5, 4), at + new Xy(-5, 4)),
    };
}
