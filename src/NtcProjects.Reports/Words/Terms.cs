using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Words;

/// <summary>The project file's keywords, as an engineer says them. In lower case, but for abbreviations.</summary>
public static class Terms
{
    public static Phrase Of(Status status) => status switch
    {
        Status.Pass => new("passes", "verificato"),
        Status.Fail => new("fails", "non verificato"),
        _ => new("unchecked", "non verificabile"),
    };

    public static Phrase Of(Code code) => code == Code.Ntc2008 ? new("NTC 2008", "NTC 2008") : new("NTC 2018", "NTC 2018");

    public static Phrase Of(LimitState state) => state switch
    {
        LimitState.Uls => new("ULS, fundamental", "SLU fondamentale"),
        LimitState.Characteristic => new("SLS, characteristic", "SLE caratteristica"),
        LimitState.Frequent => new("SLS, frequent", "SLE frequente"),
        LimitState.QuasiPermanent => new("SLS, quasi-permanent", "SLE quasi permanente"),
        LimitState.Seismic => new("seismic", "sismica"),
        _ => new("accidental", "eccezionale"),
    };

    public static Phrase Of(Category category) => category switch
    {
        Category.G1 => new("G1, structural permanent", "G1, permanenti strutturali"),
        Category.G2 => new("G2, non-structural permanent", "G2, permanenti non strutturali"),
        Category.A => new("A, residential", "A, ambienti residenziali"),
        Category.B => new("B, offices", "B, uffici"),
        Category.C => new("C, areas open to crowds", "C, ambienti suscettibili di affollamento"),
        Category.D => new("D, shops", "D, ambienti commerciali"),
        Category.E => new("E, storage and industry", "E, magazzini e ambienti industriali"),
        Category.F => new("F, vehicles up to 30 kN", "F, rimesse per veicoli fino a 30 kN"),
        Category.G => new("G, vehicles over 30 kN", "G, rimesse per veicoli oltre 30 kN"),
        Category.H => new("H, roofs reached only for maintenance", "H, coperture accessibili per sola manutenzione"),
        Category.Wind => new("wind", "vento"),
        Category.Snow => new("snow, up to 1000 m", "neve, a quota fino a 1000 m"),
        Category.SnowHigh => new("snow, above 1000 m", "neve, a quota oltre 1000 m"),
        Category.Thermal => new("temperature", "variazioni termiche"),
        Category.Seismic => new("earthquake", "sisma"),
        _ => new("accidental", "azioni eccezionali"),
    };

    public static Phrase Of(Role role) => role == Role.Column ? new("column", "pilastro") : new("beam", "trave");

    public static Phrase Of(MemberEnd end) => end == MemberEnd.Start ? new("start", "inizio") : new("end", "fine");

    public static Phrase Of(LoadAxes axes) => axes switch
    {
        LoadAxes.Local => new("local axes", "assi locali"),
        LoadAxes.Projected => new("on the projection", "sulla proiezione"),
        _ => new("global axes", "assi globali"),
    };

    public static Phrase Of(ConcreteLaw law) => law switch
    {
        ConcreteLaw.StressBlock => new("rectangular stress block", "rettangolo (stress block)"),
        ConcreteLaw.TriangleRectangle => new("triangle-rectangle", "triangolo-rettangolo"),
        _ => new("parabola-rectangle", "parabola-rettangolo"),
    };

    public static Phrase Of(WeldMethod method) => method switch
    {
        WeldMethod.Directional => new("directional method", "metodo direzionale"),
        WeldMethod.Simplified => new("simplified method", "metodo semplificato"),
        _ => new("overturned throat", "sezione di gola ribaltata"),
    };

    public static Phrase Of(Surface surface) => surface switch
    {
        Surface.Brushed => new("brushed surfaces", "superfici spazzolate"),
        Surface.Coated => new("blasted and coated surfaces", "superfici sabbiate e rivestite"),
        Surface.Blasted => new("blasted surfaces", "superfici sabbiate"),
        _ => new("untreated surfaces", "superfici non trattate"),
    };

    /// <summary>With its first letter in upper case.</summary>
    public static Phrase Capital(this Phrase phrase) => new(Capital(phrase.En), Capital(phrase.It));

    // A symbol such as σ, x or f_cd would become another one.
    private static string Capital(string text) =>
        text is [< '\u0370' and var first, (>= 'a' and <= 'z') or '\'', ..] ? char.ToUpperInvariant(first) + text[1..] : text;
}
