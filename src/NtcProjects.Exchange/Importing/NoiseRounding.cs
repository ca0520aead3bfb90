namespace NtcProjects.Exchange.Importing;

/// <summary>
/// Sheds the noise that unit conversions and other programs leave in the last digits, so that it never shows as a change.
/// </summary>
internal static class NoiseRounding
{
    /// <summary>To a millionth: a micrometre, for a position in m.</summary>
    public static double Position(double value) => Math.Round(value, 6) + 0;

    /// <summary>To ten significant digits.</summary>
    public static double Figure(double value)
    {
        if (Math.Abs(value) < 1e-12) return 0;
        if (!double.IsFinite(value)) return value;
        var decimals = 9 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var scale = Math.Pow(10, Math.Abs(decimals));
        return decimals >= 0 ? Math.Round(value * scale) / scale : Math.Round(value / scale) * scale;
    }
}
