using System.Globalization;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Concrete;

/// <summary>What can be wrong with a solid section's shape and reinforcement. That its own material exists is checked elsewhere.</summary>
public static class SolidValidation
{
    private const double Largest = 50_000;
    private const int MostPoints = 300;

    /// <param name="path">The section's own, such as <c>/sections/30x60</c>.</param>
    public static IEnumerable<Problem> Problems(Design design, string path, SolidSection section)
    {
        var material = design.FindMaterial(section.Material);
        var name = JsonPointer.Steps(path).LastOrDefault() ?? "";
        var least = material is ConcreteGrade ? 20 : 2;
        List<Problem> problems = [.. ShapeProblems(path, name, section, least)];
        if (problems.Count == 0 && material is ConcreteGrade && section.Size() is ( < 80, < 80) size)
        {
            problems.Add(new(path, Phrase.Of(
                $"Section {name} measures {size.Width:0.##} × {size.Depth:0.##} mm, too small for concrete. Sections are in mm, not in cm.",
                $"La sezione {name} misura {size.Width:0.##} × {size.Depth:0.##} mm, poco per il calcestruzzo. Usare mm, non cm.")));
        }
        if (material is null or ConcreteGrade)
            return [.. problems, .. ReinforcementValidation.Problems(design, path, name, section, shapeIsSound: problems.Count == 0)];
        foreach (var key in new[] { section.Reinforcement is null ? null : "reinforcement", section.Exposure is null ? null : "exposure" })
        {
            if (key is null) continue;
            problems.Add(new(JsonPointer.Under(path, key), Phrase.Of(
                $"Section {name} is of {section.Material}, which is no concrete. Give it a concrete grade, or remove {key}.",
                $"Sezione {name}: {section.Material} non è un calcestruzzo. Indicare un calcestruzzo o togliere {key}.")));
        }
        return problems;
    }

    private static IEnumerable<Problem> ShapeProblems(string path, string name, SolidSection section, double least)
    {
        if (section is Polygon polygon) return PolygonProblems(path, name, polygon, least);
        (string Key, double Value)[] sizes = section switch
        {
            Rectangle r => [("b", r.B), ("h", r.H)],
            Tee t => [("b", t.B), ("h", t.H), ("bw", t.Bw), ("hf", t.Hf)],
            _ => [("d", section.Size().Depth)],
        };
        List<Problem> problems = [.. sizes.Where(size => !(size.Value >= least && size.Value <= Largest))
            .Select(size => new Problem(JsonPointer.Under(path, size.Key), OutOfRange(name, size.Key, size.Value, least, Largest)))];
        if (problems.Count > 0 || section is not Tee tee) return problems;
        if (tee.Bw > tee.B)
        {
            problems.Add(new(JsonPointer.Under(path, "bw"), Phrase.Of(
                $"Section {name}: the web (bw = {tee.Bw}) is wider than the flange (b = {tee.B}). Swap them, or use a polygon.",
                $"Sezione {name}: l'anima (bw = {tee.Bw}) è più larga dell'ala (b = {tee.B}). Scambiarle, o usare un poligono.")));
        }
        if (tee.Hf >= tee.H)
        {
            problems.Add(new(JsonPointer.Under(path, "hf"), Phrase.Of(
                $"Section {name}: the flange (hf = {tee.Hf}) must be thinner than the overall depth (h = {tee.H}).",
                $"Sezione {name}: l'ala (hf = {tee.Hf}) deve essere più sottile dell'altezza totale (h = {tee.H}).")));
        }
        return problems;
    }

    /// <summary>For a length in mm; it names the slip where the value would be right in metres.</summary>
    internal static Phrase OutOfRange(string name, string key, double value, double least, double most) =>
        value > 0 && value < least && value * 1000 >= least && value * 1000 <= most
            ? Phrase.Of(
                $"Section {name}: {key} is {value} mm. Sections are in mm, not in m or cm: for {value} m write {value * 1000:0.###}.",
                $"Sezione {name}: {key} vale {value} mm. Usare mm, non m o cm: per {value} m scrivere {value * 1000:0.###}.")
            : Phrase.Of(
                $"Section {name}: {key} is {value}; it must lie between {least} and {most} mm.",
                $"Sezione {name}: {key} vale {value}; deve stare tra {least} e {most} mm.");

