using System.Text.RegularExpressions;

namespace NtcProjects.Model.Tests;

/// <summary>
/// One thing has one Italian name in the workings, the pages and the reports. Their sources are read for pairs of phrases.
/// </summary>
public partial class ItalianTermTests
{
    // A label that is just one of these English terms holds this Italian one.
    private static readonly Dictionary<string, string> Terms = new (string En, string It)[]
    {
        ("axial force", "sforzo normale"), ("bearing", "rifollamento"), ("bending", "flessione"), ("bolt", "bullone"),
        ("change report", "relazione sulle modifiche"), ("code", "normativa"), ("combination", "combinazione"),
        ("connection", "collegamento"), ("cover", "copriferro"), ("design strength", "resistenza di progetto"),
        ("effective depth", "altezza utile"), ("element", "elemento"), ("load case", "caso di carico"), ("material", "materiale"),
        ("member", "asta"), ("newly failing", "ora non verificati"), ("newly unchecked", "ora non verificabili"), ("node", "nodo"),
        ("reason", "motivo"), ("returned", "respinta"), ("revision", "revisione"), ("section", "sezione"), ("shear", "taglio"),
        ("shear force", "taglio"), ("stirrups", "staffe"), ("structure", "struttura"), ("support", "vincolo"),
        ("tensile strength", "tensione di rottura"), ("torsion", "torsione"), ("utilisation", "sfruttam"), ("verdict", "esito"),
        ("warning", "avvertenza"), ("what changed", "cosa è cambiato"),
    }.ToDictionary();

    // A synonym that may stand in no phrase, and the name to use for it.
    private static readonly (string Synonym, string Name)[] Synonyms =
    [
        ("ricoprimento", "copriferro"), (@"rar[ae]", "caratteristica"), ("union[ei]", "collegamento"), ("sforzo assiale", "sforzo normale"),
        ("(resistenza|momento|taglio) di calcolo", "di progetto"), ("condizion[ei] di carico", "caso di carico"),
        ("tasso di lavoro", "sfruttamento"), ("relazione delle modifiche", "relazione sulle modifiche"), ("restituita", "respinta"),
    ];

    private static readonly Lazy<List<(string En, string It, string File)>> Phrases = new(() =>
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "NtcProjects.sln"))) root = root.Parent!;
        return
        [
            .. Directory.GetDirectories(Path.Combine(root.FullName, "src")).SelectMany(Sources).SelectMany(file =>
                Pair().Matches(Continuation().Replace(File.ReadAllText(file), ""))
                    .Select(pair => (Plain(pair.Groups[1].Value), Plain(pair.Groups[2].Value), Path.GetFileName(file)))),
        ];
    });

    [Fact]
    public void A_term_has_one_name_wherever_it_stands_alone()
    {
        var labels = Phrases.Value.Where(phrase => Terms.ContainsKey(phrase.En)).ToList();
        Assert.InRange(labels.Count, 2 * Terms.Count, int.MaxValue);
        Assert.Empty(labels.Where(label => !label.It.Contains(Terms[label.En], StringComparison.Ordinal))
            .Select(label => $"{label.File}: \"{label.En}\" is \"{Terms[label.En]}\", not \"{label.It}\""));
    }

    [Fact]
    public void No_phrase_uses_a_synonym() => Assert.Empty(Synonyms.SelectMany(one => Phrases.Value
        .Where(phrase => Regex.IsMatch(phrase.It, $@"\b{one.Synonym}\b"))
        .Select(phrase => $"{phrase.File}: say \"{one.Name}\" in \"{phrase.It}\"")));

    [Fact]
    public void The_glossaries_translate_a_meaning_in_one_way() => Assert.Empty(Phrases.Value
        .Where(phrase => phrase.File.EndsWith("Glossary.cs", StringComparison.Ordinal))
        .GroupBy(phrase => phrase.En, phrase => phrase.It).Where(meaning => meaning.Distinct().Count() > 1)
        .Select(meaning => $"{meaning.Key}: {string.Join(" or ", meaning.Distinct())}"));

    private static IEnumerable<string> Sources(string folder) => Directory.GetFiles(folder, "*.cs*")
        .Where(file => Path.GetExtension(file) is ".cs" or ".cshtml")
        .Concat(Directory.GetDirectories(folder).Where(inner => Path.GetFileName(inner) is not ("bin" or "obj")).SelectMany(Sources));

    private static string Plain(string text) => text.ToLowerInvariant().TrimEnd('.', ':');

    // Two literals that a phrase, an indexer of a page or a report, or a glossary's entry takes: English, then Italian.
    [GeneratedRegex(
        """
        (?: \w\[ | (?:new|Phrase|Phrase\.Of|Words|Figures|Note|Bullet|Remark|Means)\( | Unit\.\w+, )
        \s*\$?"([^"\n]*)", \s*\$?"([^"\n]*)" \s*(?: [\])] | ,\s*"\w+"\); )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pair();

    [GeneratedRegex(@"""\s*\+\s*\$?""")]
    private static partial Regex Continuation();
}
