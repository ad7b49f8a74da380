using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Files;
using CrewRoster.Cli.Flags;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands;

internal sealed class WeightsCommand : CliCommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "A sheet for each expert, comparing the rules in pairs; or one DeriveWeightsRequest as .json.",
    };

    private readonly Option<string> _profile;
    private readonly SheetFlags _sheet = new(hasColumns: false);
    private readonly ProfileOutputFlags _output = new();
    private readonly ServerFlags _server = new(required: false);

    public WeightsCommand()
        : base("weights", "Derive the rules' weights from experts' comparisons, by AHP.")
    {
        var rules = new FlagGroup("Rules");
        _profile = rules.Once("--profile", "NAME|FILE", "The profile that receives the weights. Default: paper.");
        Declare(_files, rules, _sheet, _output, _server);
    }

    public override IEnumerable<string> Examples => ["drivers.csv planners.csv --out ours.json"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = _server.Connect(run);
        var opener = _sheet.Read(run);
        var request = run.Read(() => ReadMatrices(run, opener)) ?? new DeriveWeightsRequest();
        request.Language = run.SettleLanguage(request.Language);
        if (run.Value(_profile) is { } profile)
        {
            request.Profile = run.Read(() => new RequestFiles(opener).Profile(profile));
        }

        _output.Check(run);
        run.ThrowIfRefused();

        var response = await connection.CallAsync(server => server.Rosters.DeriveWeightsAsync(request, server.Brief).ResponseAsync);
        _output.Print(run, response, () => WeightsView.Write(run.Out, response, run.Language));
        return _output.Write(run, response.Profile);
    }

    private DeriveWeightsRequest ReadMatrices(Invocation run, SheetOpener opener)
    {
        var paths = run.Value(_files);
        if (paths is [var only] && SheetOpener.IsJson(only))
        {
            return opener.Json<DeriveWeightsRequest>(opener.Open(only));
        }

        var sheets = paths.Select(path => run.Read(() => opener.Open(path))).OfType<ImportSheetRequest>().ToList();
        if (sheets.Count == 0)
        {
            return new DeriveWeightsRequest();
        }

        var read = MatrixReader.Read(sheets);
        opener.Report(read.Warnings);
        return new DeriveWeightsRequest { RuleIds = { read.RuleIds }, Experts = { read.Experts } };
    }
}
