using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf.Collections;

namespace CrewRoster.Cli.Files;

/// <summary>Reads duties, profiles and rosters from sheets or JSON. A faulty file throws SheetException.</summary>
internal sealed class RequestFiles(SheetOpener opener)
{
    public SolveRequest Request(string path) => SheetOpener.IsJson(path)
        ? opener.Json<SolveRequest>(opener.Open(path))
        : new SolveRequest { Duties = { Duties(SheetReader.Read(opener.Open(path))) } };

    /// <summary>A bare word names a built-in profile, and the server says which it has.</summary>
    public PenaltyProfile Profile(string nameOrPath)
    {
        var isName = nameOrPath is "paper" or "practical"
            || (nameOrPath.Length > 0 && nameOrPath.All(letter => char.IsLetter(letter) || letter is '-' or '+') && !File.Exists(nameOrPath));
        return isName
            ? new PenaltyProfile { Name = nameOrPath }
            : opener.Json<PenaltyProfile>(opener.Open(nameOrPath));
    }

    /// <summary>The roster in a sheet, a saved result or job, a request or a Roster message.</summary>
    public Roster Roster(string path)
    {
        if (!SheetOpener.IsJson(path))
        {
            return OrderOf(Duties(opener.ReadOther(path, SheetReader.Read)));
        }

        var json = opener.Open(path);
        return SheetOpener.JsonKeys(json).FirstOrDefault(key => key is "entries" or "duties" or "result") switch
        {
            "entries" => opener.Json<Roster>(json),
            "duties" => OrderOf(opener.Json<SolveRequest>(json).Duties),
            "result" => WholeRoster.Of(opener.Json<Job>(json).Result ?? new()) ?? new Roster(),
            _ => WholeRoster.Of(opener.Json<SolveResult>(json)) ?? new Roster(),
        };
    }

    public SolveRequest WithDayTypes(SolveRequest request, string path)
    {
        var duties = Duties(opener.ReadOther(path, sheet => SheetReader.AddDayTypes(request.Duties, sheet)));
        request.Duties.Clear();
        request.Duties.Add(duties);
        return request;
    }

    private RepeatedField<Duty> Duties(ImportSheetResponse read)
    {
        opener.Report(read.Warnings);
        return read.Duties;
    }

    private static Roster OrderOf(RepeatedField<Duty> duties)
    {
        // A list with no rest days at all gives only an order, and the duties keep their own.
        var hasRestDays = duties.Any(duty => duty.RestDays > 0);
        return new Roster
        {
            Entries =
            {
                duties.Select(duty => hasRestDays
                    ? new RosterEntry { DutyId = duty.Id, RestDays = duty.RestDays, Group = duty.Group }
                    : new RosterEntry { DutyId = duty.Id, Group = duty.Group }),
            },
        };
    }
}
