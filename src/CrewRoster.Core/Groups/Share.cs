using CrewRoster.Core.Model;

namespace CrewRoster.Core.Groups;

/// <summary>A total that groups can share evenly.</summary>
internal enum Share
{
    Paid,
    Night,
    Standbys,
    WeekendsOff,
}

internal static class Shares
{
    public static IReadOnlyList<Share> All { get; } = [Share.Paid, Share.Night, Share.Standbys, Share.WeekendsOff];

    public static int Of(this Share share, Link link) => share switch
    {
        Share.Paid => link.Paid,
        Share.Night => link.Night,
        Share.Standbys => link.Duty.Class.IsStandby ? 1 : 0,
        _ when link.Duty.Slot is { } slot => WeekendsAmong(slot.Weekday + 1, slot.Weekday + link.RestDays),

        // Crews are a day apart, so on any weekend one of them is at each pair of rest days.
        _ => Math.Max(0, link.RestDays - 1),
    };

    public static long Of(this Share share, IEnumerable<Link> links) => links.Sum(link => (long)share.Of(link));

    // The Sundays that follow a Saturday in a range of days, which are counted from a Monday.
    private static int WeekendsAmong(int first, int last) => Math.Max(0, ((last + 1) / Slot.Week) - ((first + 1) / Slot.Week));
}
