using NtcProjects.Calculation.Checking;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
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

    // The factors are sought in thousandths, on a ladder first, since a check need not worsen steadily.
    private const int Steps = 1000;
    private static readonly int[] Ladder = [1000, 1100, 1250, 1500, 2000, 3000, 5000, (int)(MostGrowth * Steps)];

    /// <summary>
    /// The greatest factor on the case under which nothing fails; null if something fails now, or nothing does up to the limit.
    /// </summary>
    public double? Factor => Failing.Count == 0 && Order.Count > 0 ? Order[0].Factor : null;

    public static Headroom Of(Design design, string structure, string loadCase, int most = 20, Effort effort = default)
    {
        var examination = new Examination(design, effort.Share(0, 0.1));
        if (examination[structure].Problem is { } problem) return new([], [], [], problem);
        var quiet = effort with { Progress = null };
        var elements = design.Elements().Where(id => Examination.SourceOf(design, id)?.Structure == structure).ToList();
        var now = elements.Zip(quiet.Select(elements, id => examination.Check(id).Status)).ToDictionary();

        CheckResult Governing(string id, int step) => examination.Check(id, growth: new(loadCase, (double)step / Steps)).Governing;
        ILookup<bool, string> Worsened(List<string> ids, int step) =>
            ids.Zip(quiet.Select(ids, id => Governing(id, step).Status > now[id])).ToLookup(pair => pair.Second, pair => pair.First);

        // Lazily, so that the search stops once enough have been found.
        IEnumerable<Giving> Between(List<string> ids, int holds, int gives)
        {
            if (ids.Count == 0) yield break;
            if (gives - holds == 1)
            {
                foreach (var (id, check) in ids.Select(id => (id, Governing(id, gives))))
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
        for (var rung = 1; rung < Ladder.Length && order.Count < most; rung++)
        {
            var split = Worsened(standing, Ladder[rung]);
            order.AddRange(Between([.. split[true]], Ladder[rung - 1], Ladder[rung]).Take(most - order.Count));
            standing = [.. split[false]];
            effort.Progress?.Report((rung + 1.0) / Ladder.Length);
        }
        return new([.. order], [.. elements.Where(id => now[id] == Status.Fail)], [.. elements.Where(id => now[id] == Status.Unchecked)]);
    }
}

/// <param name="Factor">The last, to a thousandth, under which the element still holds.</param>
/// <param name="Status">Just past it: failed, or no longer verifiable.</param>
public sealed record Giving(string Element, double Factor, string Check, Status Status);
