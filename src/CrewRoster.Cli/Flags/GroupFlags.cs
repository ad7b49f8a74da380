using System.CommandLine;
using System.Globalization;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>How duties may move between groups of crews.</summary>
internal sealed class GroupFlags : FlagGroup
{
    private const string NoLimit = "any";

    private readonly Option<string>? _groups;
    private readonly Option<bool>? _trade;
    private readonly (Share Share, Option<string> Flag)[] _spreads;

    /// <param name="solves">Whether the command can split duties anew.</param>
    /// <param name="improves">Whether it can improve groups in use.</param>
    public GroupFlags(bool solves, bool improves)
        : base("Groups")
    {
        _groups = solves ? Once("--groups", "N|A=12,B=14", "Split the duties into N groups of about equal size, or into named groups with their crews.") : null;
        _trade = improves ? Switch("--trade", "Let the groups in use trade duties, worsening no group's guarded figures and widening no spread.") : null;
        string Default(string limit) => solves ? $" Default {limit}." : "";
        _spreads =
        [
            (Share.Paid, Once("--pay-spread", "P%", "The most that paid time per crew may differ between groups." + Default("1%"))),
            (Share.Night, Once("--night-spread", "P%", "The same for night time." + Default("10%"))),
            (Share.Standbys, Once("--standby-spread", "P%", "The same for standbys." + Default(NoLimit))),
            (Share.WeekendsOff, Once("--weekend-spread", "P%", "The same for weekends off." + Default(NoLimit))),
        ];
    }

    public void Apply(Invocation run, SolveRequest request)
    {
        if (_trade is not null && run.Value(_trade))
        {
            request.Split ??= new();
        }

        if (_groups is not null && run.Value(_groups) is { } groups)
        {
            var split = Groups(groups);
            split?.Spreads.AddRange(request.Split?.Spreads ?? []);
            request.Split = split ?? new();
            if (split is null)
            {
                run.Refuse(_groups, groups, "Give a number such as 3, or names with their crews, such as A=12,B=14. A name alone gets an equal share.");
            }
        }

        foreach (var (share, flag) in _spreads)
        {
            if (run.Value(flag) is not { } text)
            {
                continue;
            }

            if (request.Split is null || Limit(share, text) is not { } limit)
            {
                var needed = string.Join(" or ", new[] { _groups?.Name, _trade?.Name }.OfType<string>());
                run.Refuse(flag, text, request.Split is null ? $"Duties change groups only with {needed}. Add that, or leave this out." : $"Give a percentage such as 2%, or {NoLimit}.");
                continue;
            }

            request.Split.Spreads.Remove(request.Split.Spreads.FirstOrDefault(given => given.Share == share) ?? limit);
            request.Split.Spreads.Add(limit);
        }
    }

    private static Split? Groups(string text)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries);
        if (parts.Length == 1)
        {
            return int.TryParse(text, CultureInfo.InvariantCulture, out var count) ? new() { Count = count } : null;
        }

        var groups = Array.ConvertAll(parts, part => SplitAssignment(part) is not var (name, value) ? (part.Contains('=') ? null : new GroupSize { Name = part })
            : int.TryParse(value, CultureInfo.InvariantCulture, out var crews) ? new GroupSize { Name = name.Trim(), Crews = crews } : null);
        return groups.Contains(null) ? null : new() { Groups = { groups! } };
    }

    // A bare 0.01 could mean 1% or a hundredth of that, so the sign is needed.
    private static SpreadLimit? Limit(Share share, string text) =>
        text.Equals(NoLimit, StringComparison.OrdinalIgnoreCase) ? new() { Share = share }
        : (text.EndsWith('%') || text == "0") && decimal.TryParse(text.TrimEnd('%'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var percent)
            ? new() { Share = share, Most = (double)(percent / 100) }
            : null;
}
