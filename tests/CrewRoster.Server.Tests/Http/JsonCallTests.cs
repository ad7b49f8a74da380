using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CrewRoster.Server.Http;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Status = Google.Rpc.Status;

namespace CrewRoster.Server.Tests.Http;

public sealed class JsonCallTests
{
    [Fact]
    public async Task Every_RPC_has_a_route_that_answers_and_that_the_OpenAPI_document_describes()
    {
        using var store = TestStore.Sqlite();
        await using var server = await store.StartServerAsync(JsonCalls.Port);
        var text = await server.Http.GetStringAsync("/openapi.json");
        var document = JsonNode.Parse(text)!;
        var methods = typeof(Duty).Assembly.GetExportedTypes().Select(type => type.GetProperty("Descriptor")?.GetValue(null))
            .OfType<Google.Protobuf.Reflection.ServiceDescriptor>().SelectMany(service => service.Methods).ToList();

        Assert.True(methods.Count >= 13);
        foreach (var method in methods)
        {
            var route = Routes.Of(method);
            var verb = route.PatternCase.ToString();
            Assert.NotEmpty((string)document["paths"]![route.Path()]![verb.ToLowerInvariant()]!["description"]!);
            var path = route.Path().Replace("{", "").Replace("}", "");
            (await (route.Body == "*" ? server.Http.PostAsync(path, "{}") : server.Http.SendAsync(new(HttpMethod.Parse(verb), path)))).Dispose();
            await Patience.UntilAsync(() => server.Logs.Text.Contains($"/{method.Name}\" answered"));
        }

        var schemas = document["components"]!["schemas"]!;
        Assert.All(Regex.Matches(text, "#/components/schemas/([^\"]+)"), reference => Assert.NotNull(schemas[reference.Groups[1].Value]));
        Assert.Equal("Given by the server.", (string?)schemas["Job"]!["properties"]!["id"]!["description"]);
    }

    [Fact]
    public async Task Answers_and_refusals_are_those_of_gRPC()
    {
        await using var server = await TestServer.StartAsync(JsonCalls.Port);
        var profile = await server.Rosters.GetProfileAsync(new() { Name = "practical" });
        var request = new EvaluateRequest { Duties = { Requests.Duties(12) }, Profile = profile, Language = "ko" };
        var sheet = new ImportSheetRequest { Content = ByteString.CopyFromUtf8("id,sign_on,sign_off\n가,9:00,17:00\n나,10:00,18:00\n") };

        Assert.Equal(profile, await server.Http.GetAsync("/v1/profiles/practical").ReadAsync<PenaltyProfile>());
        var answer = await (await server.Http.PostAsync("/v1/rosters:evaluate", request)).Content.ReadAsStringAsync();
        Assert.Equal(await server.Rosters.EvaluateAsync(request), JsonCalls.Parse<EvaluateResponse>(answer));
        Assert.Equal(
            await new SheetService.SheetServiceClient(server.Channel).ImportSheetAsync(sheet),
            await server.Http.PostAsync("/v1/sheets:import", sheet).ReadAsync<ImportSheetResponse>());

        // What was answered, defaults and all, can be sent back.
        var again = new JsonObject { ["duties"] = JsonNode.Parse(request.ToString())!["duties"]!.DeepClone() };
        again["roster"] = JsonNode.Parse(answer)!["roster"]!.DeepClone();
        again["profile"] = JsonNode.Parse(await server.Http.GetStringAsync("/v1/profiles/practical"));
        again["language"] = "ko";
        Assert.Equal(JsonCalls.Parse<EvaluateResponse>(answer), await server.Http.PostAsync("/v1/rosters:evaluate", again).ReadAsync<EvaluateResponse>());

        request.Duties[3].RestDays = -1;
        var refusal = await Assert.ThrowsAsync<RpcException>(() => server.Rosters.EvaluateAsync(request).ResponseAsync);
        Assert.Equal(refusal.GetRpcStatus(), await server.Http.PostAsync("/v1/rosters:evaluate", request).ReadAsync<Status>(HttpStatusCode.BadRequest));
        await server.Http.PostAsync("/v1/rosters:solve", request).RefusedAsync(HttpStatusCode.BadRequest, "INVALID_REQUEST");
    }

