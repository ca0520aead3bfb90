using System.Text.Json.Nodes;
using NtcProjects.Model;

namespace NtcProjects.Exchange.Binding;

/// <summary>The schema describes the file as we write it. The reader also takes other letter cases and decimal commas.</summary>
internal static class FileSchema
{
    public static JsonObject Build()
    {
        var definitions = new JsonObject();
        var schema = Binders.Design.Body(definitions);
        schema["properties"]!.AsObject()
            .Insert(0, "format", new JsonObject { ["const"] = Design.Format, ["description"] = "The version of the file's format." });
        schema["properties"]!.AsObject().Insert(0, "$schema", new JsonObject { ["type"] = "string" });
        // Draft 7 is the latest that every common editor supports in full.
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "NtcProjects project file");
        schema["definitions"] = definitions;
        return schema;
    }
}
