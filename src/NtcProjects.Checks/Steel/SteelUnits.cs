using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel;

internal static class SteelUnits
{
    public static readonly Unit KNm2 = new("kNm²", 9);
    public static readonly Unit Radians = new("rad");
}
