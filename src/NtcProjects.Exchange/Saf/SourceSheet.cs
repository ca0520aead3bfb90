using System.Text;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>An extra sheet that holds the project itself, so that a workbook that we export comes back with nothing lost.</summary>
internal static class SourceSheet
{
    /// <summary>Characters in a cell, under the 32,767 that a spreadsheet allows.</summary>
    private const int Chunk = 30_000;

    private const char Edge = '|';

    /// <summary>The project, less its other structures and their connections.</summary>
    public static Worksheet Write(Design design, string structure)
    {
        var text = DesignJson.Write(design with
        {
            Structures = design.Structures.Only((id, _) => id == structure),
            Connections =
                design.Connections.Only((_, joint) => joint.At is null || MemberId.Parse(joint.At.Member)?.Structure == structure),
        }).ToJsonString();
        const string Title =
            "What SAF cannot hold: ntc import reads it back, and other programs pass it over. Do not edit; the sheet may be deleted.";
        // The text is ASCII, so a chunk never ends inside a character; the edges keep spaces from being trimmed.
        return new(SafSheet.Source,
            [new(1, [Title]), .. text.Chunk(Chunk).Select((chunk, i) => new Row(i + 2, [$"{Edge}{new string(chunk)}{Edge}"]))]);
    }

    /// <summary>Null if the workbook has no such sheet.</summary>
    public static Design? Read(SafBook book, ImportLog log)
    {
        if (book.Take(SafSheet.Source) is not [var sheet, ..]) return null;
        var text = string.Concat(sheet.Rows.Select(row => row[0].Text).Where(cell => cell is [Edge, .., Edge]).Select(cell => cell[1..^1]));
        var reading = ProjectFile.Read(Encoding.UTF8.GetBytes(text));
        if (reading.Design is null)
        {
            var cause = reading.Problems[0].Message;
            log.Refuse(sheet.Name, null, Phrase.Of(
                $"The project in this sheet cannot be read ({cause}) Delete the sheet to import the rest.",
                $"Il progetto in questo foglio non è leggibile ({cause}) Eliminare il foglio per importare il resto."));
        }
        return reading.Design;
    }
}
