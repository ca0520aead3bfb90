using NtcProjects.Checks.Workings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks;

/// <summary>What an element needs under its present forces, with the steps that led there.</summary>
/// <param name="Candidates">
/// Things to try, the most economical first. The caller takes the first that passes every check, solving again where forces depend on it.
/// </param>
/// <param name="Otherwise">What to tell the designer if none passes.</param>
public sealed record Needs<T>(Seq<NamedValue> Required, Working Working, IEnumerable<T> Candidates, Phrase Otherwise);
