using NtcProjects.Checks.Concrete.Mechanics;

namespace NtcProjects.Checks.Concrete;

/// <summary>A length of a member, in mm, with one reinforcement and wholly in or out of a critical zone.</summary>
internal sealed record Segment(double From, double To, RcSection Section, bool Critical, ForceEnvelope Envelope)
{
    /// <summary>The faces that some ultimate combination stretches.</summary>
    public IEnumerable<Face> StretchedFaces(BendingPlane plane)
    {
        var (least, most) = (Envelope.Least.Moment(plane), Envelope.Most.Moment(plane));
        var isTie = least == 0 && most == 0 && Envelope.Most.N > 0;
        if (most > 0 || isTie) yield return Section.FaceOf(plane, 1);
        if (least < 0 || isTie) yield return Section.FaceOf(plane, -1);
    }
}
