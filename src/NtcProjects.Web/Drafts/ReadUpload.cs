using System.Text;
using System.Text.RegularExpressions;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Exchange;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Drafts;

/// <summary>What a project file, a SAF workbook or a table of forces would make of a draft. Nothing is stored.</summary>
/// <param name="Name">Empty for pasted text.</param>
/// <param name="Replaces">Start from nothing, not from the draft. A project file always does.</param>
internal sealed record ReadUpload(
    string? Project, Draft Draft, string Name, ReadOnlyMemory<byte> File, ImportOptions Options, bool Replaces)
    : DraftRequest<Upload>(Project, Draft);

/// <param name="Changes">From the draft, or from its base while it has faults; none where that is empty or too large.</param>
/// <param name="Fits">Whether the grids can hold both it and the draft's base.</param>
internal sealed record Upload(
    string Name, Design Design, IReadOnlyList<Note> Notes, IReadOnlyList<WordedChange> Changes, bool Replaces, bool Fits);

internal sealed partial class ReadUploadUseCase(DesignReader designs, QuestionRunner runner) : DraftUseCase<ReadUpload, Upload>(designs)
{
    /// <summary>Changes that are put into words.</summary>
    public const int MostChanges = 200;

    protected override async Task<Reply<Upload>> Handle(ReadUpload request, OpenedDraft draft, CancellationToken cancel)
    {
        var isProjectFile = IsProjectFile(request.Name, request.File.Span);
        var replaces = request.Replaces || isProjectFile;
        if (!replaces && draft.Design is null)
            return OpenedDraft.HasFaults;

        var before = draft.Design ?? draft.Base;
        var isEmpty = before == Design.Empty;
        var options = request.Options with
        {
            Into = replaces || isEmpty ? null : before,
            Name = before.Name.Length > 0 ? before.Name : Path.GetFileNameWithoutExtension(request.Name),
        };
        var read = await runner.Run(before, _ => isProjectFile ? Whole(request.File) : Importer.Import(request.File, options), cancel);
        if (read.IsRefused)
            return read.Refusal;
        if (read.Value.Design is not { } design)
        {
            return Refusal.Invalid(
                new("This could not be read. The draft is as it was.", "Lettura non riuscita. La bozza è rimasta com'era."),
                read.Value.Problems.Select(problem => problem with { Message = ForPages(problem.Message) }));
        }

        var fits = TableWriting.Fits(design) && TableWriting.Fits(draft.Base);
        var changes = isEmpty || !fits ? [] : ChangeWords.Between(before, design).Take(MostChanges + 1);
        var notes = read.Value.Preview.Select(note => note with { Text = ForPages(note.Text) });
        return new Upload(request.Name, design, [.. notes], [.. changes], replaces && !isEmpty, fits);
    }

    // The importer names the command's flags, which are the form's options here.
    private static Phrase ForPages(Phrase text) => new(Flag().Replace(text.En, "(see Options)"), Flag().Replace(text.It, "(vedi Opzioni)"));

    private static Import Whole(ReadOnlyMemory<byte> file)
    {
        var (design, problems) = ProjectFile.Read(file);
        return new(design, problems, [new(NoteKind.Read, new Phrase("A project file.", "Un file di progetto."))]);
    }

    private static bool IsProjectFile(string name, ReadOnlySpan<byte> file) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".yaml" or ".yml" or ".json" => true,
        ".xlsx" or ".xlsm" or ".xls" or ".csv" or ".tsv" => false,
        _ => ProjectStart().IsMatch(Encoding.UTF8.GetString(file[..Math.Min(file.Length, 1 << 16)])),
    };

    [GeneratedRegex(@"\(--[a-z-]+( \w+)?\)")]
    private static partial Regex Flag();

    [GeneratedRegex(@"\A\uFEFF?\s*\{|^\uFEFF?(format|sections|structures|sectionChecks|connections) *:", RegexOptions.Multiline)]
    private static partial Regex ProjectStart();
}
