using System.Text.Json;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.Collections;

namespace CrewRoster.Cli.Files;

/// <summary>Reads duties, profiles and rosters from sheets or JSON. A faulty file throws SheetException.</summary>
internal sealed class RequestFiles(Invocation run, SheetOpener opener)
{
    public SolveRequest Request(string path) => SheetOpener.IsJson(path)
        ? Json<SolveRequest>(opener.Bytes(path), path)
        : new SolveRequest { Duties = { Duties(opener.Open(path)) } };

    /// <summary>A bare word names a built-in profile, and the server says which it has.</summary>
    public PenaltyProfile Profile(string nameOrPath)
    {
        var isName = nameOrPath is "paper" or "practical"
            || (nameOrPath.Length > 0 && nameOrPath.All(char.IsLetter) && !File.Exists(nameOrPath));
        return isName
            ? new PenaltyProfile { Name = nameOrPath }
            : Json<PenaltyProfile>(opener.Bytes(nameOrPath), nameOrPath);
    }

    /// <summary>The roster in a sheet, a saved result, a request or a Roster message.</summary>
    public Roster Roster(string path)
    {
        if (!SheetOpener.IsJson(path))
        {
            return OrderOf(Duties(opener.OpenOther(path)));
        }

        var json = opener.Bytes(path);
        return RosterKey(json) switch
        {
            "entries" => Json<Roster>(json, path),
            "duties" => OrderOf(Json<SolveRequest>(json, path).Duties),
            _ => Json<SolveResult>(json, path).Roster ?? new Roster(),
        };
    }

    public SolveRequest WithDayTypes(SolveRequest request, string path)
    {
        var read = SheetReader.AddDayTypes(request.Duties, opener.OpenOther(path));
        Report(read.Warnings);
        request.Duties.Clear();
        request.Duties.Add(read.Duties);
        return request;
    }

    private RepeatedField<Duty> Duties(ImportSheetRequest sheet)
    {
        var read = SheetReader.Read(sheet);
        Report(read.Warnings);
        return read.Duties;
    }

    private T Json<T>(byte[] bytes, string path)
        where T : IMessage, new() => JsonFileReader.Read<T>(bytes, path, opener.Encoding, Report);

    private void Report(IEnumerable<Warning> warnings) => run.Error.Warnings(warnings.Select(warning => warning.Message));

    private static Roster OrderOf(RepeatedField<Duty> duties)
    {
        // A list with no rest days at all gives only an order, and the duties keep their own.
        var hasRestDays = duties.Any(duty => duty.RestDays > 0);
        return new Roster
        {
            Entries =
            {
                duties.Select(duty => hasRestDays
                    ? new RosterEntry { DutyId = duty.Id, RestDays = duty.RestDays }
                    : new RosterEntry { DutyId = duty.Id }),
            },
        };
    }

    private static string? RosterKey(byte[] json)
    {
        try
        {
            using var document = JsonDocument.Parse(new MemoryStream(json));
            return document.RootElement.EnumerateObject().Select(field => field.Name).FirstOrDefault(key => key is "entries" or "duties");
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return null; // The reader that comes next says what is wrong with it, and where.
        }
    }
}
