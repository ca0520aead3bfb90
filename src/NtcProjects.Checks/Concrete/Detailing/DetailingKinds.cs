using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>
/// The rules of §4.1.6.1 and §7.4. Those for both beams and columns are reported with the clause of the rules that they came from.
/// </summary>
internal static class DetailingKinds
{
    public static readonly CheckKind MinSteel =
        Kind("detailing.min-steel", "least longitudinal steel", "armatura longitudinale minima", "4.1.6.1");
    public static readonly CheckKind MaxSteel =
        Kind("detailing.max-steel", "most longitudinal steel", "armatura longitudinale massima", "4.1.6.1");
    public static readonly CheckKind SupportSteel =
        Kind("detailing.support-steel", "steel at the end support", "armatura all'appoggio di estremità", "4.1.6.1.1");
    public static readonly CheckKind StirrupArea =
        Kind("detailing.stirrup-area", "least area of stirrups", "area minima delle staffe", "4.1.6.1.1");
    public static readonly CheckKind StirrupSpacing =
        Kind("detailing.stirrup-spacing", "stirrup spacing", "passo delle staffe", "4.1.6.1");
    public static readonly CheckKind StirrupDiameter =
        Kind("detailing.stirrup-diameter", "stirrup diameter", "diametro delle staffe", "4.1.6.1.2");
    public static readonly CheckKind BarDiameter = Kind("detailing.bar-diameter", "bar diameter", "diametro delle barre", "4.1.6.1.2");
    public static readonly CheckKind BarSpacing = Kind("detailing.bar-spacing", "bar spacing", "interasse delle barre", "4.1.6.1.2");

    public static readonly CheckKind Cover = Kind("detailing.cover", "cover", "copriferro", "C4.1.6.1.3");
    public static readonly CheckKind BarGap = Kind("detailing.bar-gap", "gap between bars", "interferro", "4.1.6.1.3");
    public static readonly CheckKind LeastClass =
        Kind("detailing.concrete-class", "least class of concrete", "classe minima del calcestruzzo", "4.1");

    public static readonly CheckKind CapacityDesign =
        Kind("seismic.capacity-design", "capacity design", "gerarchia delle resistenze", "7.4.4");
    public static readonly CheckKind ConcreteClass =
        Kind("seismic.concrete-class", "seismic class of concrete", "classe del calcestruzzo in zona sismica", "7.4.2.1");
    public static readonly CheckKind SteelGrade =
        Kind("seismic.steel-grade", "seismic grade of steel", "tipo di acciaio in zona sismica", "7.4.2.2");
    public static readonly CheckKind Width =
        Kind("seismic.width", "least seismic width", "larghezza minima in zona sismica", "7.4.6.1");
    public static readonly CheckKind Aspect =
        Kind("seismic.aspect", "seismic ratio of width to depth", "rapporto larghezza/altezza in zona sismica", "7.4.6.1.1");
    public static readonly CheckKind MinBars = Kind("seismic.min-bars", "two φ14 on each face", "due φ14 per lembo", "7.4.6.2.1");
    public static readonly CheckKind MinRatio =
        Kind("seismic.min-ratio", "least seismic steel ratio", "rapporto minimo di armatura in zona sismica", "7.4.6.2");
    public static readonly CheckKind MaxRatio =
        Kind("seismic.max-ratio", "greatest seismic steel ratio", "rapporto massimo di armatura in zona sismica", "7.4.6.2");
    public static readonly CheckKind CompressionRatio =
        Kind("seismic.compression-ratio", "seismic compression steel", "armatura compressa in zona sismica", "7.4.6.2.1");
    public static readonly CheckKind HoopSpacing =
        Kind("seismic.stirrup-spacing", "stirrup spacing in critical zones", "passo delle staffe in zona critica", "7.4.6.2");
    public static readonly CheckKind HoopDiameter =
        Kind("seismic.stirrup-diameter", "stirrup diameter in critical zones", "diametro delle staffe in zona critica", "7.4.6.2");
    public static readonly CheckKind SeismicBarSpacing =
        Kind("seismic.bar-spacing", "seismic bar spacing", "interasse delle barre in zona sismica", "7.4.6.2.2");
    public static readonly CheckKind HeldBars =
        Kind("seismic.restrained-bars", "restraint of the bars", "vincolo delle barre", "7.4.6.2.2");
    public static readonly CheckKind Confinement = Kind("seismic.confinement", "confinement", "confinamento", "7.4.6.2.2");
    public static readonly CheckKind Ductility =
        Kind("seismic.ductility", "confinement for ductility", "confinamento per la duttilità", "7.4.6.2.2");
    public static readonly CheckKind Compression =
        new("rc.seismic.axial", new("greatest seismic compression", "compressione massima sotto sisma"), "7.4.4.2.1", "7.4.4.2.2.1");

    /// <summary>The rules for beams, those for columns, or the worse of the two where an element is both.</summary>
    public static IEnumerable<CheckResult> ByRole(
        RcMember member, Func<RcMember, IEnumerable<CheckResult?>> ofBeam, Func<RcMember, IEnumerable<CheckResult?>> ofColumn)
    {
        static IEnumerable<CheckResult> Under(string part, IEnumerable<CheckResult?> checks) => checks.OfType<CheckResult>()
            .Select(check => check.Clause is "4.1.6.1" or "7.4.6.1" or "7.4.6.2" ? check with { Clause = check.Clause + part } : check);
        return !member.HasColumnRules ? Under(".1", ofBeam(member))
            : !member.HasBeamRules ? Under(".2", ofColumn(member))
            : Under(".1", ofBeam(member)).Concat(Under(".2", ofColumn(member))).WorstOfEachKind();
    }

    private static CheckKind Kind(string id, string en, string it, string clause) => new("rc." + id, new(en, it), clause, clause);
}
