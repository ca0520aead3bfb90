using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Checking;
using NtcProjects.Calculation.Combining;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Questions;

/// <summary>How far a load case can grow, all else as it is, and the order in which elements then stop passing.</summary>
/// <param name="Order">The first so many, up to <see cref="MostGrowth"/> times the present loads.</param>
/// <param name="Failing">As things stand, so with no headroom.</param>
/// <param name="Unchecked">As things stand: they are followed until they fail, but nothing vouches for them.</param>
/// <param name="Problem">Why there is no answer, if the structure gives no forces.</param>
public sealed record Headroom(Seq<Giving> Order, Seq<string> Failing, Seq<string> Unchecked, Problem? Problem = null)
{
    public const double MostGrowth = 10;

    /// <summary>
    /// In place of a load case: the site's ag, at every limit state. Its search starts from almost nothing, so its factor may be less
    /// than 1, and what is failing or unchecked is so with no earthquake to speak of.
    /// </summary>
    public const string Earthquake = "ag";

    // The factors are sought in thousandths, on a ladder first, since a check need not worsen steadily.
    private const int Steps = 1000;
    private static readonly int[] Ladder = [1000, 1100, 1250, 1500, 2000, 3000, 5000, (int)(MostGrowth * Steps)];

    /// <summary>
    /// The greatest factor on the case under which nothing fails; null if something fails now, or nothing does up to the limit.
    /// </summary>
    public double? Factor => Failing.Count == 0 && Order.Count > 0 ? Order[0].Factor : null;

    /// <summary>What can grow: a structure's load cases, those of its site's snow and wind, and its earthquake.</summary>
    public static IEnumerable<string> CasesOf(Design design, string structure) =>
        StructureActions.WithClimate(design, structure).LoadCases.Keys.Union(design.Structures[structure].Seismic is null
            ? [] : [Earthquake]);

    public static Headroom Of(Design design, string structure, string loadCase, int most = 20, Effort effort = default)
    {
        var checker = new DesignChecker(design, effort.Share(0, 0.1));
        if (checker[structure].Problem is { } problem) return new([], [], [], problem);
        var quiet = effort with { Progress = null };
        var elements = design.Elements().Where(id => DesignChecker.StructureOf(design, id) == structure).ToList();
        var isSeismic = design.Structures[structure].Seismic is not null;
        var isEarthquake = isSeismic && loadCase == Earthquake && !design.Structures[structure].LoadCases.Has(loadCase);
        int[] ladder = isEarthquake ? [1, 250, 500, 750, .. Ladder] : Ladder;

        // Neither a spectrum nor a period is in proportion to what grows, so each step of a seismic structure is analysed anew.
        IReadOnlyList<CheckResult> Governing(List<string> ids, int step)
        {
            Growth? growth = isEarthquake || step == Steps ? null : new(loadCase, (double)step / Steps);
            var grown = step == Steps || !isSeismic ? checker
                : isEarthquake ? new(design with { Site = WithAg(design.Site!, (double)step / Steps) }, quiet)
                : new DesignChecker(design, quiet, growth);
            return quiet.Select(ids, id => grown.Check(id, growth: growth).Governing);
        }

        var now = elements.Zip(Governing(elements, ladder[0]), (id, check) => (id, check.Status)).ToDictionary();
        ILookup<bool, string> Worsened(List<string> ids, int step) =>
            ids.Zip(Governing(ids, step)).ToLookup(pair => pair.Second.Status > now[pair.First], pair => pair.First);

        // Lazily, so that the search stops once enough have been found.
        IEnumerable<Giving> Between(List<string> ids, int holds, int gives)
        {
            if (ids.Count == 0) yield break;
            if (gives - holds == 1)
            {
                foreach (var (id, check) in ids.Zip(Governing(ids, gives)))
                    yield return new(id, (double)holds / Steps, check.Id, check.Status);
                yield break;
            }
            var middle = (holds + gives) / 2;
            var split = Worsened(ids, middle);
            foreach (var giving in Between([.. split[true]], holds, middle).Concat(Between([.. split[false]], middle, gives)))
                yield return giving;
        }

        List<Giving> order = [];
        var standing = elements.FindAll(id => now[id] != Status.Fail);
        for (var rung = 1; rung < ladder.Length && order.Count < most; rung++)
        {
            var split = Worsened(standing, ladder[rung]);
            order.AddRange(Between([.. split[true]], ladder[rung - 1], ladder[rung]).Take(most - order.Count));
            standing = [.. split[false]];
            effort.Progress?.Report((rung + 1.0) / ladder.Length);
        }
        return new([.. order], [.. elements.Where(id => now[id] == Status.Fail)], [.. elements.Where(id => now[id] == Status.Unchecked)]);
    }

    private static Site WithAg(Site site, double factor) =>
        site with { Hazard = site.Hazard.Convert((_, hazard) => hazard with { Ag = factor * hazard.Ag }) };
}

/// <param name="Factor">The last, to a thousandth, under which the element still holds.</param>
/// <param name="Status">Just past it: failed, or no longer verifiable.</param>
public sealed record Giving(string Element, double Factor, string Check, Status Status);
