using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>
/// The six forces that a bar can carry with no load on it: n, t, and my and mz at each end. Also the six deformations on which they
/// do work: lengthening, twist, and the end rotations from the chord. A rigid movement has none.
/// </summary>
internal readonly record struct BasicForces(double N, double T, double MyStart, double MyEnd, double MzStart, double MzEnd)
{
    public double LargestBending => Math.Max(Math.Max(Math.Abs(MyStart), Math.Abs(MyEnd)), Math.Max(Math.Abs(MzStart), Math.Abs(MzEnd)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BasicForces operator +(in BasicForces a, in BasicForces b) =>
        new(a.N + b.N, a.T + b.T, a.MyStart + b.MyStart, a.MyEnd + b.MyEnd, a.MzStart + b.MzStart, a.MzEnd + b.MzEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BasicForces operator -(in BasicForces a, in BasicForces b) =>
        new(a.N - b.N, a.T - b.T, a.MyStart - b.MyStart, a.MyEnd - b.MyEnd, a.MzStart - b.MzStart, a.MzEnd - b.MzEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BasicForces operator *(double k, in BasicForces a) =>
        new(k * a.N, k * a.T, k * a.MyStart, k * a.MyEnd, k * a.MzStart, k * a.MzEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in BasicForces b) =>
        N * b.N + T * b.T + MyStart * b.MyStart + MyEnd * b.MyEnd + MzStart * b.MzStart + MzEnd * b.MzEnd;
}
