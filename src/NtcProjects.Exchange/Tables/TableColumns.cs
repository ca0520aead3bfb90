using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>A table's columns once its units are known: the factor on each force, and the columns that must not hide one.</summary>
internal sealed class TableColumns
{
    private static readonly string[] Symbols = ["n", "vy", "vz", "t", "my", "mz"];
    private static readonly string[] Remarks =
        ["note", "notes", "nota", "comment", "comments", "commento", "description", "descrizione", "id"];
    private readonly string sheet;
    private readonly ImportLog log;
    private readonly List<int> watched = [];

    public TableColumns(string sheet, TableHeader header, string? fixedUnits, string? usualUnits, ImportLog log)
    {
        (this.sheet, Header, this.log) = (sheet, header, log);
        var found = log.Problems.Count;
        ReadUnits(fixedUnits, usualUnits);
        ReviewUnread();
        if (header.Layout == TableLayout.Plain && header.KeyOf(ColumnRole.T) == "t" && header.UnitOf(ColumnRole.T) is null
            && !header.Has(ColumnRole.Vy)
            && !header.Has(ColumnRole.Vz))
        {
            Refuse(new("With no Vy or Vz, T could be a shear or a torque. Head a shear Vz, and a torque Mt.",
                "Senza Vy né Vz, T potrebbe essere un taglio o un momento torcente. Intitolare Vz il taglio e Mt la torsione."));
        }
        IsSound = log.Problems.Count == found;
        LastForce = header.Forces.Max(force => header[force]);
        Describe();
    }

    public TableHeader Header { get; }
    public bool IsSound { get; }
    public int LastForce { get; }

    /// <summary>From the table's figure to ours, sign and unit, for each of the six forces.</summary>
    public double[] Factors { get; } = new double[TableHeader.ForceCount];

    /// <summary>m in a unit of the stations.</summary>
    public double StationFactor { get; private set; } = 1;

    /// <summary>Refuses, once, a column of the plain layout that is not read and holds numbers: they may be forces.</summary>
    public void Watch(Row row)
    {
        for (var i = watched.Count - 1; i >= 0; i--)
        {
            var (place, cell) = (watched[i], row[watched[i]]);
            if (cell.IsBlank
                || (Header.Has(ColumnRole.Element) && !cell.IsNumber && TypedNumber.Parse(cell.Text, out _) == NumberFault.NotANumber))
            {
                continue;
            }
            var name = Header.Row[place].IsBlank ? Phrase.Of($"{place + 1}") : Phrase.Of($"{Quoting.Of(Header.Row[place].Text)}");
            const string Known = "element, combination, type, station, section, N, Vy, Vz, T, My, Mz";
            Refuse(Phrase.Of(
                $"Column {name} would not be read. Head it with one of {Known}, or start its heading with # to leave it out.",
                $"La colonna {name} non verrebbe letta. Intitolarla con uno tra {Known}, o iniziare il titolo con # per escluderla."));
            watched.RemoveAt(i);
        }
    }

    private void Refuse(Phrase message) => log.Refuse(sheet, Header.Row.Line, message);

    private void ReadUnits(string? fixedUnits, string? usualUnits)
    {
        var isStated = Header.Forces.Any(force => Header.UnitOf(force) is not null);
        var areOurs = Header.Forces.All(force => Header.UnitOf(force) is not { } unit || Size(force, unit) == 1);
        var assumed = fixedUnits ?? usualUnits
            ?? (areOurs && (Header.Layout == TableLayout.Plain || Header.Layout == TableLayout.Saf) ? "kNm" : null);
        var usual = assumed is null ? null : ForceUnits.Moment(assumed);
        var lacking = Header.Forces.Where(force => Header.UnitOf(force) is null).Select(Header.NameOf).ToList();
        if (usual is null && lacking.Count > 0)
        {
            Refuse(Phrase.Of(
                $"No unit is stated for {ImportLog.Some(lacking)}. Add it to the heading, as in [kN], or state it (--units kNm).",
                $"Manca l'unità di {ImportLog.Some(lacking)}. Aggiungerla al titolo, come [kN], o indicarla (--units kNm)."));
            return;
        }
        foreach (var force in Header.Forces)
        {
            var unit = fixedUnits is null ? Header.UnitOf(force) : null;
            var size = unit is null ? usual!.Value.Force * (force >= ColumnRole.T ? usual.Value.Length : 1) : Size(force, unit);
            Factors[(int)force] = Header.Layout.Signs[(int)force] * (size ?? 0);
            if (size is not null) continue;
            var known = force >= ColumnRole.T ? "kNm, Nmm, daNm, kgf-cm, tonf-m, kip-ft" : "N, daN, kN, MN, kgf, tonf, lbf, kip";
            Refuse(Phrase.Of(
                $"{Quoting.Of(unit!)} is no unit for {Quoting.Of(Header.NameOf(force))}. Use one such as {known}.",
                $"{Quoting.Of(unit!)} non è un'unità per {Quoting.Of(Header.NameOf(force))}. Usarne una come {known}."));
        }
        StationFactor = (fixedUnits is null ? ForceUnits.Length(Header.UnitOf(ColumnRole.Station) ?? "") : null) ?? usual?.Length ?? 1;

        if (isStated && fixedUnits is null)
        {
            var units = ImportLog.Some(Header.Forces.Select(Header.UnitOf).OfType<string>().Distinct());
            log.Say(NoteKind.Read, $"Units in the file: {units}.", $"Unità nel file: {units}.");
        }
        if (lacking.Count > 0 && fixedUnits is null)
        {
            log.Say(NoteKind.Assumed, $"No unit is stated for {ImportLog.Some(lacking)}: the units of {assumed} are taken.",
                $"Manca l'unità di {ImportLog.Some(lacking)}: si adottano le unità di {assumed}.");
        }
    }

    private static double? Size(ColumnRole force, string unit) =>
        force < ColumnRole.T ? ForceUnits.Force(unit) : ForceUnits.Moment(unit) is var (size, arm) ? size * arm : null;

    private void ReviewUnread()
    {
        foreach (var place in Header.Unread)
        {
            var heading = Header.Row[place].Text;
            if (heading != "") log.Count(NoteKind.Skipped, new("Columns that are not read", "Colonne non lette"), heading);
            if (heading.StartsWith('#') || Remarks.Contains(SheetHeading.Key(heading))) continue;
            if (Header.RepeatsAForce(place))
            {
                Refuse(Phrase.Of($"There are two columns for {Quoting.Of(heading)}. Give each set of forces a row of its own.",
                    $"Ci sono due colonne per {Quoting.Of(heading)}. Mettere ogni gruppo di sollecitazioni su una propria riga."));
            }
            else if (Header.Layout == TableLayout.Plain) watched.Add(place);
        }
    }

    private void Describe()
    {
        log.Say(NoteKind.Read, $"A table of forces in {Header.Layout.Name}.",
            $"Una tabella di sollecitazioni secondo {Header.Layout.Name}.");
        var mapping = string.Join(", ", Header.Forces.Select(force =>
            $"{Symbols[(int)force]} = {(Header.Layout.Signs[(int)force] < 0 ? "−" : "")}{Quoting.Printable(Header.NameOf(force), 20)}"));
        log.Say(NoteKind.Signs, Phrase.Of($"{mapping}. {Header.Layout.Axes}"));
        var absent = string.Join(", ", Symbols.Where((_, force) => !Header.Has((ColumnRole)force)));
        if (absent != "")
            log.Say(NoteKind.Assumed, $"With no column, these are zero: {absent}.", $"Senza una colonna, valgono zero: {absent}.");
    }
}
