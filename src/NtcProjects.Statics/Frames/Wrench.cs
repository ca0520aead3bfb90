using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>A force (kN) and a moment (kNm, right-handed).</summary>
public readonly record struct Wrench(Vec3 Force, Vec3 Moment = default)
{
    public static Wrench operator +(Wrench a, Wrench b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Wrench operator -(Wrench a, Wrench b) => new(a.Force - b.Force, a.Moment - b.Moment);

    public static Wrench operator *(double factor, Wrench a) => new(factor * a.Force, factor * a.Moment);

    /// <summary>The same action, applied at <paramref name="point"/>, seen from the origin.</summary>
    internal Wrench AboutOrigin(Vec3 point) => new(Force, Moment + point.Cross(Force));

    /// <summary>The size as one force, with moments divided by a lever arm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Size(double arm) => Math.Max(Force.Largest, Moment.Largest / arm);
}

/// <summary>A translation (m) and a rotation (rad, right-handed).</summary>
public readonly record struct Movement(Vec3 Translation, Vec3 Rotation = default)
{
    public static Movement operator +(Movement a, Movement b) => new(a.Translation + b.Translation, a.Rotation + b.Rotation);

    public static Movement operator *(double factor, Movement a) => new(factor * a.Translation, factor * a.Rotation);
}
