using Spectre.Console;

namespace NtcProjects.Cli.Serving;

/// <summary>A password never comes as an argument, which other users and the shell's history would see.</summary>
internal static class PasswordPrompt
{
    /// <summary>Asks twice at a terminal, and is null where the answers differ. Otherwise it is the first line of standard input.</summary>
    public static string? Read(string user)
    {
        if (Console.IsInputRedirected)
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            return input.ReadLine() ?? "";
        }

        var terminal = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        string Ask(string question) => terminal.Prompt(new TextPrompt<string>(Markup.Escape(question)).Secret(null).AllowEmpty());
        var password = Ask($"Password for {user}:");
        return password == Ask("Once more:") ? password : null;
    }
}
