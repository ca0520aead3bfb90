using NtcProjects.Model.Wording;

namespace NtcProjects.Reports;

/// <summary>The first three are documents; the last two hold the figures alone. Each one's keyword is its file extension.</summary>
public enum ReportFormat { Pdf, Docx, Html, Xlsx, Csv }

/// <summary>How much of the checks the annex lists.</summary>
public enum AnnexDetail
{
    /// <summary>Full for a small project, brief for a large one.</summary>
    Auto,

    /// <summary>Demand and capacity of every check of every element.</summary>
    Full,

    /// <summary>Each element's governing check, and every check that does not pass.</summary>
    Brief,
}

public sealed record ReportOptions(ReportFormat Format, Language Language)
{
    /// <summary>For the title block, like the next three. What is not given is left blank, to be written in.</summary>
    public string? Client { get; init; }

    public string? Site { get; init; }
    public string? Designer { get; init; }
    public string? Office { get; init; }

    /// <summary>The designer's own <i>giudizio motivato di accettabilità</i>. Without it, the report leaves room for one.</summary>
    public string? Judgement { get; init; }

    /// <summary>Elements whose checks are all worked out, besides those that govern.</summary>
    public IReadOnlyList<string> Elements { get; init; } = [];

    /// <summary>Elements whose sizing steps are shown.</summary>
    public IReadOnlyList<string> Sized { get; init; } = [];

    /// <summary>The ductility εs/εyd to size concrete sections for.</summary>
    public double? Ductility { get; init; }

    public AnnexDetail Annex { get; init; }

    /// <summary>The date of issue.</summary>
    public DateOnly Issued { get; init; } = DateOnly.FromDateTime(DateTime.Now);
}