    [Fact]
    public async Task JSON_that_does_not_fit_the_message_is_refused_by_path()
    {
        await using var server = await TestServer.StartAsync(JsonCalls.Port);
        (string Body, string Field, string Advice)[] cases =
        [
            ("""{"options": {"timeLimt": "5s"}}""", "options.timeLimt", "timeLimit"),
            ("""{"options": {"time_limit": 5}}""", "options.time_limit", "1.5s"),
            ("""{"options": {"method": "genetic"}}""", "options.method", "METHOD_GENETIC"),
            ("""{"options": {"seed": -1}}""", "options.seed", "0 or more"),
            ("""{"duties": [{}, {"signOnMinute": "9:00"}]}""", "duties[1].sign_on_minute", "whole number"),
            ("""{"duties": [{"id": 7}]}""", "duties[0].id", "text"),
            ("""{"duties": [null]}""", "duties[0]", "an object"),
            ("""{"duties": {}}""", "duties", "a list"),
            ("""{"improve": true, "improve": false}""", "improve", "twice"),
            ("{\n  \"duties\": [,]}", "body", "line 2"),
            ("{} {}", "body", "not JSON"),
            ("""{"duties": [{"id": "\ud800"}]}""", "body", "UTF-8"),
            ("""{"options": {"targetPenalty": 1e999}}""", "options.target_penalty", "a number"),
            ("""{"duties": null, "language": null, "options": {"seed": null}}""", "duties", "no duties"),
            ("[]", "body", "an object"),
            ("", "body", "not JSON"),
        ];

        foreach (var (body, field, advice) in cases)
        {
            var status = await server.Http.PostAsync("/v1/rosters:solve", body).RefusedAsync(HttpStatusCode.BadRequest, "INVALID_REQUEST");
            var fault = Assert.Single(status.GetDetail<BadRequest>().FieldViolations);
            Assert.Equal(field, fault.Field);
            Assert.Contains(advice, fault.Description);
        }

        await server.Http.GetAsync("/v1/profiles/paper?nam=x").RefusedAsync(HttpStatusCode.BadRequest, "INVALID_REQUEST");
        await server.Http.PostAsync("/v1/rosters:solve", new StringContent("{}")).RefusedAsync(HttpStatusCode.UnsupportedMediaType, "INVALID_REQUEST");
        await server.Http.GetAsync("/v1/rosters:solve").RefusedAsync(HttpStatusCode.MethodNotAllowed, "WRONG_METHOD");
        await server.Http.GetAsync("/v1/nothing").RefusedAsync(HttpStatusCode.NotFound, "NO_SUCH_ROUTE");
        await server.Http.GetAsync("/v1/jobs").RefusedAsync(HttpStatusCode.NotImplemented, "JOBS_DISABLED");
    }

    [Fact]
    public async Task Progress_streams_a_full_queue_says_when_to_retry_and_a_stop_is_the_last_line()
    {
        await using var server = await TestServer.StartAsync(JsonCalls.Port, "--Pool:Threads=1", "--Pool:QueueLength=0");
        using (var abandoned = await server.Http.PostAsync("/v1/rosters:solve", Requests.Endless()))
        {
            Assert.NotNull(JsonCalls.Parse<SolveResponse>(await abandoned.Lines().FirstAsync()).Progress);
        }

        await Patience.UntilAsync(() => server.Services.GetRequiredService<SolvePool>().BusyThreads == 0);
        using var running = await server.Http.PostAsync("/v1/rosters:solve", Requests.Endless());
        var refused = server.Http.PostAsync("/v1/rosters:solve", Requests.Solve());
        Assert.NotNull((await refused).Headers.RetryAfter);
        await refused.RefusedAsync(HttpStatusCode.TooManyRequests, "QUEUE_FULL");

        server.App.Lifetime.StopApplication();
        var lines = await running.Lines().ToListAsync();
        Assert.Equal(StopReason.Shutdown, JsonCalls.Parse<SolveResponse>(lines[^2]).Result.StopReason);
        Assert.Equal("SHUTTING_DOWN", JsonCalls.Parse<Status>(lines[^1]).GetDetail<ErrorInfo>().Reason);
    }

    [Fact]
    public async Task A_job_is_submitted_watched_listed_and_deleted()
    {
        using var store = TestStore.Sqlite();
        await using var server = await store.StartServerAsync(JsonCalls.Port);
        var submit = new SubmitJobRequest { RequestId = "a", Request = Requests.Solve() };

        var id = (await server.Http.PostAsync("/v1/jobs", submit).ReadAsync<Job>()).Id;
        using var watch = await server.Http.GetAsync($"/v1/jobs/{id}:watch?afterSequence=1");
        var ended = JsonCalls.Parse<Job>(await watch.Lines().LastAsync());

        Assert.Equal(await new JobClient(server.Channel).GetAsync(id), ended);
        Assert.Equal(submit.Request, (await server.Http.GetAsync($"/v1/jobs/{id}?include_request=true").ReadAsync<Job>()).Request);
        Assert.Equal(JobState.Succeeded, (await server.Http.PostAsync($"/v1/jobs/{id}:cancel", null).ReadAsync<Job>()).State);
        Assert.Single((await server.Http.GetAsync("/v1/jobs?pageSize=5").ReadAsync<ListJobsResponse>()).Jobs);
        submit.Request.Options.Seed++;
        await server.Http.PostAsync("/v1/jobs", submit).RefusedAsync(HttpStatusCode.Conflict, "REQUEST_ID_IN_USE");
        await server.Http.DeleteAsync($"/v1/jobs/{id}").ReadAsync<Empty>();
        await server.Http.GetAsync($"/v1/jobs/{id}:watch").RefusedAsync(HttpStatusCode.NotFound, "JOB_NOT_FOUND");
    }

    [Theory]
    [InlineData(17)]
    [InlineData(25)]
    public async Task A_request_has_the_size_limit_of_gRPC(int megabytes)
    {
        await using var server = await TestServer.StartAsync(JsonCalls.Port);
        server.Http.DefaultRequestHeaders.ExpectContinue = true;

        await server.Http.PostAsync("/v1/sheets:import", $$"""{"fileName": "{{new string('x', megabytes << 20)}}"}""")
            .RefusedAsync(HttpStatusCode.RequestEntityTooLarge, "REQUEST_TOO_LARGE");
    }
}
