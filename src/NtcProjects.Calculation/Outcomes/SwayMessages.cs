using NtcProjects.Calculation.Combining;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>Says at what order a structure was checked, and why it could not be.</summary>
public static class SwayMessages
{
    private static readonly Phrase Concrete = new(
        " Here concrete has the cracked, long-term stiffness of §4.1.2.3.9.3; the elastic factor of 'ntc stability' is higher.",
        " Qui il calcestruzzo ha la rigidezza fessurata e a lungo termine del §4.1.2.3.9.3; il moltiplicatore elastico è maggiore.");

    private static readonly Phrase Nothing = new("", "");

    /// <summary>For a structure that went to second order by itself.</summary>
    public static Phrase DiagramsAreFirstOrder { get; } = new(
        "Diagrams and reactions are those of first order; with \"order: second\" they are of second order too.",
        "Diagrammi e reazioni sono del primo ordine; con \"order: second\" sono anch'essi del secondo ordine.");

    /// <summary>Of several findings, the one to name.</summary>
    public static SwayFinding? Worst(IEnumerable<SwayFinding> findings) =>
        findings.MinBy(finding => (-(int)finding.Outcome, finding.CriticalFactor ?? double.PositiveInfinity));

    /// <summary>What the checks of a structure saw beyond the forces of first order.</summary>
    public static IEnumerable<Phrase> Of(StructureResult structure) =>
        new[] { SecondOrder(structure.Sway), Bracing(structure.Bracing) }.OfType<Phrase>();

    /// <summary>Names the members that were checked for holding others in line; null if there are none.</summary>
    public static Phrase? Bracing(Map<double> forces)
    {
        const int MostNamed = 5;
        if (forces.Count == 0) return null;
        var (largest, others) = (forces.OrderByDescending(one => one.Value).Take(MostNamed), forces.Count - MostNamed);
        var named = Phrase.Join(", ", largest.Select(one => Phrase.Of($"{one.Key} {one.Value:0.0#} kN")));
        var more = others > 0 ? Phrase.Of($" and {others} more", $" e altre {others}") : Nothing;
        return Phrase.Of(
            $"Members that hold compressed ones in line are also checked for the axial force that this takes (§4.2.3.5): {named}{more}.",
            $"Le aste che trattengono quelle compresse sono verificate anche per la forza stabilizzante (§4.2.3.5): {named}{more}.");
    }

    /// <summary>What was done at second order, in a few sentences; null if nothing was.</summary>
    public static Phrase? SecondOrder(IEnumerable<SwayFinding> findings)
    {
        var done = findings.Where(finding => !finding.IsDoubt).ToList();
        if (Worst(done) is not { } lowest) return null;
        var which = Phrase.Join(", ", done.GroupBy(finding => finding.Type).Select(type => type.ToList() switch
        {
            [{ Combination: null }] => Phrase.Of($"every {type.Key.Label()} combination", $"ogni combinazione {type.Key.Label()}"),
            [var only] => Phrase.Of($"combination {only.Combination}", $"la combinazione {only.Combination}"),
            var some => Phrase.Of($"{some.Count} {type.Key.Label()} combinations", $"{some.Count} combinazioni {type.Key.Label()}"),
        }));
        var factor = lowest.CriticalFactor is null ? Nothing : Phrase.Of(
            $" The sway critical factor is {Factor(lowest)} {Under(lowest)}.",
            $" Il moltiplicatore critico per spostamento laterale è {Factor(lowest)} {Under(lowest)}.");
        var tilt = done.Max(finding => finding.Imperfection) is not { } angle ? Nothing : Phrase.Of(
            $" Sway imperfection: 1/{1 / angle:0}, in each sense.", $" Difetto di verticalità: 1/{1 / angle:0}, nei due versi.");
        var concrete = done.Exists(finding => finding.ReducedConcrete) ? Concrete : Nothing;
        return Phrase.Of(
            $"Checked at second order, as well as at first, under {which}.{factor}{tilt}{concrete}",
            $"Verificata al secondo ordine, oltre che al primo, per {which}.{factor}{tilt}{concrete}");
    }

    /// <summary>Why nothing that depends on it passes, and the cure.</summary>
    public static Phrase Doubt(SwayFinding finding)
    {
        var (under, concrete) = (Under(finding), finding.ReducedConcrete ? Concrete : Nothing);
        return finding switch
        {
            { Outcome: SwayOutcome.Mechanism, Imperfection: not null } => Phrase.Of(
                $"The structure is a mechanism {under} if it is slightly out of line (§4.2.3.5): member {finding.Member} goes slack, and nothing takes its place. Add a member that acts the other way.",
                $"La struttura è labile {under} se ha una lieve imperfezione (§4.2.3.5): l'asta {finding.Member} smette di reagire e nulla la sostituisce. Aggiungere un'asta che lavori nell'altro verso."),
            { Outcome: SwayOutcome.Mechanism } => Phrase.Of(
                $"The structure is a mechanism {under}: member {finding.Member} goes slack, and nothing takes its place. Add a member that acts the other way, or remove its \"only\".",
                $"La struttura è labile {under}: l'asta {finding.Member} smette di reagire e nulla la sostituisce. Aggiungere un'asta che lavori nell'altro verso, o toglierle \"only\"."),
            { Outcome: SwayOutcome.NotTaken } => Phrase.Of(
                $"The code demands second order: the sway critical factor is {Factor(finding)} {under}.{concrete} Remove \"order: first\", or stiffen the frame.",
                $"La norma richiede il secondo ordine: il moltiplicatore critico per spostamento laterale è {Factor(finding)} {under}.{concrete} Togliere \"order: first\", o irrigidire il telaio."),
            { CriticalFactor: <= 1 } => Phrase.Of(
                $"The frame buckles by sway: its critical factor is {Factor(finding)} {under}.{concrete} Brace it or stiffen it.",
                $"Il telaio si instabilizza per spostamento laterale: il moltiplicatore critico è {Factor(finding)} {under}.{concrete} Controventarlo o irrigidirlo."),
            _ => Phrase.Of(
                $"At second order the structure has no stable equilibrium {under}: the frame or a member buckles. Brace it or stiffen it; 'ntc stability' shows where.",
                $"Al secondo ordine la struttura non ha un equilibrio stabile {under}: il telaio o un'asta si instabilizza. Controventare o irrigidire; 'ntc stability' mostra dove."),
        };
    }

    // Rounded down, so that 0.999 does not read as 1.
    private static Phrase Factor(SwayFinding finding) => Phrase.Of($"{Math.Floor(100 * finding.CriticalFactor!.Value) / 100:0.00}");

    private static Phrase Under(SwayFinding finding) => finding.Combination is { } name
        ? Phrase.Of($"under {name}", $"per {name}")
        : Phrase.Of(
            $"under each member's heaviest {finding.Type.Label()} compression",
            $"con la massima compressione {finding.Type.Label()} di ogni asta");
}
