using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>
/// Where a bar's coefficients lie in their flat array: the forces of every piece, then the displacements of every piece.
/// Each polynomial is in rising powers of ξ, which runs from 0 to 1 over its piece.
/// </summary>
internal static class CoefficientLayout
{
    public const int N = 0, Vy = 3, Vz = 6, T = 9, My = 10, Mz = 14, Forces = 18;
    public const int Dx = 0, Dy = 4, Dz = 10, Displacements = 16;
    public const int PerPiece = Forces + Displacements;

    private static ReadOnlySpan<byte> Offsets => [N, Vy, Vz, T, My, Mz, Dx, Dy, Dz];

    private static ReadOnlySpan<byte> Counts => [3, 3, 3, 1, 4, 4, 4, 6, 6];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(Quantity quantity) => Counts[(int)quantity];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Start(Quantity quantity, int piece, int pieces) =>
        Offsets[(int)quantity] + (quantity < Quantity.Dx ? piece * Forces : pieces * Forces + piece * Displacements);
}
