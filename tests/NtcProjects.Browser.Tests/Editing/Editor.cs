using Microsoft.Playwright;
using NtcProjects.Browser.Tests.Fixtures;

namespace NtcProjects.Browser.Tests.Editing;

/// <summary>The editor's page, in a user's terms. Rows and columns count from 0.</summary>
internal static class Editor
{
    public static async Task Edit(this Visitor user, string address)
    {
        await user.Open(address);
        await user.Ready();
    }

    public static Task Ready(this Visitor user) => Expect(user["#editor:not([aria-busy])"]).ToBeVisibleAsync();

    /// <summary>By the keyboard, since a count of errors that arrives during a click moves the tabs.</summary>
    public static async Task Tab(this Visitor user, string name)
    {
        await user[$"#tab-{name}"].PressAsync("Enter");
        await Expect(user[$"#tab-{name}"]).ToHaveAttributeAsync("aria-selected", "true");
    }

    public static ILocator Cell(this Visitor user, string table, int row, int column) =>
        user[$"#table-{table} tr[aria-rowindex='{row + 2}'] > td:nth-of-type({column + 1})"];

    /// <summary>Clicks a cell and types. A tab or a line's end in the text is that key.</summary>
    public static async Task Type(this Visitor user, string table, int row, int column, string keys)
    {
        await user.Select(table, row, column);
        foreach (var (index, text) in keys.Split('\t').Index())
        {
            if (index > 0) await user.Page.Keyboard.PressAsync("Tab");
            await user.Page.Keyboard.TypeAsync(text);
        }
    }

    /// <summary>The event is made here, since all the tests' browser windows share one clipboard.</summary>
    public static async Task Paste(this Visitor user, string table, int row, int column, string cells)
    {
        await user.Select(table, row, column);
        await user.Page.EvaluateAsync(
            """
            cells => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", cells);
              document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """, cells);
    }

    public static Task Shelved(this Visitor user) => Expect(user["#draft-state"]).ToHaveAttributeAsync("data-kept", "true");

    public static async Task Commit(this Visitor user, string reason)
    {
        await user["#commit [name=reason]"].FillAsync(reason);
        await user["#commit .primary"].ClickAsync();
    }

    // Away from the right edge, where a click opens a cell's list.
    public static Task Select(this Visitor user, string table, int row, int column) =>
        user.Cell(table, row, column).ClickAsync(new() { Position = new() { X = 6, Y = 12 } });
}
