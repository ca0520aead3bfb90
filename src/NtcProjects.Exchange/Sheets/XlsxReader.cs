using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Sheets;

/// <summary>
/// The values in an xlsx workbook, streamed. It is read here and not by a library so that the limits hold while it is unzipped,
/// and so that a formula that was never calculated is not taken for an empty cell.
/// </summary>
internal sealed class XlsxReader : IDisposable
{
    /// <summary>Stands for a formula with no stored result, and is no number.</summary>
    private const string Uncalculated = "=(formula not calculated)";

    private static readonly XmlReaderSettings Settings = new() { IgnoreComments = true, CloseInput = true, CheckCharacters = false };
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> strings = [];
    private readonly CellLimits budget = new();
    private readonly Dictionary<string, int> linesCounted = [];

    public XlsxReader(Stream file)
    {
        zip = new(file, ZipArchiveMode.Read);
        long unzipped = 0;
        foreach (var entry in zip.Entries)
        {
            parts.TryAdd(entry.FullName.Replace('\\', '/'), entry);
            unzipped += Math.Clamp(entry.Length, 0, Limits.UnzippedBytes + 1);
            if (unzipped > Limits.UnzippedBytes || entry.Length / Limits.ZipRatio > Math.Max(entry.CompressedLength, 1 << 16))
                throw TooLarge();
        }
    }

    /// <summary>Whether the exception is one of those that a damaged workbook raises while it is read.</summary>
    public static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or XmlException or IOException or NotSupportedException or DecoderFallbackException;

    public static Phrase Damaged { get; } = new(
        "The file is damaged, or is no xlsx workbook. Open it in a spreadsheet and save it again as xlsx.",
        "Il file è danneggiato o non è una cartella xlsx. Aprirlo in un foglio di calcolo e salvarlo di nuovo come xlsx.");

    public IReadOnlyList<Worksheet> Sheets()
    {
        var book = Relations("").FirstOrDefault(relation => relation.Type.EndsWith("/officeDocument", StringComparison.Ordinal)).Part
            ?? throw new InvalidDataException();
        var relations = Relations(book);
        if (relations.Find(relation => relation.Type.EndsWith("/sharedStrings", StringComparison.Ordinal)).Part is { } shared)
        {
            using var table = Open(shared);
            while (Next(table, "si"))
            {
                budget.Spend(1, 1);
                strings.Add(RichText(table));
            }
        }

        var targets = relations.DistinctBy(relation => relation.Id).ToDictionary(relation => relation.Id, relation => relation.Part);
        List<Worksheet> sheets = [];
        using var xml = Open(book);
        while (Next(xml, "sheet"))
        {
            var (name, id) = (xml.GetAttribute("name") ?? "", "");
            while (xml.MoveToNextAttribute()) id = xml.LocalName == "id" ? xml.Value : id;
            sheets.Add(new(name.Trim(), Rows(targets.Remove(id, out var part) ? part : throw new InvalidDataException())));
        }
        return sheets;
    }

    public void Dispose() => zip.Dispose();

    private static RefusalException TooLarge(long mb = Limits.UnzippedBytes / Limits.Megabyte) => new(Phrase.Of(
        $"Unzipped, the workbook passes the limit of {mb} MB or {Limits.ZipRatio} times its size. Save it as CSV, or split it.",
        $"Decompressa, la cartella supera il limite di {mb} MB o di {Limits.ZipRatio} volte il file. Salvarla come CSV o dividerla."));

    private XmlReader Open(string part) =>
        XmlReader.Create((parts.GetValueOrDefault(part) ?? throw new InvalidDataException()).Open(), Settings);

    private static bool Next(XmlReader xml, string element)
    {
        while (xml.Read())
        {
            if (xml.Depth > Limits.Nesting) throw new InvalidDataException();
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element) return true;
        }
        return false;
    }

    private List<(string Id, string Type, string Part)> Relations(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        List<(string, string, string)> relations = [];
        using var xml = Open($"{folder}_rels/{part[folder.Length..]}.rels");
        while (Next(xml, "Relationship"))
        {
            var target = xml.GetAttribute("Target") ?? "";
            relations.Add(
                (xml.GetAttribute("Id") ?? "", xml.GetAttribute("Type") ?? "", target.StartsWith('/') ? target[1..] : folder + target));
        }
        return relations;
    }

    private IEnumerable<Row> Rows(string part)
    {
        using var xml = Open(part);
        List<Cell> cells = [];
        for (int line = 0, read = 1; Next(xml, "row"); read++)
        {
            line = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out var stated) ? stated : line + 1;
            cells.Clear();
            for (int depth = xml.Depth, column = -1; !(xml.IsEmptyElement && xml.Depth == depth) && Inside(xml, depth);)
            {
                if (xml.LocalName != "c") continue;
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                var cell = Value(xml);
                if (cell.IsBlank) continue;
                if (column < cells.Count || column >= Limits.Columns) throw new InvalidDataException();
                while (cells.Count < column) cells.Add(default);
                cells.Add(cell);
            }
            // A sheet that is read again is not counted again.
            if (read > linesCounted.GetValueOrDefault(part)) budget.Spend(cells.Count + 1, line);
            linesCounted[part] = Math.Max(read, linesCounted.GetValueOrDefault(part));
            if (cells.Count > 0) yield return new(line, [.. cells]);
        }
    }

    /// <summary>Moves to the next element within the one that opened at this depth; false at its end.</summary>
    private static bool Inside(XmlReader xml, int depth)
    {
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth > Limits.Nesting) throw new InvalidDataException();
            if (xml.NodeType == XmlNodeType.Element) return true;
        }
        return false;
    }

    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < Math.Min(reference.Length, 4) && char.IsAsciiLetter(reference[i]); i++)
            column = 26 * column + (reference[i] & 31);
        return column - 1;
    }

    private Cell Value(XmlReader xml)
    {
        if (xml.IsEmptyElement) return default;
        var (type, depth) = (xml.GetAttribute("t"), xml.Depth);
        var (value, isFormula) = ("", false);
        while (Inside(xml, depth))
        {
            if (xml.LocalName == "v") value = Content(xml);
            else if (xml.LocalName == "is") (value, type) = (RichText(xml), "inlineStr");
            else isFormula |= xml.LocalName == "f";
        }
        if (value == "") return isFormula && type != "str" ? Uncalculated : default(Cell);
        return type switch
        {
            "s" => uint.TryParse(value, CultureInfo.InvariantCulture, out var index)
                && index < strings.Count ? strings[(int)index] : throw new InvalidDataException(),
            "b" => value == "0" ? "FALSE" : "TRUE",
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number) => (Cell)number,
            _ => value,
        };
    }

    /// <summary>The runs of a text joined, without their phonetic readings.</summary>
    private static string RichText(XmlReader xml)
    {
        if (xml.IsEmptyElement) return "";
        var (text, depth, isReading) = (new StringBuilder(), xml.Depth, false);
        while (Inside(xml, depth))
        {
            if (xml.Depth == depth + 1) isReading = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isReading) text.Append(Content(xml));
        }
        var joined = text.ToString();
        return joined.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(joined) : joined;
    }

    private static string Content(XmlReader xml)
    {
        if (xml.IsEmptyElement) return "";
        var text = "";
        for (var pieces = 0; xml.Read() && xml.NodeType != XmlNodeType.EndElement; pieces++)
            text += xml.NodeType == XmlNodeType.Element || pieces > 100 ? throw new InvalidDataException() : xml.Value;
        return text;
    }
}
