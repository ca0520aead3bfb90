using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NtcProjects.Calculation;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Saf;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tests;

/// <summary>Valid files, damaged at random from a fixed seed. NTC_MUTATIONS multiplies the count for a longer run.</summary>
public partial class MutationTests
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("NTC_MUTATIONS") ?? "1", CultureInfo.InvariantCulture);

    private static readonly string[] Slips =
    [
        "", "0", "-1", "1e308", "-1e308", "1e-320", "1e9", "0.0001", "2147483648", "NaN", "1,250", "null", "~", "[]", "{}", "[[]]", "*a",
        "&a", "!x", "<<", "? ",
        "\"", "'", ":", ",", ";", "|", "#", "\t", "\n", "\0", "\u001B[2J", "\"\\ud800\"", "\U0001F3D7", "é", "−", "A", "N1", "/",
        new('x', 300),
    ];

    [Fact]
    public void A_damaged_project_file_gives_problems_or_a_design_that_can_be_written_and_calculated()
    {
        var random = new Random(2018);
        string[] files = [Samples.Whole, ProjectFile.WriteJson(Samples.Design), ProjectFile.Starter()];
        for (var i = 0; i < 900 * Scale; i++)
        {
            var text = Mutated(files[i % files.Length], random);
            Holds(text, () =>
            {
                var reading = i % 5 == 0 ? ProjectFile.Patch(Samples.Design, Encoding.UTF8.GetBytes(text)) : Samples.Read(text);
                IsSound(reading.Design, reading.Problems, calculate: i % 4 == 0);
            });
        }
    }

    [Fact]
    public void The_quick_parser_agrees_with_the_full_one_wherever_it_answers()
    {
        var random = new Random(1086);
        string[] files = [Samples.Whole, ProjectFile.Starter(), ProjectFile.WriteYaml(Samples.Design),
            "a: [1,\n  'b c', \"d\"] # e\nf:\n  { g: [], h: {} }\ni:\n"];
        Assert.All(files, file => Assert.NotNull(FastYamlParser.Parse(file)));
        for (var i = 0; i < 1200 * Scale; i++)
        {
            var text = Mutated(files[i % files.Length], random);
            if (FastYamlParser.Parse(text) is { } quick) Holds(text, () => Assert.Equal(Spelt(YamlParser.Parse(text)), Spelt(quick)));
        }

        static string Spelt(SyntaxNode value) => value switch
        {
            MappingNode map =>
                $"{map.Line}{{{string.Concat(map.Entries.Select(entry => $"{entry.Line}<{entry.Key}>{Spelt(entry.Value)}"))}}}",
            SequenceNode list => $"{list.Line}[{string.Concat(list.Items.Select(Spelt))}]",
            _ => $"{value.Line}<{((ScalarNode)value).Text}>{((ScalarNode)value).IsQuoted}",
        };
    }

    [Fact]
    public void A_damaged_table_gives_problems_or_a_design()
    {
        var random = new Random(2008);
        for (var i = 0; i < 600 * Scale; i++)
        {
            var text = Mutated(i % 2 == 0 ? TableTests.Plain : TableTests.Sap, random);
            Holds(text, () => IsSound(Importer.Import(text, new() { Into = i % 3 == 0 ? Samples.Design : null })));
        }
    }

    [Fact]
    public void A_saf_workbook_with_damaged_cells_gives_problems_or_a_design()
    {
        var random = new Random(1996);
        var sheets = Workbooks.Read(SafFile.Write(Samples.Design).Bytes).FindAll(sheet => sheet.Name != SafSheet.Source);
        Cell[] others = [.. sheets.SelectMany(sheet => sheet.Rows.Skip(1)).SelectMany(row => row.Cells),
            .. Slips.Select(slip => (Cell)Quoting.Printable(slip, 400))];
        for (var i = 0; i < 250 * Scale; i++)
        {
            var copy = sheets.ConvertAll(sheet =>
                sheet with { Rows = [.. sheet.Rows.Where(_ => random.Next(100) > 0).Select(row => row with { Cells = [.. row.Cells] })] });
            var rows = copy.SelectMany(sheet => sheet.Rows).ToList();
            for (var n = random.Next(3); n >= 0; n--)
            {
                var cells = rows[random.Next(rows.Count)].Cells;
                cells[random.Next(cells.Length)] = random.Next(2) == 0
                    ? others[random.Next(others.Length)]
                    : others[^(1 + random.Next(Slips.Length))];
            }
            Holds($"case {i}", () => IsSound(Importer.Import(XlsxWriter.Write(copy), new() { Into = i % 2 == 0 ? Samples.Design : null })));
        }
    }

    [Fact]
    public void A_file_with_damaged_bytes_gives_problems_or_a_design()
    {
        var random = new Random(1971);
        byte[][] files = [Workbooks.Of(Workbooks.Beam), Encoding.Unicode.GetBytes(Samples.Whole), Encoding.UTF8.GetBytes(Samples.Whole)];
        for (var i = 0; i < 450 * Scale; i++)
        {
            var whole = files[i % files.Length];
            var file = whole[..(random.Next(8) == 0 ? 1 + random.Next(whole.Length) : whole.Length)];
            for (var n = random.Next(3); n >= 0; n--) file[random.Next(file.Length)] = (byte)random.Next(256);
            Holds($"case {i}", () =>
            {
                var reading = ProjectFile.Read(file);
                IsSound(reading.Design, reading.Problems);
                IsSound(Importer.Import(file, new()));
            });
        }
    }

    private static string Mutated(string text, Random random)
    {
        for (var n = random.Next(2); n >= 0 && Tokens().Matches(text) is { Count: > 0 } tokens; n--)
        {
            var (token, lines) = (tokens[random.Next(tokens.Count)], text.Split('\n').ToList());
            var line = random.Next(lines.Count);
            text = random.Next(8) switch
            {
                0 => string.Join('\n', lines.Where((_, i) => i != line)),
                1 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Count)], .. lines[line..]]),
                2 => text[..token.Index],
                3 => text.Remove(token.Index, token.Length).Insert(token.Index, tokens[random.Next(tokens.Count)].Value),
                _ => text.Remove(token.Index, token.Length).Insert(token.Index, Slips[random.Next(Slips.Length)]),
            };
        }
        return text;
    }

    private static void Holds(string input, Action property)
    {
        if (Record.Exception(property) is { } fault) Assert.Fail($"{fault}\n\nfrom: {Quoting.Printable(input, 5000)}");
    }

    private static void IsSound(Import import) => IsSound(import.Design, import.Problems);

    private static void IsSound(Design? design, IReadOnlyList<Problem> problems, bool calculate = false)
    {
        Assert.Equal(design is null, problems.Count > 0);
        Assert.All(problems,
            problem => Assert.True(Quoting.IsPrintable(problem.Path + problem.Message.En + problem.Message.It), problem.Message.En));
        if (design is null) return;
        Assert.Equal(design, Samples.Valid(Samples.Read(ProjectFile.WriteYaml(design))));
        if (calculate) Assert.Equal(design.Elements().Count(), Calculator.Check(design).Elements.Count);
    }

    [GeneratedRegex(@"[\w.+-]+|\S")]
    private static partial Regex Tokens();
}
