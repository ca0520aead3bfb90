using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Sites;

/// <summary>A spectrum of 3.2.3 at 5 % damping: periods in s, accelerations in g.</summary>
/// <param name="Amplification">F0, or Fv for the vertical component.</param>
/// <param name="Least">The floor of 0.2·ag, at SLV.</param>
public sealed record Spectrum(Hazard Hazard, double S, double Amplification, double TB, double TC, double TD, double Q, double Least)
{
    /// <summary>m/s².</summary>
    public const double Gravity = 9.81;

    /// <summary>s. The code's spectra end here.</summary>
    public const double LongestPeriod = 4;

    /// <summary>The vertical component's behaviour factor at SLV (7.3.1).</summary>
    public const double VerticalQ = 1.5;

    /// <summary>Null where the site lacks its soil, or the hazard of that limit state.</summary>
    /// <param name="q">Used at SLV alone.</param>
    public static Spectrum? Horizontal(Site? site, SeismicState state, double q = 1)
    {
        if (site is not { Soil: { } soil } || site.HazardOf(state) is not { } hazard) return null;
        var (x, t) = (hazard.F0 * hazard.Ag, hazard.TcStar);
        var (ss, cc) = soil switch
        {
            Soil.A => (1, 1),
            Soil.B => (Math.Clamp(1.4 - 0.4 * x, 1, 1.2), 1.10 * Math.Pow(t, -0.20)),
            Soil.C => (Math.Clamp(1.7 - 0.6 * x, 1, 1.5), 1.05 * Math.Pow(t, -0.33)),
            Soil.D => (Math.Clamp(2.4 - 1.5 * x, 0.9, 1.8), 1.25 * Math.Pow(t, -0.50)),
            _ => (Math.Clamp(2.0 - 1.1 * x, 1, 1.6), 1.15 * Math.Pow(t, -0.40)),
        };
        return At(state, new(hazard, ss * TopographyFactor(site), hazard.F0, cc * t / 3, cc * t, 4 * hazard.Ag + 1.6, q, 0));
    }

    /// <inheritdoc cref="Horizontal"/>
    public static Spectrum? Vertical(Site? site, SeismicState state, double q = 1) => site?.HazardOf(state) is { } hazard
        ? At(state, new(hazard, TopographyFactor(site), 1.35 * hazard.F0 * Math.Sqrt(hazard.Ag), 0.05, 0.15, 1, q, 0))
        : null;

    public double At(double period)
    {
        var plateau = Hazard.Ag * S * Amplification / Q;
        return Math.Max(Least, plateau * (period < TB ? period / TB + (1 - period / TB) * Q / Hazard.F0
            : period < TC ? 1
            : period < TD ? TC / period
            : TC * TD / (period * period)));
    }

    /// <summary>μd of 7.3.3.3, which turns the analysis's displacements into the real ones.</summary>
    public double Ductility(double period) => period >= TC ? Q : Math.Min(1 + (Q - 1) * TC / period, 5 * Q - 4);

    private static Spectrum At(SeismicState state, Spectrum spectrum) =>
        state == SeismicState.SLV ? spectrum with { Least = 0.2 * spectrum.Hazard.Ag } : spectrum with { Q = 1 };

    private static double TopographyFactor(Site site) => site.Topography switch { Topography.T1 => 1, Topography.T4 => 1.4, _ => 1.2 };
}
