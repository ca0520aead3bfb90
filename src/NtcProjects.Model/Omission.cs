namespace NtcProjects.Model;

/// <summary>Something that an import could not carry over and that bears on the forces. Until accepted, nothing under it passes.</summary>
public sealed record Omission(string What, int Count = 1, bool Accepted = false);