    internal static Phrase Place(SectionPoint point) => Phrase.Of($"({point.Y:0.#}, {point.Z:0.#})", $"({point.Y:0.#}; {point.Z:0.#})");

    private static List<Problem> PolygonProblems(string path, string name, Polygon polygon, double least)
    {
        var outlinePath = JsonPointer.Under(path, "points");
        if (polygon.Points.Count + polygon.Holes.Sum(hole => hole.Count + (hole.Count == 0 ? 1 : 0)) > MostPoints)
        {
            return [new(outlinePath, Phrase.Of(
                $"Section {name} has more than {MostPoints} points, holes included. Draw it with fewer.",
                $"La sezione {name} ha più di {MostPoints} punti, fori compresi. Disegnarla con meno punti."))];
        }
        var loops = polygon.Holes
            .Select((hole, i) => (Path: JsonPointer.Under(path, "holes", i.ToString(CultureInfo.InvariantCulture)), Points: hole))
            .Prepend((Path: outlinePath, polygon.Points)).ToList();
        List<Problem> problems = [.. loops.Select(loop => (loop.Path, Fault: LoopFault(loop.Points))).Where(loop => loop.Fault is not null)
            .Select(loop => new Problem(loop.Path, Phrase.Of($"Section {name}: {loop.Fault}", $"Sezione {name}: {loop.Fault}")))];
        if (problems.Count > 0) return problems;
        var (width, depth) = polygon.Size();
        if (Math.Min(width, depth) < least || Math.Max(width, depth) > Largest)
        {
            var (key, size) = width < least || width > Largest ? ("b", width) : ("h", depth);
            return [new(outlinePath, OutOfRange(name, key, Math.Round(size, 6), least, Largest))];
        }
        var tidy = loops.ConvertAll(loop => Loops.Tidy(loop.Points));
        for (var i = 1; i < tidy.Count; i++)
        {
            var hole = tidy[i];
            if (Loops.Encloses(tidy[0], hole[0]) && !Cross(tidy[0], hole)
                && !tidy[1..i].Exists(other => Cross(other, hole) || Loops.Encloses(other, hole[0]) || Loops.Encloses(hole, other[0])))
            {
                continue;
            }
            problems.Add(new(loops[i].Path, Phrase.Of(
                $"Section {name}: hole {i} must lie wholly inside the outline, in its coordinates, and clear of the other holes.",
                $"Sezione {name}: il foro {i} deve stare tutto dentro il contorno, nelle sue coordinate, e staccato dagli altri fori.")));
        }
        return problems;
    }

    private static bool Cross(Seq<SectionPoint> a, Seq<SectionPoint> b) => a.Edges().Any(e => b.Edges().Any(f => Loops.Meet(e, f)));

    private static Phrase? LoopFault(Seq<SectionPoint> given)
    {
        if (!given.All(point => Math.Abs(point.Y) < 1e9 && Math.Abs(point.Z) < 1e9))
            return new("a coordinate is too large. Give y and z in mm.", "una coordinata è troppo grande. Indicare y e z in mm.");
        var edges = Loops.Tidy(given).Edges().ToArray();
        if (edges.Length < 3)
            return new("a polygon needs at least three different points.", "un poligono richiede almeno tre punti distinti.");
        for (var i = 0; i < edges.Length; i++)
        {
            for (var j = i + 1; j < edges.Length; j++)
            {
                var (a, b) = j == i + 1 ? (edges[i], edges[j]) : (edges[j], edges[i]);
                var neighbours = j == i + 1 || (i == 0 && j == edges.Length - 1);
                if (neighbours ? !Loops.Touches(b.To, a) && !Loops.Touches(a.From, b) : !Loops.Meet(a, b)) continue;
                var (first, second) = (Phrase.Of($"{Place(a.From)}–{Place(a.To)}"), Phrase.Of($"{Place(b.From)}–{Place(b.To)}"));
                return Phrase.Of(
                    $"the polygon crosses itself: side {first} meets side {second}. List the points in order round the outline.",
                    $"il poligono si autointerseca: il lato {first} incontra {second}. Elencare i punti in ordine lungo il contorno.");
            }
        }
        return null;
    }
}
