namespace NtcProjects.Calculation;

public static class Engine
{
    /// <summary>Stored results are keyed by it: raise it with any change that can alter a figure or a verdict.</summary>
    public const string Version = "2.0.0";
}
