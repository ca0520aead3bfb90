using System.Globalization;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>Whether a row's forces act together, or are each the greatest or the least of an envelope.</summary>
internal enum Bound { None, Max, Min, Largest }

/// <summary>One row, in our units and signs.</summary>
/// <param name="IsLoadCase">Whether the table says that the row is of a single load case, and so bears no partial factors.</param>
internal readonly record struct ForceRow(string Combination, string Station, Bound Bound, bool IsLoadCase, GivenForces Forces);

/// <summary>All that the tables say of one section check.</summary>
internal sealed class TableElement(string name)
{
    public string Name { get; } = name;
    public string? Section { get; set; }
    public string? Material { get; set; }
    public Role? Role { get; set; }
    public List<ForceRow> Rows { get; } = [];
}

/// <summary>Reads the rows of a file's tables, and gathers them by element.</summary>
/// <param name="typeOf">The limit state of a combination whose rows state none.</param>
internal sealed class TableRows(TableSource source, ImportOptions options, Func<string, LimitState> typeOf, ImportLog log)
{
    private readonly TableNumbers numbers = new(source, options.DecimalComma);
    private readonly Dictionary<string, (string Name, Bound Bound, bool IsLoadCase)> combinations = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<double, string> stations = [];
    private string sheetName = "";
    private string above = "";

    public OrderedDictionary<string, TableElement> Elements { get; } = new(StringComparer.OrdinalIgnoreCase);

    public int Count { get; private set; }

    public void Read()
    {
        TableColumns? columns = null;
        foreach (var (sheet, header, row) in source.DataRows(log))
        {
            if (header != columns?.Header)
                (columns, sheetName, above) = (new(sheet.Name, header, source.Units, options.Units, log), sheet.Name, "");
            if (log.IsFull) return;
            if (++Count > Limits.ForceSets) throw ForceSets.TooMany();
            if (!columns.IsSound) continue;
            columns.Watch(row);
            if ((FaultOfLength(columns, row) ?? Add(columns, row)) is { } fault) log.Refuse(sheetName, row.Line, fault);
        }
    }

    private static Phrase? FaultOfLength(TableColumns columns, Row row)
    {
        var headings = columns.Header.Row.Cells.Length;
        for (var place = headings; place < row.Cells.Length; place++)
        {
            if (row[place].IsBlank) continue;
            return Phrase.Of(
                $"The row has {row.Cells.Length} cells under {headings} headings. Head every column; a decimal comma needs quotes.",
                $"La riga ha {row.Cells.Length} celle sotto {headings} titoli. Intitolarle tutte; i decimali vanno tra virgolette.");
        }
        return !row.IsDelimited || row.Cells.Length > columns.LastForce ? null : Phrase.Of(
            $"The row is cut short: it has {row.Cells.Length} cells under {headings} headings. Complete it, with 0 for no force.",
            $"La riga è troncata: ha {row.Cells.Length} celle sotto {headings} titoli. Completarla, con 0 dove non c'è sollecitazione.");
    }

    private Phrase? Add(TableColumns columns, Row row)
    {
        var header = columns.Header;
        Span<double> f = stackalloc double[TableHeader.ForceCount];
        if (ReadForces(columns, row, f) is { } fault) return fault;
        for (var turn = 0; turn < source.QuarterTurns; turn++) (f[1], f[2], f[4], f[5]) = (f[2], -f[1] + 0, -f[5] + 0, f[4]);

        var name = Text(ColumnRole.Storey) is not "" and var storey
            ? $"{storey}-{Text(ColumnRole.Element)}".TrimEnd('-') : Text(ColumnRole.Element);
        if (name == "" && header.Has(ColumnRole.Element))
        {
            if (above == "") return Empty(header, ColumnRole.Element);
            log.Count(NoteKind.Assumed, Carried, above);
        }
        above = name != "" ? name : header.Has(ColumnRole.Element) ? above : "section";

        var kind = SheetHeading.Plain(Text(ColumnRole.CaseKind));
        var named = header.Has(ColumnRole.LoadCase)
            && (kind == "loadcase" || Text(ColumnRole.Combination) == "") ? ColumnRole.LoadCase : ColumnRole.Combination;
        if (header.Has(named) && Text(named) == "") return Empty(header, named);
        var (combination, bound, isLoadCase) =
            Combination(header.Has(named) ? Text(named) : Text(ColumnRole.Type) is not "" and var own ? own : "ULS");
        isLoadCase |= named == ColumnRole.LoadCase || kind.StartsWith("lin", StringComparison.Ordinal)
            || kind is "modal" or "modalritz" or "modaleigen" or "buckling";

        var type = Text(ColumnRole.Type) == "" ? typeOf(combination) : LimitStateNames.Stated(Text(ColumnRole.Type));
        if (type is null) return OneOf(header, ColumnRole.Type, row, Enum.GetValues<LimitState>().Select(state => state.Keyword()));
        if (Text(ColumnRole.Step) is not "" and var step)
        {
            if (BoundOf(step) is not Bound.None and var stated) bound = stated;
            else combination += " " + step;
        }
        if (Text(ColumnRole.StepNumber) is not "" and var number) combination += " " + number;

        var station = Station(row[header[ColumnRole.Station]], columns.StationFactor);
        var id = options.ByStation && station != "" ? $"{above} @ {station}" : above;
        if (!Elements.TryGetValue(id, out var element)) Elements[id] = element = new(above);
        element.Rows.Add(
            new(combination, options.ByStation ? "" : station, bound, isLoadCase, new(type.Value, f[0], f[1], f[2], f[3], f[4], f[5])));
        return Describe(element, header, row);

        string Text(ColumnRole column) => IdAllocator.AsTyped(row[header[column]].Text);
    }

