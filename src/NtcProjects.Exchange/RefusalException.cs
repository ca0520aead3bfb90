using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange;

/// <summary>A fault after which nothing more of a file can be read. The entry points turn it back into its problem.</summary>
internal sealed class RefusalException(Phrase reason, int? line = null) : Exception(reason.En)
{
    public Problem Problem { get; } = new("", reason, line);
}
