using NtcProjects.Model.Buildings;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

/// <summary>The site, and what makes a frame a building: floors, panels, build-ups and the seismic design.</summary>
internal static class BuildingTables
{
    /// <summary>They are part of the project's own form.</summary>
    public static IReadOnlyList<GridColumn> SiteColumns { get; } =
    [
        .. Grouped("Site", "Sito",
            Number("site/latitude", "Latitude", "Latitudine", "°"),
            Number("site/longitude", "Longitude", "Longitudine", "°"),
            Keyword<Datum>("site/datum", "Datum", "Datum"),
            Number("site/altitude", "Altitude", "Quota", "m"),
            Keyword<Soil>("site/soil", "Soil", "Sottosuolo"),
            Keyword<Topography>("site/topography", "Topography", "Topografia"),
            Number("site/nominalLife", "Nominal life, years", "Vita nominale, anni"),
            Keyword<UseClass>("site/useClass", "Use class", "Classe d'uso")),
        .. Grouped("Snow", "Neve",
            Keyword<SnowZone>("site/snow/zone", "Zone", "Zona"),
            Choice<SnowExposure>("site/snow/exposure", "Exposure", "Esposizione", BuildingTerms.Of),
            Symbol("site/snow/qsk", "qsk", "kN/m²", "From local data. Empty: the zone's.", "Da dati locali. Vuoto: quello della zona.")
                .Extra),
        .. Grouped("Wind", "Vento",
            Number("site/wind/zone", "Zone", "Zona").Means("1 to 9.", "Da 1 a 9."),
            Keyword<WindExposure>("site/wind/exposure", "Exposure category", "Categoria di esposizione"),
            Number("site/wind/returnPeriod", "Return period, years", "Periodo di ritorno, anni").Extra,
            Symbol("site/wind/vb", "vb", "m/s", "From local data. Empty: the zone's.", "Da dati locali. Vuoto: quella della zona.").Extra,
            Symbol("site/wind/ct", "ct", null, "Factor of topography.", "Coefficiente di topografia.").Extra,
            Symbol("site/wind/cd", "cd", null, "Dynamic factor. Empty: 1.", "Coefficiente dinamico. Vuoto: 1.").Extra,
            Symbol("site/wind/cf", "cf", null, "Friction: 0.01 smooth to 0.04 ribbed.", "Attrito: da 0,01 (liscia) a 0,04 (ondulata).")
                .Extra),
        .. Grouped("Where the hazard was looked up", "Dove è stata ricavata la pericolosità",
            Number("site/hazardAt/latitude", "Latitude", "Latitudine", "°").Extra,
            Number("site/hazardAt/longitude", "Longitude", "Longitudine", "°").Extra,
            Keyword<Datum>("site/hazardAt/datum", "Datum", "Datum").Extra,
            Text("site/hazardAt/from", "Nodes or island", "Nodi o isola").Extra),
    ];

    public static GridTable Hazard { get; } =
        new("hazard", "site/hazard/{id}", new("Seismic hazard", "Pericolosità sismica"), typeof(Hazard),
    [
        Id("Limit state", "Stato limite") with { Options = CellOption.Of(Enum.GetNames<SeismicState>()) },
        Symbol("TR", "TR", null, "Return period, in years.", "Periodo di ritorno, in anni."),
        Symbol("ag", "ag", "g", "On level rock.", "Su suolo rigido orizzontale."),
        Number("F0", "F0", "F0"),
        Number("TcStar", "TC*", "TC*", "s"),
    ])
        {
            IsExtra = true,
            Hint = new(
            "Paste the four rows from the ministry's workbook. A server that has the hazard table fills them in from the coordinates.",
            "Incolla le quattro righe dal foglio ministeriale. Un server che ha la tabella di pericolosità le ricava dalle coordinate."),
        };

