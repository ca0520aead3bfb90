using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace NtcProjects.Exchange.Text;

/// <summary>Text however an editor or a spreadsheet saved it: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.</summary>
internal static class TextDecoder
{
    private const char DosEndOfFile = '\u001A';

    /// <summary>Lines end in LF alone.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.FileBytes) throw new RefusalException(Limits.TooLarge.Message);
        var text = Characters(bytes).TrimStart('\uFEFF').TrimEnd(DosEndOfFile);
        if (text.Contains('\r')) text = text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        if (text.IndexOf('\0') is >= 0 and var nul)
        {
            throw new RefusalException(
                new("The file holds a NUL character, so it is damaged or is not text. Save it again as UTF-8 text.",
                    "Il file contiene un carattere NUL: è danneggiato o non è un testo. Salvarlo di nuovo come testo UTF-8."),
                text.AsSpan(0, nul).Count('\n') + 1);
        }
        return text;
    }

    private static string Characters(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return EncodingOf(bytes).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new RefusalException(new(
                "The file is cut short or mixes text encodings. Save it again as UTF-8 text.",
                "Il file è troncato o mescola più codifiche. Salvarlo di nuovo come testo UTF-8."));
        }
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false, true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => new UnicodeEncoding(false, false, true),
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => new UnicodeEncoding(true, false, true),
        _ when bytes is [0xEF, 0xBB, 0xBF, ..] || Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) => new UTF8Encoding(false, true),
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    /// <summary>UTF-8 with a few stray bytes is damaged, not Windows-1252: read as that, all its accents would be garbled.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var lead = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var next)
        {
            lead += Rune.DecodeFromUtf8(bytes[next..], out _, out var length) == OperationStatus.Done ? 1 : -1;
            bytes = bytes[(next + length)..];
        }
        return lead > 0;
    }
}
