using NtcProjects.Calculation;
using NtcProjects.Calculation.Questions;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>How far a load case can grow before the first failure, and the order in which elements then fail.</summary>
/// <param name="LoadCase">As <c>frame/wind</c>, or its name alone where only one structure has it.</param>
/// <param name="Most">How many elements to follow.</param>
internal sealed record GetHeadroom(
    string Project, string LoadCase, RevisionRef Revision = default, int Most = GetHeadroom.Usual, string? Ticket = null)
    : ProjectQuery<CaseHeadroom>(Project)
{
    public const int Usual = 20;
}

/// <param name="Factor">The greatest under which nothing fails; null if something fails now, or nothing does up to the limit.</param>
/// <param name="SearchedUpTo">That limit.</param>
/// <param name="Failing">As things stand.</param>
/// <param name="Unchecked">As things stand: nothing vouches for them at any factor.</param>
/// <param name="Problem">Why there is no answer, if the structure gives no forces.</param>
internal sealed record CaseHeadroom(
    int Revision,
    string Structure,
    string LoadCase,
    double? Factor,
    double SearchedUpTo,
    IReadOnlyList<Giving> Order,
    IReadOnlyList<string> Failing,
    IReadOnlyList<string> Unchecked,
    Phrase? Problem);

internal sealed record HeadroomQuestion(string Project, int Revision, string Structure, string LoadCase, int Most)
    : Question<CaseHeadroom>(Project)
{
    public override async Task<CaseHeadroom> Answer(IServiceProvider services, Effort effort)
    {
        var design = (await services.GetRequiredService<DesignReader>().Of(Project, Revision, effort.Cancellation)).Value.Design;
        var room = Headroom.Of(design, Structure, LoadCase, Most, effort);
        return new(
            Revision, Structure, LoadCase, room.Factor, Headroom.MostGrowth,
            room.Order, room.Failing, room.Unchecked, room.Problem?.Message);
    }
}

internal sealed class GetHeadroomUseCase(DesignReader designs, QuestionQueue questions) : IUseCase<GetHeadroom, CaseHeadroom>
{
    public async Task<Reply<CaseHeadroom>> Handle(GetHeadroom request, CancellationToken cancellationToken)
    {
        var found = await designs.Of(request.Project, request.Revision, cancellationToken);
        if ((found.Refusal ?? new Paging(Limit: request.Most).Vet()) is { } refusal)
            return refusal;

        var (revision, design) = found.Value;
        var cases = design.Structures
            .SelectMany(structure => Headroom.CasesOf(design, structure.Key).Select(
                name => (Structure: structure.Key, Name: name, Id: $"{structure.Key}/{name}")))
            .ToList();
        var matches = cases.FindAll(known => known.Id == request.LoadCase || known.Name == request.LoadCase);
        if (matches is not [var (structure, loadCase, _)])
        {
            var hint = Spelling.Hint(request.LoadCase, (matches.Count > 0 ? matches : cases).Select(known => known.Id));
            return matches.Count > 0
                ? Refusal.BadRequest(Phrase.Of(
                    $"Several structures have a load case '{request.LoadCase}'. {hint}",
                    $"Più strutture hanno un caso di carico '{request.LoadCase}'. {hint}"))
                : Refusal.NotFound(Phrase.Of(
                    $"Revision {revision.Revision} has no load case '{request.LoadCase}'. {hint}",
                    $"La revisione {revision.Revision} non ha il caso di carico '{request.LoadCase}'. {hint}"));
        }

        var question = new HeadroomQuestion(request.Project, revision.Revision, structure, loadCase, request.Most);
        return await questions.Ask(question, design, request.Ticket, cancellationToken);
    }
}