    public static GridTable Seismic { get; } =
        new("seismic", "structures/{structure}/seismic", new("Earthquake", "Sisma"), typeof(Seismic),
    [
        CommonColumns.Structure,
        Choice<SeismicMethod>("method", "Method", "Metodo", BuildingTerms.Of),
        Symbol("q", "q", null, "Behaviour factor at SLV.", "Fattore di comportamento allo SLV."),
        Choice<Infills>("infills", "Infills", "Tamponature", BuildingTerms.Of),
        Number("modes", "Modes", "Modi").Means("Empty: as many as 7.3.3.1 asks.", "Vuoto: quanti ne richiede il 7.3.3.1.").Extra,
        Number("eccentricity", "Eccentricity", "Eccentricità").Means("0.05 means 5 %.", "0,05 significa 5 %.").Extra,
        Choice<StructuralSystem>("system", "System", "Tipologia", BuildingTerms.Of).Extra
            .Means("Empty: read from the members.", "Vuoto: dedotta dalle aste."),
        YesOrNo("regularInPlan", "Regular in plan", "Regolare in pianta").Means("Empty: as measured.", "Vuoto: come misurato.").Extra,
        YesOrNo("regularInHeight", "Regular in height", "Regolare in altezza").Means("Empty: as measured.", "Vuoto: come misurato.").Extra,
        YesOrNo("vertical", "Vertical", "Verticale").Means("Empty: where 7.2.2 asks.", "Vuoto: dove lo richiede il 7.2.2.").Extra,
    ])
        {
            Hint = new("A row here checks the structure for the site's earthquake.", "Una riga qui verifica la struttura al sisma del sito."),
        };

    public static GridTable Floors { get; } = new("floors", "structures/{structure}/floors/{id}", new("Floors", "Piani"), typeof(Floor),
    [
        CommonColumns.Structure,
        Id("Floor", "Piano"),
        Number("level", "Level Z", "Quota Z", "m"),
        YesOrNo("rigid", "Rigid", "Rigido").Means("Empty: yes.", "Vuoto: sì."),
        Choice<Infills>("infills", "Infills below", "Tamponature sottostanti", BuildingTerms.Of).Extra,
    ]);

    public static GridTable Panels { get; } = new("panels", "structures/{structure}/panels/{id}", new("Panels", "Pannelli"), typeof(Panel),
    [
        CommonColumns.Structure,
        Id("Panel", "Pannello"),
        new GridColumn("nodes", CellKind.Names, new("Nodes", "Nodi")) { Refers = IdKind.Node }
            .Means("In order round its outline.", "In ordine lungo il contorno."),
        Choice<PanelSpan>("span", "Span", "Orditura", BuildingTerms.Of),
        Choice<Surface>("surface", "Surface", "Superficie", BuildingTerms.Of)
            .Means("Where the site's snow and wind reach it.", "Se è esposto alla neve e al vento del sito."),
        Flag("parapet", "Parapet", "Parapetto").Means("The snow cannot slide off.", "La neve non può scivolare.").Extra,
    ])
    { Defines = IdKind.Panel };

    public static GridTable BuildUps { get; } = new("build-ups", "buildUps/{id}", new("Build-ups", "Stratigrafie"), typeof(BuildUp),
    [
        Id(),
        Number("partitions", "Partitions", "Tramezzi", "kN/m").Means("The weight of a metre of wall.", "Il peso di un metro di tramezzo."),
    ])
    { Defines = IdKind.BuildUp, IsExtra = true };

    public static GridTable Layers { get; } = new("layers", "buildUps/{buildUp}/layers/{id}", new("Layers", "Strati"), typeof(Layer),
    [
        Reference("buildUp", IdKind.BuildUp, "Build-up", "Stratigrafia"),
        Id("Layer", "Strato"),
        Number("thickness", "Thickness", "Spessore", "mm"),
        Number("weight", "Unit weight", "Peso specifico", "kN/m³"),
        Number("load", "Or load", "Oppure carico", "kN/m²"),
    ])
    { IsExtra = true };

    /// <summary>Of a load on panels, after its targets.</summary>
    public static IReadOnlyList<GridColumn> LoadColumns { get; } =
    [
        .. from key in "px py pz".Split(' ')
           let column = Symbol(key, key, "kN/m²", "Negative pz acts downward.", "pz negativo agisce verso il basso.")
           select column with { IsMagnitude = true, IsSpatial = key == "py" },
        Reference("buildUp", IdKind.BuildUp, "Or build-up", "Oppure stratigrafia") with { IsMagnitude = true },
        Choice<LoadAxes>("axes", "Axes", "Assi", Terms.Of),
    ];

    private static GridColumn Keyword<T>(string key, string en, string it) where T : struct, Enum =>
        Choice<T>(key, en, it, value => new(value.Keyword(), value.Keyword()));

    private static GridColumn YesOrNo(string key, string en, string it) =>
        Choice(key, en, it, new("true", new("yes", "sì")), new("false", new("no", "no")));
}
