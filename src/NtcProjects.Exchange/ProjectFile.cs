using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Exchange.Binding;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange;

/// <summary>A valid design and no problems, or no design and everything that is wrong.</summary>
public sealed record Reading(Design? Design, IReadOnlyList<Problem> Problems);

/// <summary>The project file, in YAML or JSON. Bad input gives problems, never an exception.</summary>
public static class ProjectFile
{
    private static JsonSerializerOptions Indented =>
        field ??= new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Reading Read(ReadOnlyMemory<byte> file) => Validated(binding => FileParser.Parse(file.Span));

    /// <summary>A draft from a form: numbers may be strings, with decimal commas. Its problems have no lines.</summary>
    public static Reading Read(JsonNode draft) => Validated(binding => DraftParser.Parse(draft));

    /// <summary>The design after an RFC 7396 merge patch, written in JSON or YAML. Lines are those of the patch.</summary>
    public static Reading Patch(Design design, ReadOnlyMemory<byte> mergePatch) =>
        Validated(binding => MergePatch.Apply(design, FileParser.Parse(mergePatch.Span), Binders.Design, binding));

    public static string WriteYaml(Design design)
    {
        using var body = JsonSerializer.SerializeToDocument(design with { Name = "", Code = default }, DesignJson.Options);
        var head = JsonSerializer.SerializeToElement(DesignJson.Write(new(design.Name, design.Code)));
        return YamlWriter.Of(head, IsBlock) + YamlWriter.Of(body.RootElement, IsBlock);

        static bool IsBlock(string key) => key is "materials" or "sections" or "structures" or "nodes" or "supports" or "members" or "zones"
            or "loadCases" or "loads" or "combinations" or "sectionChecks" or "forces" or "connections" or "omissions"
            or "site" or "hazard" or "buildUps" or "layers" or "floors" or "panels";
    }

    public static string WriteJson(Design design) => DesignJson.Write(design).ToJsonString(Indented) + "\n";

    /// <summary>A small project with comments, to start from.</summary>
    public static string Starter()
    {
        using var text = new StreamReader(typeof(ProjectFile).Assembly.GetManifestResourceStream("Starter.yaml")!);
        return text.ReadToEnd();
    }

    /// <summary>The JSON Schema of the file, with which editors complete and check it.</summary>
    public static string Schema() => FileSchema.Build().ToJsonString(Indented) + "\n";

    /// <summary>The design as written, valid or not; null if its shape is wrong.</summary>
    internal static Design? ReadUnvalidated(ReadOnlySpan<byte> file)
    {
        var binding = new BindingContext();
        return Bind(FileParser.Parse(file), binding) is { } design && binding.Problems.Count == 0 ? design : null;
    }

    private static Reading Validated(Func<BindingContext, SyntaxNode> parse)
    {
        try
        {
            var binding = new BindingContext();
            var written = parse(binding);
            var design = Bind(written, binding);
            var faults = design is null || binding.IsFull ? [] : Validator.Problems(design, binding.Damaged);
            if (binding.Problems.Count + faults.Count == 0) return new(design, []);
            var lines = new LineFinder(written);
            var all = binding.Problems.Concat(faults.Select(fault => fault with { Line = lines.LineOf(fault.Path) })).Distinct();
            return new(null, Validator.Capped(all, problem => problem.Line ?? int.MaxValue));
        }
        catch (RefusalException refusal)
        {
            return new(null, [refusal.Problem]);
        }
    }

    private static Design? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not MappingNode file)
        {
            throw new RefusalException(written.IsNull
                ? new("The file is empty. ntc new writes one to start from.", "Il file è vuoto. ntc new ne scrive uno da cui partire.")
                : new("This is not a project file, which is a map that starts with \"format: 1\". For a table of forces, use ntc import.",
                    "Questo non è un file di progetto, che è una mappa e inizia con \"format: 1\". Per una tabella usare ntc import."),
                written.Line > 0 ? written.Line : null);
        }
        if (file.Find("format") is { } format && !IsReadable(format, binding)) return null;
        binding.Materials = file.Find("materials") switch
        {
            MappingNode own => own.Entries.Select(entry => entry.Key).ToHashSet(),
            UnchangedNode own => Binders.Design.Under("materials")!.Open(own.Value).Select(entry => entry.Key).ToHashSet(),
            _ => [],
        };
        // A JSON file tells its editor where the schema is.
        return (Design?)Binders.Design.Bind(new([.. file.Entries.Where(entry => entry.Key != "$schema")], file.Line), binding, "format");
    }

    private static bool IsReadable(SyntaxNode format, BindingContext binding)
    {
        binding.Enter("format");
        var version = NumberBinder.Any.Read(format, binding) as double?;
        if (version > Design.Format)
        {
            binding.Report(format.Line, Phrase.Of(
                $"The file is in format {version}, and this version of ntc reads format {Design.Format}. Update ntc.",
                $"Il file è nel formato {version} e questa versione di ntc legge il formato {Design.Format}. Aggiornare ntc."));
        }
        else if (version < Design.Format) binding.Expected(format, Phrase.Of($"{Design.Format}"));
        binding.Leave();
        return !(version > Design.Format);
    }
}
