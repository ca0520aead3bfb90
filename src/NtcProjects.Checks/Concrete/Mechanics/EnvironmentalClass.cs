using NtcProjects.Model;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>The three environments of table 4.1.III.</summary>
internal enum EnvironmentalClass { Ordinary, Aggressive, VeryAggressive }

internal static class EnvironmentalClasses
{
    public static EnvironmentalClass Class(this Exposure exposure) => exposure switch
    {
        Exposure.X0 or Exposure.XC1 or Exposure.XC2 or Exposure.XC3 or Exposure.XF1 => EnvironmentalClass.Ordinary,
        Exposure.XD2 or Exposure.XD3 or Exposure.XS2 or Exposure.XS3 or Exposure.XA3 or Exposure.XF4 => EnvironmentalClass.VeryAggressive,
        _ => EnvironmentalClass.Aggressive,
    };
}
