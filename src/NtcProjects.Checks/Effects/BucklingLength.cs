using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Effects;

/// <summary>How a length relates to the moment diagram that it is used with.</summary>
internal enum BucklingShape
{
    /// <summary>Restraints lie at places that are not known, or there is no diagram.</summary>
    Unknown,

    /// <summary>The extent bows between its two ends.</summary>
    BetweenEnds,

    Cantilever,

    /// <summary>A given length, longer than the member.</summary>
    Sway,
}

/// <summary>A buckling length in mm, as the file gives it or as the frame does. Zero where the member is held, or has no length.</summary>
/// <param name="Unbraced">The extent that buckles; null for given forces.</param>
internal readonly record struct BucklingLength(double Value, bool IsGiven, BucklingShape Shape, UnbracedLength? Unbraced)
{
    private static readonly Notation Given = new("l_0", Unit.M, "Buckling length, as given", "Lunghezza libera di inflessione, assegnata");
    private static readonly Notation HeldThroughout = new("l_0", Unit.M, "Held throughout, as given", "Vincolo continuo, assegnato");
    private static readonly Notation Missing = new(
        "l_0", Unit.M, "No length is given, so this mode is not checked", "Lunghezza non assegnata: modo non verificato");
    private static readonly Notation FromFrame = new(
        "l_0", Unit.M, "Buckling length, from the frame", "Lunghezza libera di inflessione, dal telaio");

    public bool IsHeld => Value == 0;

    /// <summary>The shape of the moment diagram between its restraints can be credited.</summary>
    public bool IsCredited => Shape == BucklingShape.BetweenEnds && Unbraced!.IsRegular;

    /// <param name="given">In m. It wins; where it equals the length of the member or of its extent, it says that those ends are
    /// held.</param>
    public static BucklingLength Of(Subject subject, double? given, Func<FrameContext, UnbracedLength> mode)
    {
        if (subject.Context is not { } context) return new(given * 1e3 ?? 0, given is not null, BucklingShape.Unknown, null);
        var found = mode(context);
        var shape = found.Free == FreeEnd.None ? BucklingShape.BetweenEnds : BucklingShape.Cantilever;
        if (given * 1e3 is not { } length) return new(found.Length, false, shape, found);
        bool Equals(Extent extent) => Math.Abs(length - extent.Length) <= 0.01 * extent.Length;
        BucklingLength Over(Extent extent, BucklingShape how) => new(length, true, how, new(extent, found.Free, length, found.Origin));

        if (shape == BucklingShape.Cantilever)
        {
            return length >= 0.99 * found.Extent.Length ? new(length, true, shape, found)
                : Over(context.Whole, BucklingShape.Unknown);
        }
        var own = new Extent(0, subject.Length!.Value);
        return Equals(found.Extent) ? new(length, true, shape, found)
            : Equals(context.Whole) ? Over(context.Whole, shape)
            : Equals(own) ? Over(own, shape)
            : Over(context.Whole, length > context.Whole.Length ? BucklingShape.Sway : BucklingShape.Unknown);
    }

    /// <summary>The diagram from end to end of the extent that buckles.</summary>
    public Diagram Between(Diagram diagram) => Unbraced is null ? diagram : diagram.Between(Unbraced.Extent);

    /// <summary>The diagram over the part of that extent which has the member's section.</summary>
    public Diagram OwnPart(Diagram diagram) => Unbraced is null ? diagram : diagram.Between(Unbraced.OwnSection);

    public Term Let(CalcSheet sheet, string symbol, string? key = null)
    {
        var quantity = IsGiven ? IsHeld ? HeldThroughout : Given : IsHeld ? Missing : FromFrame;
        var length = sheet.Let(quantity.As(sheet, symbol), Value, key);
        if (sheet.IsWritten && !IsGiven && Unbraced is not null) sheet.Remark(Unbraced.Origin());
        return length;
    }
}