    private static Phrase Carried { get; } = new(
        "Rows with no element, given to the one above", "Righe senza elemento, attribuite a quello sopra");

    private static Phrase Separate { get; } = new(
        "Give each its own element, or import by station (--by-station).", "Usare due elementi, o importare per ascissa (--by-station).");

    private static Phrase Blanks { get; } = new("Empty cells, taken as zero", "Celle vuote, prese come zero");

    private Phrase? ReadForces(TableColumns columns, Row row, Span<double> forces)
    {
        var (header, hasAny) = (columns.Header, false);
        for (var force = ColumnRole.N; force <= ColumnRole.Mz; force++)
        {
            if (!header.Has(force)) continue;
            var (cell, factor) = (row[header[force]], columns.Factors[(int)force]);
            if (cell.IsBlank)
            {
                if (header.Layout != TableLayout.Plain) return Empty(header, force);
                log.Count(NoteKind.Assumed, Blanks, "");
                continue;
            }
            if (numbers.Read(cell, out var value) is { } fault) return Phrase.Of($"{Quoting.Printable(header.NameOf(force), 20)}: {fault}");
            (forces[(int)force], hasAny) = (NoiseRounding.Figure(value * factor), true);
        }
        return hasAny ? null : new(
            "The row has no forces. Give them, or remove the row.", "La riga non ha sollecitazioni. Indicarle o togliere la riga.");
    }

    /// <summary>Midas and older ETABS put the bound, or the kind of case, after the name: ENV(max), ENV Max, DL(ST).</summary>
    private (string Name, Bound Bound, bool IsLoadCase) Combination(string text)
    {
        if (combinations.TryGetValue(text, out var known)) return known;
        var gap = text.AsSpan().LastIndexOfAny('(', ' ');
        var suffix = gap > 0 ? text[gap..].ToUpperInvariant() : "";
        var bound = suffix == "(ALL)" ? Bound.Largest : BoundOf(suffix);
        return combinations[text] = (bound == Bound.None ? text : text[..gap].TrimEnd(), bound, suffix is "(ST)" or "(RS)");
    }

    private static Bound BoundOf(string word) =>
        SheetHeading.Plain(word) switch { "max" => Bound.Max, "min" => Bound.Min, _ => Bound.None };

    /// <summary>In m to the millimetre, or as the table names it: I[12] is I, and 2/4 is 2:4.</summary>
    private string Station(Cell cell, double factor)
    {
        if (cell.IsBlank) return "";
        if (numbers.Read(cell, out var value) is not null) return cell.Text.Split('[')[0].Replace('/', ':').Trim();
        var metres = Math.Round(value * factor, 3) + 0;
        return stations.TryGetValue(metres, out var label) ? label : stations[metres] = metres.ToString(CultureInfo.InvariantCulture);
    }

    private static Phrase? Describe(TableElement element, TableHeader header, Row row)
    {
        var role = SheetHeading.Plain(row[header[ColumnRole.Role]].Text);
        Role? stated = role is "column" or "pilastro" or "colonna" ? Role.Column : role is "beam" or "trave" ? Role.Beam : null;
        if (stated is null && role != "") return OneOf(header, ColumnRole.Role, row, ["beam", "column"]);
        element.Role = stated ?? element.Role ?? (header.KeyOf(ColumnRole.Element) == "column" ? Role.Column : null);
        element.Section ??= row[header[ColumnRole.Section]].Text is not "" and var section ? section : null;
        element.Material ??= row[header[ColumnRole.Material]].Text is not "" and var material ? material : null;
        return Conflict(ColumnRole.Section, element.Section) ?? Conflict(ColumnRole.Material, element.Material);

        Phrase? Conflict(ColumnRole column, string? first) => row[header[column]] is not { IsBlank: false } cell
            || cell.Text.Equals(first, StringComparison.OrdinalIgnoreCase) ? null : Phrase.Of(
                $"{Quoting.Of(element.Name)} has both {Quoting.Of(first!)} and {Quoting.Of(cell.Text)}. {Separate}",
                $"{Quoting.Of(element.Name)} ha sia {Quoting.Of(first!)} sia {Quoting.Of(cell.Text)}. {Separate}");
    }

    private static Phrase Empty(TableHeader header, ColumnRole column) => Phrase.Of(
        $"The cell under {Quoting.Of(header.NameOf(column))} is empty. Fill it in, or remove the row.",
        $"La cella sotto {Quoting.Of(header.NameOf(column))} è vuota. Compilarla o togliere la riga.");

    private static Phrase OneOf(TableHeader header, ColumnRole column, Row row, IEnumerable<string> words) => Phrase.Of(
        $"{Quoting.Of(header.NameOf(column))} is {Quoting.Of(row[header[column]].Text)}. Write one of {string.Join(", ", words)}.",
        $"{Quoting.Of(header.NameOf(column))} è {Quoting.Of(row[header[column]].Text)}. Scrivere uno tra {string.Join(", ", words)}.");
}
