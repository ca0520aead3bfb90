using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;

namespace NtcProjects.Exchange.Binding;

/// <summary>How one type of the model is written in a project file: how to read it, patch it and describe it in the JSON Schema.</summary>
internal abstract class ValueBinder
{
    /// <summary>Null if nothing usable is written, which has then been reported.</summary>
    public object? Read(SyntaxNode written, BindingContext binding) => written is UnchangedNode kept ? kept.Value : Bind(written, binding);

    /// <param name="definitions">The schema's <c>definitions</c>, to which named binders add themselves.</param>
    public abstract JsonObject Schema(JsonObject definitions);

    /// <summary>Whether the keys are the user's ids, not words of the format.</summary>
    public virtual bool IsKeyedById => false;

    /// <summary>The words of the format that may stand as keys.</summary>
    public virtual IEnumerable<string> Keys => [];

    /// <summary>The binder of the value at a key; null if there can be no such key.</summary>
    public virtual ValueBinder? Under(string key) => null;

    /// <summary>An existing value, opened one level for a patch; nothing if the file does not write it as a map.</summary>
    public virtual IEnumerable<Entry> Open(object value) => [];

    protected abstract object? Bind(SyntaxNode written, BindingContext binding);
}
