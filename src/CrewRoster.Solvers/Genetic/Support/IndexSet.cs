using System.Runtime.CompilerServices;

namespace CrewRoster.Solvers.Genetic.Support;

/// <summary>A set of small numbers in no order, with constant-time changes and draws.</summary>
internal sealed class IndexSet(int capacity)
{
    private readonly Flat<int> _members = new(capacity);
    private readonly Flat<int> _placePlusOne = new(capacity);

    public int Count { get; private set; }

    public int this[int place] => _members[place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int number, bool isMember)
    {
        var placePlusOne = _placePlusOne[number];
        if (isMember && placePlusOne == 0)
        {
            _members[Count++] = number;
            _placePlusOne[number] = Count;
        }
        else if (!isMember && placePlusOne != 0)
        {
            var last = _members[placePlusOne - 1] = _members[--Count];
            _placePlusOne[last] = placePlusOne;
            _placePlusOne[number] = 0;
        }
    }
}
