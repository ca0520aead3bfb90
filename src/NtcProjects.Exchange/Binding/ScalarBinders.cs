using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

internal sealed class NumberBinder(bool isWhole = false) : ValueBinder
{
    public static NumberBinder Any { get; } = new();

    public override JsonObject Schema(JsonObject definitions) => new() { ["type"] = isWhole ? "integer" : "number" };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not ScalarNode { IsNull: false, Text: [_, ..] text }) return binding.Expected(written, new("a number", "un numero"));
        if (TypedNumber.Parse(text, out var value) is not NumberFault.None and var fault)
            return binding.Report(written.Line, TypedNumber.Explain(fault, text));
        if (!isWhole) return value;
        return double.IsInteger(value) && Math.Abs(value) <= int.MaxValue ? (int)value
            : binding.Expected(written, new("a whole number of ordinary size", "un numero intero di grandezza ordinaria"));
    }
}

internal sealed class FlagBinder : ValueBinder
{
    public override JsonObject Schema(JsonObject definitions) => new() { ["type"] = "boolean" };

    protected override object? Bind(SyntaxNode written, BindingContext binding) =>
        (written as ScalarNode)?.Text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "vero" or "sì" or "si" => true,
            "false" or "no" or "off" or "falso" => false,
            _ => binding.Expected(written, new("true or false", "true o false")),
        };
}

/// <summary>An id or a name. What YAML would take for a number or a truth value stays as it was typed.</summary>
internal class TextBinder(bool mayBeBlank = false) : ValueBinder
{
    public static TextBinder Id { get; } = new();

    public override JsonObject Schema(JsonObject definitions) => new() { ["type"] = new JsonArray("string", "number") };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (mayBeBlank && written.IsNull) return "";
        if (written is not ScalarNode scalar || written.IsBlank) return binding.Expected(written, new("a name", "un nome"));
        return scalar.Text.Length <= Limits.TextLength ? scalar.Text.Trim() : binding.Report(written.Line, Phrase.Of(
            $"The text is longer than the limit of {Limits.TextLength} characters. Shorten it.",
            $"Il testo supera il limite di {Limits.TextLength} caratteri. Accorciarlo."));
    }
}

/// <summary>A material's id or a grade. However a grade was typed it is kept in its usual spelling.</summary>
internal sealed class MaterialBinder(bool isGradeOnly) : TextBinder
{
    public override JsonObject Schema(JsonObject definitions)
    {
        definitions["material-name"] ??= new JsonObject
        {
            ["type"] = new JsonArray("string", "number"),
            ["examples"] = new JsonArray([.. Grades.Names.Select(name => (JsonNode)name)]),
        };
        return new() { ["$ref"] = "#/definitions/material-name" };
    }

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (base.Bind(written, binding) is not string name) return null;
        var own = isGradeOnly ? [] : binding.Materials;
        if (own.Contains(name) || Grades.Find(name) is null) return name;
        // "s 275" must not slip past an entry S275 and its overrides.
        return own.FirstOrDefault(id => Plain(id) == Plain(name)) ?? Plain(name);
    }

    private static string Plain(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();
}

/// <summary>A member of an enum, in any letter case, with or without its hyphens and spaces.</summary>
internal sealed class KeywordBinder(IEnumerable<(string Word, object Value)> keywords) : ValueBinder
{
    private readonly (string Word, object Value)[] keywords = [.. keywords];

    public KeywordBinder(Type type) : this(Keywords.Of(type)) { }

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["enum"] = new JsonArray([.. keywords.Select(k => (JsonNode)k.Word)]) };

    public object? Find(string typed)
    {
        foreach (var (word, value) in keywords)
            if (word.Equals(typed, StringComparison.OrdinalIgnoreCase)) return value;
        var plain = Plain(typed);
        foreach (var (word, value) in keywords)
            if (Plain(word).Equals(plain, StringComparison.OrdinalIgnoreCase)) return value;
        return null;
    }

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is ScalarNode scalar && Find(scalar.Text) is { } value) return value;
        var words = keywords.Select(keyword => keyword.Word).ToList();
        var near = written is ScalarNode { Text.Length: > 2 } typed ? Spelling.Nearest(typed.Text, words, 1) : [];
        var hint = near is [var word] ? Phrase.Of($" (did you mean {word}?)", $" (forse {word}?)") : new("", "");
        return binding.Expected(written, Phrase.Of(
            $"one of {string.Join(", ", words)}{hint}", $"uno tra {string.Join(", ", words)}{hint}"));
    }

    private static string Plain(string word) =>
        string.Concat(word.Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_' or '–' or '−')));
}
