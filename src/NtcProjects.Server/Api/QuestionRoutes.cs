using System.Text.Json;
using MediatR;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;
using static NtcProjects.Server.Api.RouteParameters;

namespace NtcProjects.Server.Api;

internal static class QuestionRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        var project = api.MapGroup("/projects/{key}");
        project.MapGet("/compare", Compare)
            .Says<ComparisonBody>(
                "compare", "What changed between two revisions, and what that did",
                "`cause` tells a change of input from a change of engine; where both changed, `byInput` and `byEngine` take them apart.")
            .MayBePending();
        project.MapPost("/what-if", Suppose)
            .Says<ComparisonBody>(
                "whatIf", "The comparison for a change that is not committed", "It stores nothing. `base` defaults to the latest.")
            .TakesProposal();
        project.MapGet("/blame", Blame)
            .Says<Blamed>(
                "blame", "The revision where an element last began to fail, and its changes by their effect",
                "`revision` is null for an element that has never failed.")
            .MayBePending();
        project.MapGet("/history", (string key, string element, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetElementHistory(key, element, new(cursor, limit)), cancel).ToHttp())
            .Says<Page<ElementMoment>>("elementHistory", "An element's inputs and utilisation over the revisions, newest first");
        project.MapGet("/headroom", Headroom)
            .Says<CaseHeadroom>("headroom", "How far a load case can grow, and the order in which elements then fail");
        project.MapGet(
            "/size", (string key, string element, string? revision, double? ductility, ISender sender, CancellationToken cancel) =>
                sender.Send(new SizeElement(key, element, revision, ductility), cancel)
                    .ToHttp(found => ApiResponses.Written(json => SizedJson.Write(json, found.Base.Design, found.Sized))))
            .Says<SizeBody>("size", "What an element needs, and a section that passes");
        project.MapGet("/progress", (string key, string ticket, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetQuestionProgress(key, ticket), cancel).ToHttp())
            .Says<QuestionProgress>("progress", "How far a what-if, a blame, a headroom or a report is");

        project.MapDelete("/progress", (string key, string ticket, ISender sender, CancellationToken cancel) =>
                sender.Send(new CancelQuestion(key, ticket), cancel).ToHttp(_ => TypedResults.NoContent()))
            .WithName("cancel").WithSummary("Stop one of those that I asked for")
            .WithDescription("Its request is answered with 409. Closing that request stops it too.")
            .Produces(StatusCodes.Status204NoContent);

        api.MapGet("/failing", Failing).Says<Findings>("failing", "What fails now in all the projects that I may see, worst first");
    }

    private static Task<IResult> Blame(
        string key, string element, string? revision, double? wait, string? ticket, ISender sender, CancellationToken cancel) =>
        sender.Send(new BlameElement(key, element, revision, Wait(wait), ticket), cancel).WhenReady();

    private static Task<IResult> Headroom(
        string key, string @case, string? revision, int? limit, string? ticket, ISender sender, CancellationToken cancel) =>
        sender.Send(new GetHeadroom(key, @case, revision, limit ?? GetHeadroom.Usual, ticket), cancel).ToHttp();

    private static Task<IResult> Failing(
        string? status, string? check, string? section, double? above, string? cursor,
        int? limit, ISender sender, CancellationToken cancel) =>
        sender.Send(new ListFindings(StatusOf(status) ?? Status.Fail, check, section, above, new(cursor, limit)), cancel).ToHttp();

    private static Task<IResult> Compare(
        string key, string? from, string? to, string? fromEngine, string? toEngine,
        double? wait, ISender sender, CancellationToken cancel) =>
        sender.Send(new CompareRevisions(key, Optional(from), to, Wait(wait), fromEngine, toEngine), cancel)
            .WhenReady(found => ApiResponses.Written(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("from", found.From?.Revision.Revision ?? 0);
            json.WriteNumber("to", found.To.Revision.Revision);
            json.WriteString("cause", found.Cause.ToString().ToLowerInvariant());
            ComparisonJson.WriteProperties(json, found.Comparison);
            Write(json, "byEngine", found.ByEngine);
            Write(json, "byInput", found.ByInput);
            json.WriteEndObject();
        }));

    private static async Task<IResult> Suppose(
        string key, string? @base, string? ticket, HttpRequest request, ISender sender, CancellationToken cancel) =>
        await sender.Send(new WhatIf(key, await ProposalOf(request), @base, ticket), cancel).ToHttp(found => ApiResponses.Written(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("from", found.Base.Revision.Revision);
            ComparisonJson.WriteProperties(json, found.Comparison);
            json.WriteEndObject();
        }));

    private static void Write(Utf8JsonWriter json, string name, Comparison? comparison)
    {
        if (comparison is null)
            return;
        json.WriteStartObject(name);
        ComparisonJson.WriteProperties(json, comparison);
        json.WriteEndObject();
    }
}
