using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>A bolt group or a set of weld beads to scale, with the member's x to the right and z up.</summary>
internal static class JointDrawing
{
    private const double Size = 190, LongestArrow = 40;

    // With more bolts than this, only the most loaded one has its force written.
    private const int BoltsLabelled = 6, BeadsDrawn = 8;

    /// <param name="forces">The governing ones; null to draw the joint alone.</param>
    public static Scene Of(Connection connection, Forces? forces, Language language)
    {
        if (connection is not Bolted bolted) return Welds((FilletWeld)connection, forces, language);
        var title = forces is null
            ? new Phrase("Bolts and plate, in mm.", "Bulloni e piastra, in mm.")
            : new("Bolts and plate in mm, with each bolt's force over all its shear planes in kN, under the governing combination.",
                "Bulloni e piastra in mm, con la forza su ogni bullone in kN (somma dei piani di taglio) nella combinazione più gravosa.");
        return Framed(title.In(language), Bolts(bolted, forces, language));
    }

    private static List<Shape> Bolts(Bolted joint, Forces? forces, Language language)
    {
        List<double> Lines(Func<BoltPosition, double> coordinate, double edge)
        {
            var lines = joint.Positions.Select(coordinate).Distinct().Order().ToList();
            return [lines[0] - edge, .. lines, lines[^1] + edge];
        }

        var (xs, zs) = (Lines(bolt => bolt.X, joint.Plate.E1), Lines(bolt => -bolt.Z, joint.Plate.E2));
        var scale = Math.Min(1.5 * Size / (xs[^1] - xs[0]), Size / (zs[^1] - zs[0]));
        Xy Place(BoltPosition bolt) => new(bolt.X * scale, -bolt.Z * scale);
        var (corner, opposite) = (new Xy(xs[0], zs[0]) * scale, new Xy(xs[^1], zs[^1]) * scale);
        var (size, group) = (Model.Connections.Bolts.FindSize(joint.Bolt)!, new BoltGroup(joint));
        var centroid = Place(group.Centroid);
        List<Shape> shapes =
        [
            Box(corner, opposite, Pen.Outline, Fill.Concrete),
            Polyline.Line(Pen.Axis, centroid with { X = corner.X - 4 }, centroid with { X = opposite.X + 8 }),
            Polyline.Line(Pen.Axis, centroid with { Y = opposite.Y + 4 }, centroid with { Y = corner.Y - 8 }),
            Note(new(opposite.X + 10, centroid.Y - 4), "x") with { Ink = Pen.Faint },
            Note(new(centroid.X, corner.Y - 11), "z", Anchor.Middle) with { Ink = Pen.Faint },
            .. joint.Positions.Select(bolt => new Disc(Place(bolt), Math.Max(size.Hole / 2 * scale, 1.5), Pen.Thin, Fill.Paper)),
            .. Chain(xs, scale, language).Select(gap => Across(gap.From, gap.To, opposite.Y, opposite.Y + 16, gap.Text)),
            .. Chain(zs, scale, language).Select(gap => Down(gap.From, gap.To, corner.X, corner.X - 16, gap.Text)),
            Note(new((corner.X + opposite.X) / 2, opposite.Y + 44),
                $"{joint.Positions.Count} × {size.Name} {joint.Class}, t = {Figure(joint.Plate.T, language)}", Anchor.Middle),
        ];
        if (forces is not { } acting) return shapes;
        var shares = group.Share(acting);
        var greatest = shares.MaxBy(share => share.Size);
        foreach (var share in shares.Where(share => share.Size > 1e-6 * greatest.Size))
        {
            var pull = new Xy(share.X, -share.Z) * (LongestArrow / greatest.Size);
            var (tip, isWorst) = (Place(share.Position) + pull, share.Size >= greatest.Size * (1 - 1e-9));
            shapes.Add(Arrow(Place(share.Position), tip, Pen.Reaction));
            if (shares.Count > BoltsLabelled && share != greatest) continue;
            // Beside the hole, on the side that the arrow leaves free.
            var beside = Place(share.Position) + new Xy((pull.X < 0 ? 1 : -1) * (size.Hole / 2 * scale + 2), -4);
            shapes.Add(Note(beside, Figure(share.Size / 1e3, language), pull.X < 0 ? Anchor.Start : Anchor.End)
                with
            { Ink = Pen.Reaction, Bold = isWorst, Halo = true });
        }
        return shapes;
    }

    // Each gap, if each has room for its figure; otherwise the whole.
    private static IEnumerable<(double From, double To, string Text)> Chain(List<double> lines, double scale, Language language)
    {
        var gaps = lines.Zip(lines.Skip(1)).ToList();
        if (gaps.Exists(gap => (gap.Second - gap.First) * scale < Note(default, Figure(gap.Second - gap.First, language)).Width + 2))
            gaps = [(lines[0], lines[^1])];
        return gaps.Select(gap => (gap.First * scale, gap.Second * scale, Figure(gap.Second - gap.First, language)));
    }

    private static Scene Welds(FilletWeld weld, Forces? forces, Language language)
    {
        const double Half = 75, Pitch = 26;
        var (beads, throat) = (Math.Min(weld.Count, BeadsDrawn), Math.Clamp(2 * Half * weld.Throat / weld.Length, 2, 12));
        var right = (beads - 1) * Pitch + throat;
        List<Shape> shapes =
        [
            .. Enumerable.Range(0, beads)
                .Select(i => Box(new(i * Pitch, -Half), new(i * Pitch + throat, Half), Pen.Compression, Fill.Compression)),
            Polyline.Line(Pen.Axis, new(-8, 0), new(right + 8, 0)),
            Down(-Half, Half, 0, -20, Figure(weld.Length, language)),
            Note(new(right / 2, -Half - 8), "z", Anchor.Middle) with { Ink = Pen.Faint },
            Note(new(right / 2, Half + 18), $"{weld.Count} × (a = {Figure(weld.Throat, language)}), {weld.Material}", Anchor.Middle),
        ];
        if (forces is { } acting)
        {
            var (x, moment) = (right + 30, acting.My + acting.Vz * weld.Eccentricity);
            if (acting.Vz != 0) shapes.Add(Arrow(new(x, -24 * Math.Sign(acting.Vz)), new(x, 24 * Math.Sign(acting.Vz)), Pen.Reaction));
            (string Symbol, string Subscript, string Value)[] lines =
                [
                    ("N", "", $"{Figure(acting.N / 1e3, language)} kN"), ("V", "z", $"{Figure(acting.Vz / 1e3, language)} kN"),
                    ("M", "", $"{Figure(moment / 1e6, language)} kNm"),
                ];
            shapes.AddRange(
                lines.Select((line, i) =>
                    Named(new(x + 12, 15 * i - 11), line.Symbol, line.Subscript, line.Value) with { Ink = Pen.Reaction }));
        }
        var title = forces is null
            ? new Phrase(
                "Throats of the weld beads, in mm; their spacing is not to scale.",
                "Sezioni di gola dei cordoni, in mm; l'interasse non è in scala.")
            : new("Throats of the weld beads in mm, with the governing forces; their spacing is not to scale.",
                "Sezioni di gola dei cordoni in mm, con le sollecitazioni più gravose; l'interasse non è in scala.");
        return Framed(title.In(language), shapes);
    }
}
