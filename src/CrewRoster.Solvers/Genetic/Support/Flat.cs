using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CrewRoster.Solvers.Genetic.Support;

/// <summary>An array for the inner loop. Only debug builds check its bounds.</summary>
internal readonly struct Flat<T>(T[] items)
    where T : struct
{
    public Flat(int length)
        : this(new T[length])
    {
    }

    public Span<T> Span => items;

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)items.Length);
            return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)index);
        }
    }
}
