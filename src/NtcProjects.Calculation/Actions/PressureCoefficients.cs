namespace NtcProjects.Calculation.Actions;

/// <summary>The global cpe of C3.3.8.1, positive towards the surface. Slopes are in degrees, positive where they face the wind.</summary>
internal static class PressureCoefficients
{
    public const double FlatStrip = -0.8, FlatRest = 0.2;

    /// <summary>cpi of a building with no dominant opening (C3.3.8.5).</summary>
    public static readonly double[] Internal = [0.2, -0.3];

    /// <param name="ratio">The height over the depth along the wind.</param>
    public static double WindwardWall(double ratio) => Math.Min(0.7 + 0.1 * ratio, 0.8);

    public static double SideWall(double ratio) => Math.Max(-0.5 - 0.8 * ratio, -0.9);

    public static double LeewardWall(double ratio) => ratio <= 1 ? -0.3 - 0.2 * ratio : -0.5 - 0.05 * (ratio - 1);

    /// <summary>
    /// A single pitch, or the windward one of several, with the wind across the ridge. From 5° to 45° either sign can act.
    /// </summary>
    public static double Pitch(double slope, bool presses) => slope switch
    {
        > 45 + 1e-9 => 0.6 + (slope - 45) / 150,
        > 0 when presses => slope / 75,
        > 30 => -0.4 + (slope - 30) / 37.5,
        > -15 => -1 + (slope + 15) / 75,
        > -60 => -0.5 - (slope + 60) / 90,
        _ => -0.5,
    };

    public static double LeewardPitch(double slope) => Math.Clamp(-0.6 + (slope - 15) / 100, -0.6, -0.3);

    /// <summary>With the wind along the ridge: on the windward strip, and on the rest.</summary>
    public static (double Strip, double Beyond) AlongOnePitch(double slope) => (Math.Max(-0.8 - slope / 50, -1.1),
        slope <= 15 ? -0.2 - slope / 30 : slope <= 45 ? -0.7 - (slope - 15) / 150 : -0.9 + (slope - 45) / 75);

    /// <inheritdoc cref="AlongOnePitch"/>
    public static (double Strip, double Beyond) AlongTwoPitches(double slope) =>
        (Math.Max(-0.8 - slope / 150, -1), Math.Min(-0.9 + (slope + 30) / 100, -0.5));

    /// <summary>The pitches of a hipped roof that the wind runs along.</summary>
    public static double HipSide(double slope) =>
        slope <= 45 ? Math.Max(-0.6 - slope / 75, -1) : Math.Min(-1 + (slope - 45) / 37.5, -0.6);
}
