using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

internal static class SectionTables
{
    public static GridTable Solid { get; } = Sections<SolidSection>("solid-sections", new("Concrete sections", "Sezioni in calcestruzzo"),
    [
        Id(),
        Shape(("rectangle", "rectangle", "rettangolare"), ("tee", "tee", "a T"),
            ("circle", "circle", "circolare"), ("polygon", "polygon", "poligonale")),
        CommonColumns.Material<ConcreteGrade>(),
        .. Grouped("Dimensions", "Dimensioni",
            Size("b", "Width, along y; a tee's flange.", "Larghezza, lungo y; l'ala di una sezione a T."),
            Size("h", "Overall depth, along z.", "Altezza totale, lungo z."),
            Size("bw", "Width of the web.", "Larghezza dell'anima."),
            Size("hf", "Thickness of the flange, which is on top.", "Spessore dell'ala, che sta in alto."),
            Size("d", "Diameter.", "Diametro.")),
        .. Grouped("Bars", "Barre",
            Number("reinforcement/axis", "Axis", "Asse", "mm")
                .Means("From each face to the centre of its bars.", "Da ogni faccia al centro delle sue barre."),
            Row("top", "Top", "Superiori", "Spread evenly over the width.", "Distribuite sulla larghezza.").For("rectangle", "tee"),
            Row("bottom", "Bottom", "Inferiori", "Spread evenly over the width.", "Distribuite sulla larghezza.").For("rectangle", "tee"),
            Row("sides", "Sides", "Di parete", "On each side face.", "Su ciascuna faccia laterale.").Extra,
            Row("ring", "Ring", "In cerchio", "Round a circle, the first at the top.", "In una sezione circolare, la prima in alto.")
                .For("circle"),
            CommonColumns.Material<RebarGrade>("reinforcement/material", "Steel", "Acciaio").Extra),
        .. Grouped("Stirrups", "Staffe",
            Symbol("reinforcement/stirrups/diameter", "φ", "mm", "Diameter of the stirrups.", "Diametro delle staffe."),
            Number("reinforcement/stirrups/spacing", "Spacing", "Passo", "mm"),
            Number("reinforcement/stirrups/legs", "Legs z", "Bracci z").Means("Those that carry Vz.", "Quelli che portano Vz.").Extra,
            Number("reinforcement/stirrups/legsY", "Legs y", "Bracci y").Means("Those that carry Vy.", "Quelli che portano Vy.").Extra),
        CommonColumns.Exposure("exposure").Means("Empty: the project's.", "Vuoto: quella del progetto.").Extra,
    ]);

    public static GridTable Steel { get; } = Sections<SteelSection>("steel-sections", new("Steel sections", "Sezioni in acciaio"),
    [
        Id(),
        Shape(
            ("profile", "from the catalogue", "da sagomario"),
            ("welded-i", "welded I", "a I saldata"), ("rolled-i", "rolled I", "a I laminata"),
            ("chs", "round tube", "tubo tondo"), ("rhs", "rectangular tube", "tubo rettangolare"), ("channel", "channel", "a U"),
            ("angle", "angle", "angolare")),
        CommonColumns.Material<SteelGrade>(),
        Text("name", "Profile", "Profilo").Means(
            "IPE and HE by name; others by size, as SHS 100x5, RHS 200x100x6, CHS 114.3x4 or L 80x8.",
            "IPE e HE per nome; gli altri per dimensioni, come SHS 100x5, RHS 200x100x6, CHS 114.3x4 o L 80x8.") with
        {
            Options = CellOption.Of(Profiles.Names),
        },
        .. Grouped("Dimensions", "Dimensioni",
            Size("h", "Overall depth, along z.", "Altezza totale, lungo z."),
            Size("b", "Width, along y.", "Larghezza, lungo y."),
            Size("d", "Outside diameter.", "Diametro esterno."),
            Size("t", "Thickness.", "Spessore."),
            Size("tw", "Thickness of the web.", "Spessore dell'anima."),
            Size("tf", "Thickness of the flanges.", "Spessore delle ali."),
            Size("r", "Root radius.", "Raggio di raccordo."),
            Number("weld", "Weld", "Gola", "mm").Means(
                "Throat of each web-to-flange fillet. Empty: butt-welded.",
                "Gola di ogni cordone tra anima e ala. Vuoto: a completa penetrazione."),
            Number("stiffeners", "Stiffeners", "Irrigidimenti", "mm").Extra
                .Means("Greatest spacing of the web's stiffeners.", "Passo massimo degli irrigidimenti d'anima.")),
        Choice<Method>("method", "Method", "Metodo", method =>
            method == Method.Plastic ? new("plastic", "plastico") : new("elastic", "elastico"))
            .Means("Plastic resistances are used only where the class allows.",
                "Le resistenze plastiche valgono solo se la classe lo consente."),
        Choice<Forming>("forming", "Forming", "Formatura", forming =>
            forming == Forming.Cold ? new("cold", "a freddo") : new("hot", "a caldo"))
            .Means("Of a tube.", "Di un tubo."),
    ]);

