using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Storeys.StoreyGlossary;

namespace NtcProjects.Checks.Storeys;

/// <summary>A storey's drift in service (7.3.6.1), and its sensitivity to second-order effects (7.3.1).</summary>
public static class StoreyChecks
{
    /// <summary>θ up to the first is ignored, up to the second amplifies a linear analysis, and may never pass the third.</summary>
    public const double NegligibleTheta = 0.1, MostLinearTheta = 0.2, MostTheta = 0.3;

    public static readonly CheckKind DriftKind =
        new("storey.drift", new("storey drift", "spostamento di interpiano"), "7.3.6.1", "7.3.7.2");
    public static readonly CheckKind ThetaKind =
        new("storey.theta", new("second-order effects", "effetti del secondo ordine"), "7.3.1", "7.3.1");

    /// <summary>Stands for all of a member's checks under an earthquake whose analysis does not hold.</summary>
    public static readonly CheckKind Action = new("seismic.action", new("seismic action", "azione sismica"), "7.3", "7.3");

    /// <summary>The ids of the exclusions that a storey's verdict names.</summary>
    public static Seq<string> NotCovered { get; } = [Exclusion.Slabs.Id, Exclusion.Infills.Id];

    private static readonly Phrase NoColumns = new(
        "No member leads down from this floor, or no mass can move, so the storey has no drift to measure. Check its level.",
        "Nessuna asta scende da questo piano, o nessuna massa può muoversi: non c'è spostamento da misurare. Controllare la quota.");

    private static readonly Phrase NonLinear = new(
        "With θ between 0.2 and 0.3 the code asks for a non-linear analysis. Stiffen the storey.",
        "Con θ tra 0,2 e 0,3 la norma richiede un'analisi non lineare. Irrigidire il piano.");

    public static IEnumerable<CheckResult> Run(Design design, StoreySubject storey, bool explain)
    {
        var subject = new Subject(design, []) { Explain = explain };
        var drift = storey.DriftDoubt is null ? storey.Drifts.MaxBy(d => Math.Round(d.Drift / d.Height, 12)) : null;
        yield return drift is null
            ? DriftKind.Unchecked(design.Code, storey.DriftDoubt ?? NoColumns)
            : subject.Once(DriftKind, sheet => CheckDrift(sheet, design.Code, storey, drift))!;
        var sway = storey.SwayDoubt is null ? storey.Sways.MaxBy(s => Math.Round(s.Theta, 12)) : null;
        var theta = sway is null
            ? ThetaKind.Unchecked(design.Code, storey.SwayDoubt ?? NoColumns) : subject.Once(ThetaKind, sheet => CheckTheta(sheet, sway))!;
        yield return sway?.Theta is > MostLinearTheta and <= MostTheta
            ? theta with { Status = Status.Unchecked, Utilisation = null, Reason = NonLinear } : theta;
    }

    /// <summary>As a share of the height.</summary>
    public static double DriftLimit(Code code, StoreySubject storey) =>
        Share(code, storey.Infills) * (storey.DriftState == SeismicState.SLO ? 2.0 / 3 : 1);

    // NTC 2008 has no limit of its own for ductile infills.
    private static double Share(Code code, Infills infills) =>
        infills == Infills.Tolerant ? 0.01 : infills == Infills.Ductile && code == Code.Ntc2018 ? 0.0075 : 0.005;

    private static Outcome CheckDrift(CalcSheet sheet, Code code, StoreySubject storey, StoreyDrift worst)
    {
        sheet.Remark(
            $"At {storey.DriftState}, with the accidental eccentricity and 30 % of the other direction.",
            $"Allo {storey.DriftState}, con l'eccentricità accidentale e il 30 % dell'altra direzione.");
        var drift = sheet.Let(Drift.Of(worst.Axis, worst.Column), worst.Drift);
        var allowed = Share(code, storey.Infills) * sheet.Let(Height, worst.Height);
        var limit = sheet.Let(
            GreatestDrift.Of(BuildingTerms.Of(storey.Infills)), storey.DriftState == SeismicState.SLO ? 2 * allowed / 3 : allowed);
        return Outcome.Compare(drift, limit, Unit.Mm);
    }

    private static Outcome CheckTheta(CalcSheet sheet, StoreySway sway)
    {
        var (weight, shear, height) =
            (sheet.Let(Weight, sway.Weight), sheet.Let(Shear.Of(sway.Axis), sway.Shear), sheet.Let(Height, sway.Height));
        var drift = sheet.Let(RealDrift, sheet.Let(Ductility, sway.Ductility) * sheet.Let(ElasticDrift, sway.Drift));
        var theta = sheet.Let(Theta, sway.Theta > 0 ? weight * drift / (shear * height) : 0);
        if (theta.Value is > NegligibleTheta and <= MostLinearTheta) sheet.Let(Amplification, 1 / (1 - theta));
        return Outcome.Compare(theta, theta.Value > MostLinearTheta ? MostTheta : MostLinearTheta, Unit.None);
    }
}
