using System.Text;
using NtcProjects.Cli.Terminal;

namespace NtcProjects.Cli.Serving;

/// <summary>A password never comes as an argument, which other users and the shell's history would see.</summary>
internal static class PasswordPrompt
{
    /// <summary>Asks twice at a terminal. Otherwise the password is the first line of standard input.</summary>
    public static string Read(string user)
    {
        if (Console.IsInputRedirected)
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            return input.ReadLine() ?? "";
        }

        Console.TreatControlCAsInput = true;
        try
        {
            var password = Ask($"Password for {user}: ");
            return password == Ask("Once more: ") ? password : throw new StopException("The two passwords differ. Nothing was changed.");
        }
        finally
        {
            Console.TreatControlCAsInput = false;
        }
    }

    private static string Ask(string question)
    {
        Console.Error.Write(question);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key is { Key: ConsoleKey.C, Modifiers: ConsoleModifiers.Control })
                throw new StopException("Stopped.", Exit.Interrupted);
            if (key.Key == ConsoleKey.Backspace)
                typed.Length = Math.Max(0, typed.Length - 1);
            else if (!char.IsControl(key.KeyChar))
                typed.Append(key.KeyChar);
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}