    public static GridTable Generic { get; } = Sections<Generic>("generic-sections", new("Sections by properties", "Sezioni per proprietà"),
    [
        Id(),
        CommonColumns.Material<MaterialProperties>(),
        Symbol("A", "A", "mm²", "Area.", "Area."),
        Symbol("Iy", "Iy", "mm⁴", "Second moment about y.", "Momento d'inerzia attorno a y."),
        Symbol("Iz", "Iz", "mm⁴", "Second moment about z.", "Momento d'inerzia attorno a z."),
        Symbol("It", "It", "mm⁴", "Torsion constant.", "Costante torsionale."),
        Symbol("Az", "Az", "mm²", "Shear area along z. Empty: rigid.", "Area di taglio lungo z. Vuoto: rigida.").Extra,
        Symbol("Ay", "Ay", "mm²", "Shear area along y. Empty: rigid.", "Area di taglio lungo y. Vuoto: rigida.").Extra,
        Size("h", "Depth, for temperature gradients.", "Altezza, per i gradienti termici."),
    ]) with
    {
        IsExtra = true,
        Hint = new("These are analysed, but cannot be checked.", "Vengono analizzate, ma non sono verificabili."),
    };

    public static GridTable Bars { get; } = new(
        "bars", "sections/{section}/reinforcement/bars/#", new("Single bars", "Barre singole"), typeof(Bar),
        [CommonColumns.Section, .. Point(), Symbol("2", "φ", "mm", "Diameter.", "Diametro.")])
    {
        IsExtra = true,
        Hint = new(
            "In addition to the rows of bars. y and z run from the centre of the section's bounding box.",
            "In aggiunta alle file di barre. y e z partono dal centro del rettangolo che contiene la sezione."),
    };

    public static GridTable Points { get; } = new(
        "points", "sections/{section}/points/#", new("Polygons' corners", "Vertici dei poligoni"), typeof(SectionPoint),
        [CommonColumns.Section, .. Point()])
    {
        IsExtra = true,
        Hint = new("In their order round the outline.", "Nell'ordine in cui si seguono sul contorno."),
    };

    public static GridTable Holes { get; } = new(
        "holes", "sections/{section}/holes/[hole]/#", new("Polygons' holes", "Fori dei poligoni"), typeof(SectionPoint),
        [CommonColumns.Section, Text("hole", "Hole", "Foro"), .. Point()])
    {
        IsExtra = true,
        Hint = new("The corners of one hole share its number: 1, 2, …", "I vertici di un foro hanno lo stesso numero: 1, 2, …"),
    };

    private static GridTable Sections<TKind>(string name, Phrase title, IReadOnlyList<GridColumn> columns) where TKind : Section =>
        new(name, "sections/{id}", title, RowVariant.Of<Section, TKind>(), columns) { Tag = "shape", Defines = IdKind.Section };

    private static GridColumn Shape(params (string Word, string En, string It)[] shapes) =>
        Choice("shape", "Shape", "Forma", [.. shapes.Select(shape => new CellOption(shape.Word, new(shape.En, shape.It)))]);

    private static GridColumn Size(string symbol, string en, string it) => Symbol(symbol, symbol, "mm", en, it);

    private static GridColumn Row(string key, string en, string it, string hintEn, string hintIt) => Text($"reinforcement/{key}", en, it)
        .Means($"{hintEn} Type 4d16, or 2d14+2d16.", $"{hintIt} Scrivi 4d16, o 2d14+2d16.");

    private static GridColumn[] Point() =>
        [Symbol("0", "y", "mm", "Across the width.", "Lungo la larghezza."), Symbol("1", "z", "mm", "Up the depth.", "Lungo l'altezza.")];
}
