using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf.Collections;

namespace CrewRoster.Cli.Files;

/// <summary>Reads duties, profiles and rosters from sheets or JSON. A faulty file throws SheetException.</summary>
internal sealed class RequestFiles(SheetOpener opener)
{
    /// <summary>The request that a file makes with those that the flags name, and with the roster in the start file, if any.</summary>
    public SolveRequest Request(string path, string? startPath)
    {
        var file = opener.OpenWithOthers(path);
        var request = SheetOpener.IsJson(path) ? opener.Json<SolveRequest>(file) : null;
        ImportSheetResponse Import() => request is null ? SheetReader.Read(file) : SheetReader.Join(request.Duties, request.Depot, file);

        file.Order = startPath is null || SheetOpener.IsJson(startPath) ? null : opener.OpenOther(startPath);
        var read = Import();
        opener.Report(read.Warnings);
        var start = startPath is null ? request?.Start
            : file.Order is null ? SavedRoster(startPath)
            : read.Duties.Any(duty => duty.HasWeek) ? null
            : OrderOf(read.Duties);

        // A start's weeks and groups belong to the duties. So do its rest days, unless they have their own.
        if (file.Order is not null && !read.Duties.Any(duty => duty.HasWeek || duty.Group.Length > 0))
        {
            file.Order = null;
            read = Import() is var own && own.Duties.Any(duty => duty.RestDays > 0) && own.Duties.Count == read.Duties.Count ? own : read;
        }

        request ??= new SolveRequest();
        request.Duties.Clear();
        request.Duties.Add(read.Duties);
        (request.Depot, request.Start, request.Profile) = (read.Depot, start, read.Profile ?? request.Profile);
        return request;
    }

    /// <summary>A bare word names a built-in profile, and the server says which it has.</summary>
    public PenaltyProfile Profile(string nameOrPath)
    {
        var isName = nameOrPath is "paper" or "practical"
            || (nameOrPath.Length > 0 && nameOrPath.All(letter => char.IsLetter(letter) || letter is '-' or '+') && !File.Exists(nameOrPath));
        return isName
            ? new PenaltyProfile { Name = nameOrPath }
            : opener.Json<PenaltyProfile>(opener.Open(nameOrPath));
    }

    /// <summary>The roster in a saved result or job, a request or a Roster message.</summary>
    private Roster SavedRoster(string path)
    {
        var json = opener.Open(path);
        return SheetOpener.JsonKeys(json).FirstOrDefault(key => key is "entries" or "duties" or "result") switch
        {
            "entries" => opener.Json<Roster>(json),
            "duties" => OrderOf(opener.Json<SolveRequest>(json).Duties),
            "result" => WholeRoster.Of(opener.Json<Job>(json).Result ?? new()) ?? new Roster(),
            _ => WholeRoster.Of(opener.Json<SolveResult>(json)) ?? new Roster(),
        };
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
