using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>
/// Results as they are stored, without loss. After a version byte, under Brotli: a JSON head with everything but the elements'
/// figures, then those figures in columns, one for each figure of each form of check, since like numbers side by side pack well.
/// This is a stored format: a change takes a new version, and the old one must still be read.
/// </summary>
public static class ResultsArchive
{
    // Version 2 added what each verdict does not cover.
    private const byte Version = 2;

    // The first columns hold the elements' counts and indices, then their twelve extreme forces.
    private const int Indices = 0, Combinations = 1, Forces = 2, FirstOfChecks = Forces + 12;

    // Utilisation, demand, capacity and x come before a check's values.
    private const int OwnFigures = 4;

    private static readonly JsonSerializerOptions Options =
        new(DesignJson.Options) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Skip };

    public static byte[] Pack(Results results)
    {
        Table<Form> forms = new();
        Table<string> combinations = new();
        Table<Seq<string>> exclusions = new();
        List<int> starts = [];
        List<Working> workings = [];
        List<NumberStream> columns = [.. Enumerable.Range(0, FirstOfChecks).Select(_ => new NumberStream())];
        foreach (var element in results.Elements.Values)
        {
            columns[Indices].Write(element.LimitStates.Sum(state => 1 << (int)state));
            columns[Indices].Write(exclusions.IndexOf(element.NotCovered));
            foreach (var (i, force) in Spread(element.Forces).Index()) columns[Forces + i].Write(force);
            columns[Indices].Write(element.Checks.Count);
            foreach (var check in element.Checks)
            {
                var form = forms.IndexOf(new(
                    check.Id, check.Status, check.Clause, check.Unit, [.. check.Values.Select(v => v.Key)],
                    check.Working is not null, check.Reason));
                if (form == starts.Count)
                {
                    starts.Add(columns.Count);
                    columns.AddRange(Enumerable.Range(0, OwnFigures + check.Values.Count).Select(_ => new NumberStream()));
                }
                columns[Indices].Write(form);
                columns[Combinations].Write(check.Combination is null ? 0 : combinations.IndexOf(check.Combination) + 1);
                var column = starts[form];
                foreach (var figure in (ReadOnlySpan<double?>)[check.Utilisation, check.Demand, check.Capacity, check.X])
                    columns[column++].Write(figure);
                foreach (var value in check.Values.AsSpan()) columns[column++].Write(value.Value);
                if (check.Working is { } working) workings.Add(working);
            }
        }
        var head = new Head(
            results with { Elements = [] }, [.. results.Elements.Keys], [.. forms.Items], [.. combinations.Items], [.. workings],
            [.. exclusions.Items]);
        using var packed = new MemoryStream();
        packed.WriteByte(Version);
        using (var writer = new BinaryWriter(
            new BufferedStream(new BrotliStream(packed, new BrotliCompressionOptions { Quality = 4 }, leaveOpen: true), 1 << 20)))
        {
            foreach (var block in columns.Select(column => column.ToArray()).Prepend(JsonSerializer.SerializeToUtf8Bytes(head, Options)))
            {
                writer.Write(block.Length);
                writer.Write(block);
            }
        }
        return packed.ToArray();
    }

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a later version.</exception>
    public static Results Unpack(byte[] packed)
    {
        if (packed is not [1 or Version, ..])
            throw new InvalidDataException("These results are damaged, or were stored by a later release of ntc.");
        try
        {
            using var reader =
                new BinaryReader(new BrotliStream(new MemoryStream(packed, 1, packed.Length - 1), CompressionMode.Decompress));
            var head = JsonSerializer.Deserialize<Head>(reader.ReadBytes(reader.ReadInt32()), Options)!;
            var count = FirstOfChecks + head.Forms.Sum(form => OwnFigures + form.Keys.Count);
            return head.Rest with
            {
                Elements = Elements(
                    head, [.. Enumerable.Range(0, count).Select(_ => new NumberStream(reader.ReadBytes(reader.ReadInt32())))]),
            };
        }
        catch (Exception e) when (e is IOException or JsonException or FormatException or InvalidOperationException
            or ArgumentException or IndexOutOfRangeException)
        {
            throw new InvalidDataException("These results are damaged.", e);
        }
    }

    private static Map<ElementResult> Elements(Head head, NumberStream[] columns)
    {
        var (next, working) = (FirstOfChecks, 0);
        var starts = head.Forms.Select(form => (next += OwnFigures + form.Keys.Count) - OwnFigures - form.Keys.Count).ToArray();

        CheckResult Check()
        {
            var (index, combination) = (columns[Indices].ReadCount(), columns[Combinations].ReadCount());
            var (form, own) = (head.Forms[index], columns.AsMemory(starts[index]));
            double? Figure(int i) => own.Span[i].Read();
            return new(
                form.Id, form.Status, form.Clause, Figure(0), Figure(1), Figure(2), form.Unit,
                combination == 0 ? null : head.Combinations[combination - 1],
                Figure(3), [.. form.Keys.Select((key, i) => new NamedValue(key, Figure(OwnFigures + i)!.Value))], form.Reason,
                form.HasWorking ? head.Workings[working++] : null);
        }

        return head.Elements.ToMap(id => id, _ =>
        {
            var states = columns[Indices].ReadCount();
            var notCovered = head.NotCovered.Count == 0 ? [] : head.NotCovered[columns[Indices].ReadCount()];
            var forces = Gather([.. columns[Forces..FirstOfChecks].Select(column => column.Read())]);
            return new ElementResult(
                [.. Enumerable.Range(0, columns[Indices].ReadCount()).Select(_ => Check())],
                forces,
                [.. Enum.GetValues<LimitState>().Where(state => (states >> (int)state & 1) != 0)])
            {
                NotCovered = notCovered,
            };
        });
    }

    private static double?[] Spread(ForceRange? range) => range is var (a, b)
        ? [a.N, a.Vy, a.Vz, a.T, a.My, a.Mz, b.N, b.Vy, b.Vz, b.T, b.My, b.Mz]
        : new double?[12];

    private static ForceRange? Gather(double?[] figures)
    {
        var f = Array.ConvertAll(figures, figure => figure ?? 0);
        return figures[0] is null ? null : new(new(f[0], f[1], f[2], f[3], f[4], f[5]), new(f[6], f[7], f[8], f[9], f[10], f[11]));
    }

    /// <param name="NotCovered">Each list that some element has; version 1 has none, and no index to them.</param>
    private sealed record Head(
        Results Rest, Seq<string> Elements, Seq<Form> Forms, Seq<string> Combinations, Seq<Working> Workings,
        Seq<Seq<string>> NotCovered = default);

    /// <summary>A check less its figures.</summary>
    private sealed record Form(
        string Id, Status Status, string Clause, string Unit, Seq<string> Keys, bool HasWorking = false, Phrase? Reason = null);

    private sealed class Table<T> where T : notnull
    {
        private readonly OrderedDictionary<T, bool> items = [];

        public IEnumerable<T> Items => items.Keys;

        public int IndexOf(T item)
        {
            items.TryAdd(item, true, out var index);
            return index;
        }
    }
}
