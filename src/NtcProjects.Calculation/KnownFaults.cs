using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation;

/// <summary>The released engines that are known to pass what should fail. docs/reference/engine-faults.md lists their faults.</summary>
public static class KnownFaults
{
    public static bool In(string engine) => engine == "1.0.0";

    /// <summary>Null for an engine with none.</summary>
    public static Phrase? Warning(string engine) => In(engine)
        ? new(
            $"These results are from engine {engine}, which has known faults: it can pass a member that fails, such as one in a frame "
            + "that buckles. Recalculate before relying on them.",
            $"Questi risultati sono del motore {engine}, che ha difetti noti: può dare per verificata un'asta che non lo è, ad esempio "
            + "in un telaio instabile. Ricalcolare prima di farvi affidamento.")
        : null;
}
