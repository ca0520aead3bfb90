using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Importing;

/// <summary>A valid design with a preview of what was understood, or no design and the problems.</summary>
/// <param name="Problems">In the file, with the sheet as the path and the row as the line; or else in the design that it gives.</param>
public sealed record Import(Design? Design, IReadOnlyList<Problem> Problems, IReadOnlyList<Note> Preview);

public sealed record Note(NoteKind Kind, Phrase Text);

public enum NoteKind
{
    /// <summary>What was found: layout, units, counts.</summary>
    Read,

    /// <summary>How the file's axes and signs became ours.</summary>
    Signs,

    /// <summary>What the file does not say, and what was taken for it.</summary>
    Assumed,

    /// <summary>Not carried over, with no bearing on the forces.</summary>
    Skipped,

    /// <summary>Not carried over, and bearing on the forces. An import records it in the design as an omission.</summary>
    Omitted,

    /// <summary>How the existing design changes.</summary>
    Changed,
}

public static class NoteKinds
{
    public static Phrase Title(this NoteKind kind) => kind switch
    {
        NoteKind.Read => new("Read", "Letto"),
        NoteKind.Signs => new("Axes and signs", "Assi e segni"),
        NoteKind.Assumed => new("Assumed: check these", "Ipotesi da controllare"),
        NoteKind.Skipped => new("Left out, with no bearing on the forces", "Tralasciato, senza effetto sulle sollecitazioni"),
        NoteKind.Omitted => new("Not carried over, and bearing on the forces", "Non trasferito, con effetto sulle sollecitazioni"),
        _ => new("Changes", "Modifiche"),
    };
}

public sealed record ImportOptions
{
    /// <summary>The design to update. What the file cannot hold is kept from it.</summary>
    public Design? Into { get; init; }

    /// <summary>The name of a new project whose file states none.</summary>
    public string? Name { get; init; }

    /// <summary>The structure that a SAF model becomes or updates.</summary>
    public string? Structure { get; init; }

    /// <summary>Take a SAF workbook's results, as section checks, in place of its model.</summary>
    public bool Forces { get; init; }

    /// <summary>The section of a table's new elements, where the table names none.</summary>
    public string? Section { get; init; }

    /// <summary>A section check for each station of an element, in place of one for the element.</summary>
    public bool ByStation { get; init; }

    /// <summary>
    /// The unit of moments, such as <c>kNm</c> or <c>daN-cm</c>, for a table that states none. It sets that of forces too.
    /// </summary>
    public string? Units { get; init; }

    /// <summary>Whether a table's decimal mark is the comma, where its own numbers do not show it.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Of the omissions that are written into the design.</summary>
    public Language Language { get; init; }
}
