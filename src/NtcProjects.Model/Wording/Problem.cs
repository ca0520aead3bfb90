namespace NtcProjects.Model.Wording;

/// <summary>What is wrong and how to cure it, at a JSON Pointer into the project file, with the line where one is known.</summary>
public sealed record Problem(string Path, Phrase Message, int? Line = null);
