using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model;

/// <summary>A section under forces known from elsewhere. Stability is checked only where <c>Buckling</c> is given.</summary>
public sealed record SectionCheck(
    string Section,
    Role Role = Role.Beam,
    bool Critical = false,
    Buckling? Buckling = null,
    Map<GivenForces> Forces = default,
    Map<Omission> Omissions = default);

/// <summary>Concurrent internal forces, kN and kNm. N is positive in tension; My stretches the −z side, Mz the −y side.</summary>
public sealed record GivenForces(
    LimitState Type = LimitState.Uls,
    double N = 0,
    double Vy = 0,
    double Vz = 0,
    double T = 0,
    double My = 0,
    double Mz = 0);
