using System.Text.Json.Serialization;
using NtcProjects.Model.Json;

namespace NtcProjects.Model;

/// <param name="ModularRatio">n for service stresses; 15 if not given.</param>
/// <param name="Creep">φ for long-term deflection and second-order effects; 2.5 if not given.</param>
/// <param name="CurvatureDuctility">μφ asked of columns' critical zones; if not given, that of a frame of the ductility class.</param>
/// <param name="Sway">A storey's height over its greatest sway in service; if not given, that of table 4.2.XIII for steel.</param>
[method: JsonConstructor]
public readonly partial record struct Settings(
    ConcreteLaw ConcreteLaw = ConcreteLaw.ParabolaRectangle,
    DuctilityClass DuctilityClass = DuctilityClass.None,
    Exposure Exposure = Exposure.XC1,
    double? ModularRatio = null,
    double? Creep = null,
    double? CurvatureDuctility = null,
    double? Sway = null);

public enum ConcreteLaw { ParabolaRectangle, StressBlock, TriangleRectangle }

public enum DuctilityClass
{
    None,
    [JsonStringEnumMemberName("A")] A,
    [JsonStringEnumMemberName("B")] B,
}

/// <summary>Exposure classes. The first is the default.</summary>
[Verbatim]
public enum Exposure { XC1, X0, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3 }
