using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Steel;

/// <summary>The range of a dimension of a steel section or a connection.</summary>
internal static class DimensionRange
{
    /// <summary>Null if the value is within it. A value that would be, were it in metres, is told so.</summary>
    public static Phrase? Fault(string key, double value, double least, double greatest) =>
        value >= least && value <= greatest ? null
        : value > 0 && value * 1000 >= least && value * 1000 <= greatest ? Phrase.Of(
            $"{key} is {value} mm, less than the least {least} mm. It is given in mm: did you mean {value * 1000:0.###}?",
            $"{key} vale {value} mm, meno del minimo di {least} mm. Va dato in mm: forse {value * 1000:0.###}?")
        : Phrase.Of(
            $"{key} is {value} mm. Give a value from {least} to {greatest} mm.",
            $"{key} vale {value} mm. Indicare un valore tra {least} e {greatest} mm.");
}
