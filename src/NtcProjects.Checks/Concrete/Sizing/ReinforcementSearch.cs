using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>
/// Finds the lightest real reinforcement that passes every check. The forces do not depend on the bars, so each layout is tried here:
/// first with the strongest stirrups that fit, to see whether the bars will do, then with the lightest that serve.
/// </summary>
internal sealed class ReinforcementSearch
{
    // Layouts that pass and are compared by weight.
    private const int Compared = 6;

    private static readonly CheckKind[] PastCure =
    [
        DetailingKinds.LeastClass, DetailingKinds.Width, DetailingKinds.Aspect, DetailingKinds.ConcreteClass, DetailingKinds.SteelGrade,
        DetailingKinds.Compression,
    ];

    private readonly Subject subject;
    private readonly BarLayouts layouts;
    private readonly bool isBeam;
    private readonly SteelNeeded steel;
    private readonly Vec stirrups;
    private readonly double? ductility;
    private readonly List<BarLayout> all;
    private readonly CheckResult? obstacle;

    public ReinforcementSearch(Subject subject, BarLayouts layouts, bool isBeam, SteelNeeded steel, Vec stirrups, double? ductility)
    {
        (this.subject, this.layouts, this.isBeam) = (subject, layouts, isBeam);
        (this.steel, this.stirrups, this.ductility) = (steel, stirrups, ductility);
        all = [.. (isBeam ? layouts.OfBeam(withSides: true) : layouts.Symmetrical()).OrderBy(layout => layout.Cost)];
        if (all.MaxBy(layout => layout.Area) is not { } heaviest) return;
        // What fails with the most steel that fits, rules against too much steel apart, no choice of bars will cure.
        obstacle = Faults(layouts.With(heaviest.Steel with { Stirrups = StirrupsFor(heaviest)[^1] })).FirstOrDefault(check =>
            PastCure.Any(kind => kind.Id == check.Id) || check.Status == Status.Unchecked
            || !(check.IsDetailing || check.Id == Service.CrackWidth.Kind.Id));
    }

    public Phrase Otherwise => obstacle switch
    {
        { Status: Status.Unchecked } => Phrase.Of(
            $"No reinforcement can be shown to pass in {CheckKind.NameOf(obstacle.Id)}. {obstacle.Reason}",
            $"Con nessuna armatura si può concludere la verifica di {CheckKind.NameOf(obstacle.Id)}. {obstacle.Reason}"),
        { Id: var id } when id == DetailingKinds.LeastClass.Id => new(
            "No reinforcement can pass: reinforced concrete is at least C16/20.",
            "Nessuna armatura può bastare: il calcestruzzo armato è almeno C16/20."),
        { Id: var id } when id == DetailingKinds.ConcreteClass.Id || id == DetailingKinds.SteelGrade.Id => Phrase.Of(
            $"No reinforcement can pass: the material fails in {CheckKind.NameOf(id)}. Use at least C20/25, with B450C.",
            $"Nessuna armatura può bastare: il materiale non è ammesso ({CheckKind.NameOf(id)}). Usare almeno C20/25, con B450C."),
        { Id: var id } => Phrase.Of(
            $"The section is too small: with the most steel that fits in one layer it still fails in {CheckKind.NameOf(id)}. Enlarge it.",
            $"La sezione è troppo piccola: con la massima armatura in uno strato non verifica a {CheckKind.NameOf(id)}. Ingrandirla."),
        _ when ductility is { } wanted => Phrase.Of(
            $"The section is too small: no bars that fit pass every check with a ductility of {wanted}. Enlarge it, or ask for less.",
            $"La sezione è troppo piccola: nessuna armatura basta con duttilità {wanted}. Ingrandirla, o chiederne meno."),
        _ => new(
            "The section is too small: no bars that fit pass every check. Enlarge it, or look at its exposure and its grade of steel.",
            "La sezione è troppo piccola: nessuna armatura che vi trovi posto basta. Ingrandirla, o controllare esposizione e acciaio."),
    };

    public IEnumerable<Section> Candidates()
    {
        if (obstacle is not null) yield break;
        // First as the hand calculation asks; then whatever passes.
        var asked = all.FindAll(layout => isBeam
            ? layout.Steel.Sides is null && layout.Top >= steel.Top && layout.Bottom >= steel.Bottom
            : layout.Area >= 0.9 * (steel.Top + steel.Bottom));
        var found = Lightest(asked, ductility ?? (isBeam ? 1 : null));
        if (found.Count == 0) found = Lightest(all.FindAll(layout => layout.Area >= 0.6 * (steel.Top + steel.Bottom)), ductility);
        foreach (var (section, _) in found.OrderBy(one => one.Cost)) yield return section;
    }

    private List<(SolidSection Section, double Cost)> Lightest(List<BarLayout> choice, double? leastDuctility)
    {
        List<(SolidSection Section, double Cost)> found = [];
        var failures = 0;
        // After many failures the answer is far off, and the steps grow.
        for (var i = 0; i < choice.Count && found.Count < Compared; i += found.Count > 0 ? 1 : 1 + failures / 150)
        {
            var (layout, options) = (choice[i], StirrupsFor(choice[i]));
            if (found.Count > 0 && layout.Cost + layouts.Cost(options[0]) >= found.Min(one => one.Cost)) break;
            SolidSection Tied(Stirrups option) => layouts.With(layout.Steel with { Stirrups = option });
            if (Faults(Tied(options[^1])).Any() || !IsDuctile(Tied(options[^1]), leastDuctility))
            {
                failures++;
                continue;
            }
            var lightest = options.Find(option => Suffices(option) && !Faults(Tied(option)).Any()) ?? options[^1];
            found.Add((Tied(lightest), layout.Cost + layouts.Cost(lightest)));
        }
        return found;
    }

    private List<Stirrups> StirrupsFor(BarLayout layout) => layouts.StirrupsFor(layout, sideways: !isBeam || stirrups.Y > 0);

    private bool Suffices(Stirrups option) =>
        new Bar(0, 0, option.Diameter).Area / option.Spacing * option.Legs >= stirrups.Z * (1 - 1e-9);

    private IEnumerable<CheckResult> Faults(SolidSection section) =>
        ConcreteChecks.Run(subject, section).Where(check => check.Status != Status.Pass && check.Id != DetailingKinds.CapacityDesign.Id);

    // At the greatest moment of each sign in each combination.
    private bool IsDuctile(SolidSection shape, double? least)
    {
        if (least is null) return true;
        var section = RcSection.Of(subject.Design, shape);
        return subject.Ultimate().SelectMany(diagram => diagram.Stations.ToArray().Select(station => station.Forces)
                .Where(forces => forces.Moments() != default).GroupBy(forces => forces.My >= 0)
                .Select(sign => sign.MaxBy(forces => forces.Moments().Length)))
            .All(forces => section.Domain.Reach(-forces.N, forces.Moments().Unit) is { Found: Found.Yes } failure
                && -section.Rebars.Min(rebar => failure.Strains.At(rebar.At)) >= least * section.Materials.EpsYd);
    }
}
