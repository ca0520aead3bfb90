using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace NtcProjects.Model.Json;

/// <summary>
/// The bytes that are hashed: keys in ordinal order, no spaces, numbers as the shortest text of their double, no −0, and only
/// quotes, backslashes and control characters escaped. They survive a trip through jsonb. Stored hashes rest on this: never change it.
/// </summary>
public static class CanonicalJson
{
    public static byte[] Bytes(JsonElement value)
    {
        var text = new StringBuilder();
        Append(text, value);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>SHA-256, in lower-case hexadecimal, of a design or any part of one.</summary>
    public static string Hash<T>(T value) =>
        Convert.ToHexStringLower(SHA256.HashData(Bytes(JsonSerializer.SerializeToElement(value, DesignJson.Options))));

    private static void Append(StringBuilder text, JsonElement value)
    {
        var separator = "";
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                text.Append('{');
                foreach (var property in value.EnumerateObject().OrderBy(p => p.Name, StringComparer.Ordinal))
                {
                    Quote(text.Append(separator), property.Name);
                    Append(text.Append(':'), property.Value);
                    separator = ",";
                }
                text.Append('}');
                break;
            case JsonValueKind.Array:
                text.Append('[');
                foreach (var item in value.EnumerateArray())
                {
                    Append(text.Append(separator), item);
                    separator = ",";
                }
                text.Append(']');
                break;
            case JsonValueKind.String:
                Quote(text, value.GetString()!);
                break;
            case JsonValueKind.Number:
                var number = value.GetDouble();
                text.Append(CultureInfo.InvariantCulture, $"{(number == 0 ? 0 : number):R}");
                break;
            default:
                text.Append(value.GetRawText());
                break;
        }
    }

    private static void Quote(StringBuilder text, string value)
    {
        text.Append('"');
        foreach (var c in value)
        {
            if (c is '"' or '\\' or < ' ') text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            else text.Append(c);
        }
        text.Append('"');
    }
}
