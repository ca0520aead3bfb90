using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Actions;

/// <summary>Loads that are valid as written, but probably not what was meant.</summary>
internal static class LoadWarnings
{
    // Resultants more than 120° apart are opposite.
    private const double Opposite = -0.5;

    /// <param name="solved">Null where the structure could not be solved.</param>
    public static IEnumerable<Problem> Of(Design design, string id, SolvedStructure? solved) =>
    [
        .. LeftOutCases.Warnings(id, StructureActions.WithClimate(design, id)),
        .. PointingUp(id, design.Structures[id]),
        .. solved is null ? [] : NotPatterned(id, solved.Model.Structure).Concat(OppositeWinds(id, solved)),
    ];

    /// <summary>An imposed load that lies on adjacent spans of a continuous beam only all at once.</summary>
    /// <param name="structure">With its area loads passed to the members.</param>
    private static IEnumerable<Problem> NotPatterned(string id, Structure structure)
    {
        PatternSpans? spans = null;
        foreach (var (name, loadCase) in structure.LoadCases.Where(c => c.Value is { Patterned: false } && c.Value.Category.IsImposed()))
        {
            // Alternatives of one category are patterns that the designer has arranged.
            if (loadCase.Group is not null
                && structure.LoadCases.Values.Count(c => (c.Group, c.Category) == (loadCase.Group, loadCase.Category)) > 1)
                continue;
            if (LoadedOnBothSides(loadCase, spans ??= new(structure)) is not { } node) continue;
            yield return new(JsonPointer.Of("structures", id, "loadCases", name), Phrase.Join(" ",
            [
                Phrase.Of(
                    $"Load case {name} of {id} lies on continuous spans, as over node {node}, and only on all of them at once.",
                    $"Il caso di carico {name} di {id} agisce su campate continue, come sul nodo {node}, e solo su tutte insieme."),
                new("Some spans alone can be worse: set patterned: true.", "Caricarne alcune può essere peggio: indicare patterned: true."),
            ]));
        }
    }

    /// <summary>Weight, an imposed load or snow that points up: one warning for each case.</summary>
    private static IEnumerable<Problem> PointingUp(string id, Structure structure) =>
        from loadCase in structure.LoadCases
        let category = loadCase.Value.Category
        where category.IsPermanent() || category.IsImposed() || category is Category.Snow or Category.SnowHigh
        from load in loadCase.Value.Loads.Where(load => PointsUp(load.Value, structure)).Take(1)
        select new Problem(JsonPointer.Of("structures", id, "loadCases", loadCase.Key, "loads", load.Key), Phrase.Of(
            $"Load {load.Key} of case {loadCase.Key} of {id} points up. Z is up, so a weight is negative: check the signs in this case.",
            $"Il carico {load.Key} del caso {loadCase.Key} di {id} è rivolto in alto. Un peso è negativo: controllare i segni."));

    /// <summary>Winds from opposite sides that the generated combinations would add together.</summary>
    private static IEnumerable<Problem> OppositeWinds(string id, SolvedStructure solved)
    {
        var structure = solved.Model.Structure;
        static bool Oppose(Vec3 a, Vec3 b) => Math.Min(a.Length, b.Length) > 1e-6 && a.Dot(b) < Opposite * a.Length * b.Length;
        var winds = structure.LoadCases.Where(c => structure.Combinations.Count == 0 && c.Value.Category == Category.Wind)
            .Select(c => (Name: c.Key, c.Value.Group, solved.Solution.Equilibrium(Array.IndexOf(solved.Set.Cases, c.Key)).Loads.Force))
            .ToList();
        return
            from i in Enumerable.Range(0, winds.Count)
            let wind = winds[i]
            from other in winds.Take(i).Where(other => (wind.Group is null || other.Group is null)
                && (Oppose(wind.Force, other.Force) || Oppose(wind.Force with { Z = 0 }, other.Force with { Z = 0 }))).Take(1)
            select new Problem(JsonPointer.Of("structures", id, "loadCases", wind.Name), Phrase.Of(
                $"Winds {other.Name} and {wind.Name} of {id} push opposite ways, and are also combined together. Give them the same group.",
                $"I venti {other.Name} e {wind.Name} di {id} sono opposti, ma vengono anche sommati. Dare loro lo stesso group."));
    }

    // A bearing that a beam is continuous over, with load in the span to either side: its own, or that of the joists it carries.
    private static string? LoadedOnBothSides(LoadCase loadCase, PatternSpans spans)
    {
        var pieces = Arrangements.Pieces(loadCase, spans).Where(piece => IsAcross(loadCase.Loads[piece.Load])).ToList();
        var (lines, loaded) = (spans.Lines, pieces.Select(piece => piece.Span).ToHashSet());
        var joints = loaded.SelectMany(span => new[] { span.From, span.To }).ToHashSet();
        var beams = lines.All.Where(line => !line.IsColumn).ToLookup(line => line.Nodes.Any(lines.IsGrounded));
        var onMainBeams = beams[true].SelectMany(line => line.Nodes[1..^1]).ToHashSet();
        foreach (var (line, isMain) in beams.SelectMany(kind => kind.Select(line => (line, kind.Key))))
        {
            var (before, since) = (false, false);
            string? bearing = null;
            for (var at = 1; at < line.Nodes.Length; at++)
            {
                var node = line.Nodes[at];
                var isBearing = isMain ? lines.IsGrounded(node) : onMainBeams.Contains(node);
                since |= loaded.Contains(spans.OfMember(line.Members[at - 1]))
                    || (!isBearing && at < line.Members.Length && joints.Contains(node));
                if (before && since) return bearing;
                if (isBearing && at < line.Members.Length) (before, since, bearing) = (since && lines.IsContinuous(line, at), false, node);
            }
        }
        return null;
    }

    private static bool IsAcross(Load load) =>
        load is NodeLoad { Fz: not 0 } or PointLoad { Fz: not 0 } || (load is LineLoad line && line.Qz != default);

    private static bool PointsUp(Load load, Structure structure)
    {
        bool IsUp(MemberLoad on, Vec3 force, LoadAxes axes) => axes != LoadAxes.Local ? force.Z > 0 : on.Member.All.Any(id =>
        {
            var member = structure.Members[id];
            var (from, to) = (structure.Nodes[member.From], structure.Nodes[member.To]);
            var local = Triad.OfBar(new(from.X, from.Y, from.Z), new(to.X, to.Y, to.Z), double.DegreesToRadians(member.Roll));
            return force.Dot(new(local.X.Z, local.Y.Z, local.Z.Z)) > 0.5 * force.Length;
        });

        return load switch
        {
            NodeLoad on => on.Fz > 0,
            PanelLoad on => on.Axes != LoadAxes.Local && on.Pz > 0,
            PointLoad on => IsUp(on, new(on.Fx, on.Fy, on.Fz), on.Axes),
            LineLoad on => IsUp(on, new(on.Qx.Start + on.Qx.End, on.Qy.Start + on.Qy.End, on.Qz.Start + on.Qz.End), on.Axes),
            _ => false,
        };
    }
}
