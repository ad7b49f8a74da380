using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>
/// Asks a rule itself about an unfinished path, by padding it once with the lightest duty imaginable and once with the
/// heaviest. For the kinds that span days, every real continuation lies between the two. Any other kind waits for a full path.
/// </summary>
internal sealed class PaddedWindow : Window
{
    private const int Ages = 10_000;

    private readonly Duty[] _nodes;
    private readonly Padded _light;
    private readonly Padded _heavy;
    private readonly bool _monotone;

    public PaddedWindow(Rule rule, long weight, Duty[] nodes)
        : base(rule, weight, nodes)
    {
        _nodes = nodes;
        _monotone = rule is MaxWorkingDaysRule or MinWorkingDaysRule or HoursInDaysRule or PeriodicRestRule;
        _light = new(Reach, new Duty("", nodes.Max(duty => duty.SignOn), SignOff: 0,
            nodes.Min(duty => duty.Work), nodes.Min(duty => duty.Night), nodes.Min(duty => duty.Paid), Days: 1, RestDays: Ages));
        _heavy = new(Reach, new Duty("", nodes.Min(duty => duty.EarliestSignOn), SignOff: Ages * Duty.MinutesPerDay,
            nodes.Max(duty => duty.Work), nodes.Max(duty => duty.Night), nodes.Max(duty => duty.Paid), Days: 1, RestDays: 0));
    }

    public override Outlook Look(ReadOnlySpan<int> path)
    {
        if (path.Length >= Reach)
        {
            return new(Rule.Times(_light.After(path[..Reach], _nodes)), Settled: true);
        }

        if (!_monotone)
        {
            return new(0, Settled: false);
        }

        var (light, heavy) = (Rule.Times(_light.After(path, _nodes)), Rule.Times(_heavy.After(path, _nodes)));
        return new(Math.Min(light, heavy), Settled: light == heavy);
    }

    public override int Least(ReadOnlySpan<int> path) =>
        _monotone && path.Length < Reach && Rule.Times(_light.After(path, _nodes)) == 0 ? 0 : Look(path).Least;

    private sealed class Padded(int length, Duty filler)
    {
        private readonly Duty[] _duties = [.. Enumerable.Repeat(filler, length)];
        private int _used;

        public Duty[] After(ReadOnlySpan<int> path, Duty[] nodes)
        {
            var duties = _duties.AsSpan();
            for (var i = 0; i < Math.Max(path.Length, _used); i++)
            {
                // Most calls change only the last duty, and storing a reference costs more than comparing one.
                var duty = i < path.Length ? nodes[path[i]] : filler;
                if (!ReferenceEquals(duties[i], duty))
                {
                    duties[i] = duty;
                }
            }

            _used = path.Length;
            return _duties;
        }
    }
}
