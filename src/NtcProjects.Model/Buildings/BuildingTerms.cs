using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Buildings;

/// <summary>The keywords of sites and buildings, in words.</summary>
public static class BuildingTerms
{
    public static Phrase Of(SnowExposure exposure) => exposure switch
    {
        SnowExposure.Windswept => new("windswept", "battuta dai venti"),
        SnowExposure.Sheltered => new("sheltered", "riparata"),
        _ => new("normal", "normale"),
    };

    public static Phrase Of(SeismicMethod method) => method == SeismicMethod.Static ? new("static", "statica") : new("modal", "modale");

    public static Phrase Of(Surface surface) => surface == Surface.Roof ? new("roof", "copertura") : new("wall", "parete");

    public static Phrase Of(Infills infills) => infills switch
    {
        Infills.Brittle => new("brittle", "fragili"),
        Infills.Ductile => new("ductile", "duttili"),
        _ => new("built to take the drift", "progettate per lo spostamento"),
    };

    public static Phrase Of(PanelSpan span) => span switch
    {
        PanelSpan.X => new("along X", "secondo X"),
        PanelSpan.Y => new("along Y", "secondo Y"),
        PanelSpan.Z => new("up the slope", "secondo la pendenza"),
        _ => new("both ways", "bidirezionale"),
    };

    public static Phrase Of(StructuralSystem system) => system switch
    {
        StructuralSystem.Frame => new("frame", "telaio"),
        StructuralSystem.InvertedPendulum => new("inverted pendulum", "pendolo inverso"),
        StructuralSystem.TorsionallyFlexible => new("torsionally flexible", "deformabile torsionalmente"),
        StructuralSystem.DiagonalBraces => new("diagonal braces", "controventi a diagonale tesa"),
        StructuralSystem.VBraces => new("V braces", "controventi a V"),
        StructuralSystem.EccentricBraces => new("eccentric braces", "controventi eccentrici"),
        StructuralSystem.FrameWithBraces => new("frame with braces", "telaio con controventi"),
        _ => new("frame with infills", "telaio con tamponature"),
    };
}
