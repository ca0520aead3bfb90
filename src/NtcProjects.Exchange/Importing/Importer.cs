using System.Text;
using NtcProjects.Exchange.Saf;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Tables;
using NtcProjects.Exchange.Text;
using NtcProjects.Model;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Importing;

/// <summary>From a SAF workbook or a table of forces to a design. The kind of file is told by its content; nothing is stored.</summary>
public static class Importer
{
    /// <summary>Cells pasted from a spreadsheet.</summary>
    public static Import Import(string pasted, ImportOptions options) => Import(Encoding.UTF8.GetBytes(pasted), options);

    /// <summary>An xlsx workbook, or CSV however it was saved.</summary>
    public static Import Import(ReadOnlyMemory<byte> file, ImportOptions options)
    {
        var log = new ImportLog();
        try
        {
            var design = Read(file, options, log);
            var problems = log.Problems.Count > 0 ? Validator.Capped(log.Problems.Distinct(), _ => 0) : Validator.Problems(design);
            if (problems.Count > 0) return new(null, problems, []);
            if (options.Into is { } before) ChangeNotes.Say(before, design, log);
            return new(design, [], log.Notes);
        }
        catch (RefusalException refusal)
        {
            return new(null, [refusal.Problem], []);
        }
        catch (Exception fault) when (XlsxReader.IsDamage(fault))
        {
            return new(null, [new("", XlsxReader.Damaged)], []);
        }
    }

    private static Design Read(ReadOnlyMemory<byte> file, ImportOptions options, ImportLog log)
    {
        if (file.Length > Limits.FileBytes) throw new RefusalException(Limits.TooLarge.Message);
        if (file.Span is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new RefusalException(new Phrase(
                "The workbook is in the old xls format, or has a password. Save it as xlsx with no password.",
                "La cartella è nel vecchio formato xls o è protetta da password. Salvarla come xlsx senza password."));
        }
        if (file.Span is not [(byte)'P', (byte)'K', < 8, < 9, ..])
        {
            var text = TextDecoder.Decode(file.Span);
            var delimiter = DelimitedText.DelimiterOf(text, row => TableHeader.Of(row) is not null);
            return TableImport.Read(new([new("", DelimitedText.Rows(text, delimiter))], IsCommaSeparated: delimiter == ','), options, log);
        }

        using var workbook = new XlsxReader(new MemoryStream(file.ToArray()));
        var sheets = workbook.Sheets();
        var saf = new SafBook(sheets, log);
        if (!saf.Has(SafSheet.Members) && !saf.Has(SafSheet.Results)) return TableImport.Read(new(sheets), options, log);
        return options.Forces || !saf.Has(SafSheet.Members) ? SafResults.Read(saf, options, log) : SafImport.Read(saf, options, log);
    }
}
