using System.CommandLine;
using System.Globalization;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Files;
using CrewRoster.Cli.Flags;
using CrewRoster.Messages.Text;
using CrewRoster.Reports;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands;

internal sealed class CurveCommand : CliCommand
{
    private readonly RequestFlags _request = new(improve: false, isCurve: true);
    private readonly JsonFlag _output = new();
    private readonly ServerFlags _server = new(required: false);
    private readonly Option<string> _crews;
    private readonly Option<string> _weeks;
    private readonly Option<string> _out;

    public CurveCommand()
        : base("curve", "Find the best roster for each number of crews in a range, and the fewest that can be legal.")
    {
        var range = new FlagGroup("Range");
        _crews = range.Once("--crews", "A..B", "The numbers of crews to try. --time is for all of them together.");
        _weeks = range.Once("--weeks", "A..B", "For duties with weekdays: the range in weeks instead.");
        _out = _output.Once("--out", "FILE", "Also write the chart and every roster, as .html.");
        Declare(_request.File, [range, .. _request.Groups, _output, _server]);
    }

    public override IEnumerable<string> Examples => ["depot.csv --crews 31..36 --profile practical --out curve.html", "weekday-duties.csv --weeks 6..10"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = _server.Connect(run);
        var request = _request.Read(run);
        var curve = Range(run, request);
        var page = PagePath(run);
        run.ThrowIfRefused();

        var stream = new CurveStream(curve, run.Language);
        var result = await run.Error.WhileShowingAsync(stream.Lines, () => connection.CallAsync(server => stream.RunAsync(server, run.Interrupt), request));
        _output.Print(run, result, () => Write(run, result));
        var export = new ExportRosterRequest
        {
            Duties = { request.Duties },
            Depot = request.Depot,
            Profile = request.Profile,
            Curve = result,
            Language = run.Language.Code,
        };
        var written = page is null || new OutputFile(page, ExportFormat.Html).TryWrite(run, export, []);
        return stream.Outage is { } outage ? throw outage : !written ? ExitCode.BadInput : result.HasFewestLegalCrews ? ExitCode.Done : ExitCode.NotLegal;
    }

    private static void Write(Invocation run, CurveResult curve)
    {
        run.Out.Table(CurveTable.Of(curve, run.Language));
        run.Out.Line();
        foreach (var sentence in CurveTable.Reasons(curve, run.Language).Append(run.Language.Say(curve.Verdict)))
        {
            run.Out.Prose(Shown.Text(sentence));
        }
    }

    private CurveRequest Range(Invocation run, SolveRequest request)
    {
        var flag = run.Value(_weeks) is null ? _crews : _weeks;
        var curve = new CurveRequest { Request = request, InWeeks = flag == _weeks };
        if (run.Value(flag) is not { } text || (curve.InWeeks && run.Value(_crews) is not null))
        {
            run.Refuse("Give one range: --crews, such as 31..36, or for a week roster --weeks.");
        }
        else if (text.Split("..") is [var first, var last] && int.TryParse(first, CultureInfo.InvariantCulture, out var fewest)
            && int.TryParse(last, CultureInfo.InvariantCulture, out var most) && fewest > 0 && most >= fewest)
        {
            (curve.Fewest, curve.Most) = (fewest, most);
        }
        else
        {
            run.Refuse(flag, text, "Give the fewest and the most, such as 31..36.");
        }

        return curve;
    }

    private string? PagePath(Invocation run)
    {
        var path = run.Value(_out);
        if (path is not null && Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm"))
        {
            run.Refuse(_out, path, "A curve is written only as .html. For JSON, use --json; for one roster's files, solve with --crews.");
        }
        else if (path is not null)
        {
            OutputPath.Check(run, _out.Name, path);
        }

        return path;
    }
}
